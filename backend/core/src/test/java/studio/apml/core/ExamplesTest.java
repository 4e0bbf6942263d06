package studio.apml.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.proof.Verdict;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.TextEdit;

class ExamplesTest {
    private static List<String> examples() throws IOException {
        var texts = new ArrayList<String>();
        for (String name : List.of("redundant-adder", "platform-doors", "two-out-of-three-brake")) {
            texts.add(Files.readString(Path.of("../../examples", name + ".pmodel")));
        }
        return texts;
    }

    @Test
    void eachIsProvedWithoutAWarningAndIsFormatted() throws IOException {
        for (String text : examples()) {
            assertThat(Analysis.of(text).isAllProved()).isTrue();
            assertThat(Models.codes(text)).isEmpty();
            assertThat(Formatter.format(text, new Diagnostics())).contains(text);
        }
    }

    @Test
    void theSearchProvesEachAgainInPlainWordsAndWithoutNamingValues() throws IOException {
        for (String text : examples()) {
            Analysis analysis = Analysis.of(text.replaceAll("(?sm)^( +)proof \\{.*?^\\1}", ""));
            assertThat(analysis.outcomes()).noneMatch(outcome -> outcome.verdict() == Verdict.PROVED);

            Analysis found = Search.proveAll(analysis, name -> Watch.standard()).analysis();

            assertThat(found.isAllProved()).isTrue();
            assertThat(found.text()).doesNotContain(" let ", "iff true", "= true", "/\\");
        }
    }

    @Test
    void followingTheFirstSuggestionProvesTheAdder() throws IOException {
        String text = examples().get(0).replaceAll("(?s)proof \\{.*?\n      }", "");
        for (int step = 0; step < 4; step++) {
            text = TextEdit.apply(
                    text,
                    Search.next(Analysis.of(text), "sum", "", null)
                            .steps()
                            .get(0)
                            .edits());
        }
        assertThat(Analysis.of(text).isAllProved()).isTrue();
    }
}
