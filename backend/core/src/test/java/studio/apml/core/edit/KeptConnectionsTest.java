package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.ON_PORTS;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.edit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;

class KeptConnectionsTest {
    static Stream<Edit> editsThatDropThePair() {
        return Stream.of(
                new Edit.Delete(Edit.Kind.STEP, "relayed", "s1"),
                new Edit.Delete(Edit.Kind.STEP, "relayed", "s2"),
                new Edit.Delete(Edit.Kind.CONTRACT, null, "relayed"),
                new Edit.DeleteAll(List.of(new Edit.Delete(Edit.Kind.STEP, "relayed", "s2"))),
                new Edit.ClearProof("relayed"),
                new Edit.PutProof("relayed", "{ }"),
                new Edit.PutStep("relayed", "", "s2", 3, 3, "[out = m]", List.of(Edited.cite("s1")), "B.pass"));
    }

    @ParameterizedTest
    @MethodSource("editsThatDropThePair")
    void aConnectionIsDeclaredBeforeItWouldBeLost(Edit edit) {
        assertThat(edit(PAPER, edit).connections()).containsExactly("A.o > B.i");
    }

    @Test
    void aFirstConnectionAndALemmaKeepTheCitedOnes() {
        assertThat(edit(PAPER, new Edit.Connect("B.out", "A.i")).connections())
                .containsExactly("A.o > B.i", "B.out > A.i");
        assertThat(edit(PAPER, new Edit.ExtractLemma("relayed", List.of("s2"), "last"))
                        .allProved()
                        .connections())
                .containsExactly("A.o > B.i");
    }

    @Test
    void aConnectionOutlastsASortThatDoesNotFitForAWhile() {
        Edited edited = edit(
                PAPER,
                new Edit.SetPortSort("B.i", "int"),
                new Edit.ClearProof("relayed"),
                new Edit.SetPortSort("B.i", "D.Msg"));
        assertThat(edited.connections()).containsExactly("A.o > B.i");
    }

    @Test
    void theLastConnectionLeavesAnEmptySection() {
        Edited named = edit(CROSSING, disconnect("Control.coming"), disconnect("Barrier.lower"));
        assertThat(named.text()).contains("Connections {");
        assertThat(edit(named.text(), new Edit.Connect("Control.close", "Barrier.lower"))
                        .added())
                .containsExactly("Control_to_Barrier_lower: (Barrier.lower, Control.close)");

        Edited onPorts = edit(ON_PORTS.replace("(j, A.o)", "(k, A.o)"), disconnect("B.i"), disconnect("B.j"));
        assertThat(onPorts.text()).contains("Connections { }", "(k, A.o)");
        assertThat(onPorts.connections()).isEmpty();
        assertThat(onPorts.analysis().diagnostics())
                .extracting(Diagnostic::code)
                .contains(Code.NOT_CONNECTED);
    }

    private static Edit disconnect(String input) {
        return new Edit.Delete(Edit.Kind.CONNECTION, null, input);
    }
}
