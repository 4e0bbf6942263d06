package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;

class NotationsTest {
    private static final String TEMPLATE = """
            Pattern PATTERN { DTSpec { DT TYPE ( Sort SORT, ENUM = VALUE | other Operation OP: SORT => SORT, CONSTANT: => SORT
              Predicate PRED: SORT, FLAG: DTA { var BOUND: SORT LAW: PRED[BOUND] ==> PRED[OP[BOUND]], second: FLAG[] } ) }
            CTypes { CType PART { InputPorts { InputPort IN (Type: SORT), InputPort back (Type: SORT connects OUT) }
              OutputPorts { OutputPort OUT (Type: TYPE.SORT) } Contracts { Either GROUP {
                Contract KEPT { var first: SORT var PARAM: SORT triggers { one: [IN = PARAM], WHEN: PRED[IN] } guarantee [OUT = PARAM] duration 1 } } } } }
            Connections { WIRE: (back, PART.OUT) }
            Contracts { Lemma GOAL { triggers { GIVEN: PRED[IN] /\\ [VALUE != other] } guarantee PRED[OP[OUT]] duration 1 proof {
              STEP: at 0 let NAMED = IN, cases at 0 from [GIVEN with [WIRE]] { case CASE: PRED[NAMED] \\/ PRED[IN] { cases GROUP { case KEPT {
                one: at 1 have PRED[OUT] from [STEP, GIVEN, CASE] using KEPT map PARAM = NAMED, first = CONSTANT[],
                LAST: at 1 have PRED[OP[OUT]] from [one] using logic } } } } } } } }
            """;

    @Test
    void noWordIsReserved() {
        assertThat(Analysis.of(TEMPLATE).isAllProved()).isTrue();
        List<String> places = Pattern.compile("\\b[A-Z]{2,}\\b")
                .matcher(TEMPLATE)
                .results()
                .map(match -> match.group())
                .filter(word -> !word.startsWith("DT"))
                .distinct()
                .toList();
        List<String> words = List.of(
                ("Pattern ShortName Package DTSpec DT Sort Operation Predicate Param DTA generatedBy CTypes CType"
                                + " InputPorts InputPort Type connects Connections Contracts Contract Lemma Either var rig flex triggers guarantee"
                                + " meanwhile duration proof at during have let from with using map by cases case G F W U X ArchSpec")
                        .split(" "));
        List<String> refused = new ArrayList<>();
        for (String place : places) {
            for (String word : words) {
                Diagnostics found = new Diagnostics();
                Architecture.resolve(Tree.parse(TEMPLATE.replaceAll("\\b" + place + "\\b", word), found), found);
                found.list().stream()
                        .findFirst()
                        .ifPresent(first -> refused.add(word + " as " + place + ": " + first.message()));
            }
        }
        assertThat(refused).isEmpty();
    }

    @Test
    void eachOtherNotationOfFactumIsSkippedWithOneWarning() {
        Analysis analysis = Analysis.of("""
                Pattern P ShortName p Package a.b {
                  DTSpec { DT D ( Param E Sort S Operation c: => S S generatedBy c DTMap { a -> b }
                    DTA { flex s: S  some: ∃t. [t = s]  all: ∀s. [s = s] } ) }
                  CTypes { CType A ShortName a {
                    OutputPorts { OutputPort o (Type: S) }
                    Parameters { Parameter id (Type: S) }
                    Behavior { { nested } }
                    Contracts { rig s: S  always: G(val(o, s)), Contract c { guarantee [o = c[]] duration 1 } } } }
                  SubPattern { X }
                  ArchSpec { flex a: A  live: (G(cAct(a))) }
                  ArchGuarantee { }
                  Contracts { Contract g { guarantee [A.o = c[]] duration 1 proof { s: at 1 have [A.o = c[]] using A.c } } }
                }""");
        assertThat(analysis.diagnostics()).hasSize(10).allMatch(warning -> warning.code() == Code.UNSUPPORTED);
        assertThat(analysis.isAllProved()).isTrue();
    }

    @Test
    void connectivesBindTightestFirstAndImplicationToTheRight() {
        assertThat(shape("~a[] /\\ b[] \\/ c[] ==> d[] ⇒ ¬e[] ∨ f[] ∧ g[]"))
                .isEqualTo("((((~a) /\\ b) \\/ c) ==> (d ==> ((~e) \\/ (f /\\ g))))");
        assertThat(shape("[a - b - 2 * -c ≤ (d + e) × 3]")).isEqualTo("(((a - b) - (2 * (-c))) <= ((d + e) * 3))");
    }

    private static String shape(String formula) {
        return shape(Phrase.formula(formula, new Diagnostics()).orElseThrow().tree());
    }

    private static String shape(Expr expr) {
        if (expr instanceof Expr.Compound compound) {
            String sign = compound.operator().spelling();
            return compound.operands().stream()
                    .map(NotationsTest::shape)
                    .collect(Collectors.joining(
                            " " + sign + " ", compound.operands().size() == 1 ? "(" + sign : "(", ")"));
        }
        if (expr instanceof Expr.Numeral numeral) {
            return numeral.value().toString();
        }
        return (expr instanceof Expr.Call call ? call.name() : ((Expr.Named) expr).name()).toString();
    }
}
