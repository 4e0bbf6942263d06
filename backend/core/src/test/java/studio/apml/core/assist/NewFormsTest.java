package studio.apml.core.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;

/** Completion and hover for data and layers. A § marks the cursor. */
class NewFormsTest {
    private static final String MODEL = """
            Pattern P {
              DTSpec { DT D ( Const top = 80, gain: real Record Reading { value: real, valid: bool } Define ok(r: Reading) = r.valid ) }
              CTypes {
                CType Leaf { InputPorts { InputPort seen (Type: Reading) } OutputPorts { OutputPort said (Type: bool) }
                  Contracts { Contract tells "SR-1: it tells" { triggers { t: ok(seen) } guarantee said duration 1 } } },
                CType Box { InputPorts { InputPort i (Type: Reading) } OutputPorts { OutputPort o (Type: bool) }
                  Components { a: Leaf } Connections { in: (a.seen, i) }
                  Contracts { Contract works { triggers { t: i.valid } guarantee o duration 2 proof { s: at 1 have a.said from [t] using a.tells } } } }
              }
            }""";

    private static List<String> labels(String old, String typed) {
        String text = MODEL.replace(old, typed);
        return Assist.complete(Analysis.of(text.replace("§", "")), text.indexOf('§')).options().stream()
                .map(Completion::label)
                .toList();
    }

    private static String hover(String marked) {
        int offset = MODEL.indexOf(marked.replace("§", "")) + marked.indexOf('§');
        return Assist.hover(Analysis.of(MODEL), offset).orElseThrow().toString();
    }

    @Test
    void offersWhatCanStandThere() {
        assertThat(labels("i.valid", "i.§valid")).containsExactly("value", "valid");
        assertThat(labels("have a.said", "have a.seen.§valid")).containsExactly("value", "valid");
        assertThat(labels("a: Leaf", "a: §Leaf")).containsExactly("Leaf");
        assertThat(labels("duration 2", "duration §top")).containsExactly("top");
        assertThat(labels("(a.seen, i)", "(§a.seen, i)")).containsExactly("o", "a.seen");
        assertThat(labels("using a.tells", "using §a.tells")).containsExactly("a.tells", "logic");
        assertThat(labels("guarantee o", "guarantee §o"))
                .contains("o", "top", "ok", "min", "not")
                .doesNotContain("a.said");
        assertThat(labels("guarantee said", "guarantee §said")).contains("said").doesNotContain("seen", "o");
        assertThat(labels("= r.valid", "= §r.valid")).contains("r", "gain").doesNotContain("i");
    }

    @Test
    void describesWhatANameMeans() {
        assertThat(hover("i.§valid")).contains("Field of D.Reading", "sort: bool");
        assertThat(hover("t: §ok(")).contains("Definition D.ok", "ok(r: Reading) = r.valid");
        assertThat(hover("have §a.said")).contains("Component a", "type: Leaf");
        assertThat(hover("using a.§tells")).contains("SR-1: it tells");
        assertThat(hover("t: §i.valid")).contains("Input Box.i", "feeds: a.seen");
        assertThat(hover("Contract §works")).contains("Contract works, failed");
    }
}
