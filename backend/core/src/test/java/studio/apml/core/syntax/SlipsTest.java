package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;

/** One slip gives one message, and leaves proved what does not rest on a guess. */
class SlipsTest {
    private static final String CROSSING = Samples.text("crossing");

    private static String with(String old, String slip) {
        int start = CROSSING.indexOf(old.replace("¶", "\n"));
        return CROSSING.substring(0, start) + slip.replace("¶", "\n") + CROSSING.substring(start + old.length());
    }

    private static List<Diagnostic> syntaxErrors(String text) {
        Diagnostics found = new Diagnostics();
        Tree.parse(text, found);
        return found.list().stream().filter(Diagnostic::isError).toList();
    }

    private static String proved(String text) {
        return Analysis.of(text).outcomes().stream()
                .filter(outcome -> outcome.verdict() == Verdict.PROVED)
                .map(Outcome::name)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            CType Control {       @ CType Control         @ A '{' is missing after 'Control'                  @ announced neverNegative
            InputPorts {          @ Inputports {          @ Expected 'InputPorts' here, but found 'Inputports' @ ``
            Connections {         @ Conections {          @ Expected 'Connections' here, but found 'Conections' @ ``
            },¶    CType Control  @ }¶    CType Control   @ A comma is missing after '}'                      @ announced safe neverNegative
            InputPort coming      @ coming                @ The word 'InputPort' is missing before 'coming'   @ announced neverNegative
            duration 3¶        }  @ duration 3            @ A '}' is missing here                             @ announced neverNegative
            [close = true]        @ [close = true]]       @ This ']' is one too many                          @ announced neverNegative
            [v >= 0]              @ [v >= 0               @ A ']' is missing after '0'                        @ announced safe
            `/\\ [v < 0]`         @ & [v < 0]             @ Expected '/\\' here, but found '&'                @ announced safe
            during 2..4           @ during 2-4            @ Expected '..' here, but found '-'                 @ announced neverNegative
            during 2..4           @ during 4..2           @ This interval ends before it begins               @ announced neverNegative
            using announced,      @ using announced;      @ Expected ',' here, but found ';'                  @ announced neverNegative
            gate != Up            @ gate ~= Up            @ Expected '!=' here, but found '~='                @ announced neverNegative
            s1 with               @ s1 wiht               @ Expected 'with' here, but found 'wiht'            @ announced neverNegative
            Up | Down             @ Up Down               @ A '|' is missing after 'Up'                       @ neverNegative
            """)
    void hasOneMessageAndAFixThatRestoresTheModel(String old, String slip, String message, String stillProved) {
        String text = with(old, slip);
        List<Diagnostic> errors = syntaxErrors(text);
        assertThat(errors).extracting(Diagnostic::message).containsExactly(message);
        assertThat(TextEdit.apply(text, errors.get(0).fixes().get(0).edits())).isEqualTo(CROSSING);
        assertThat(proved(text)).isEqualTo(stillProved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            [pace = v]            @ [pace = ]             @ Expected a port, a variable or a value, but found ']' @ announced safe
            [pace = v]            @ `[pace = v] /\\`      @ Expected a condition, such as                      @ announced safe
            duration 5            @ duration -5           @ Expected a time point                              @ announced neverNegative
            using Control.warn    @ using                 @ Expected a contract, such as A.pass, but found ',' @ announced neverNegative
            t: [Sensor.speed = v] @ t: [Sensor.           @ Expected a name after 'Sensor.'                    @ announced safe
            Contract forward      @ Contract              @ Expected the name of the contract                  @ announced safe
            duration 3¶           @ duration 3 proof { }¶ @ A component's contract is assumed                  @ announced neverNegative
            """)
    void whatCannotBeGuessedIsSkipped(String old, String slip, String message, String stillProved) {
        String text = with(old, slip);
        assertThat(syntaxErrors(text))
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith(message);
        assertThat(proved(text)).isEqualTo(stillProved);
    }

    @Test
    void eachBraceThatIsLeftOutOrDoubledIsReportedOnceAndNearItsPlace() {
        Tokens tokens = Tokens.of(CROSSING);
        for (int token = 0; token < tokens.count(); token++) {
            for (String slip : tokens.kind(token).braces() == 0
                    ? List.<String>of()
                    : List.of("", tokens.text(token).repeat(2))) {
                String text = TextEdit.apply(CROSSING, List.of(new TextEdit(tokens.span(token), slip)));
                Lines lines = new Lines(text);
                int line = lines.line(tokens.start(token));
                List<Diagnostic> errors = syntaxErrors(text);
                assertThat(errors).as("line %d", line).hasSize(1);
                assertThat(lines.line(errors.get(0).span().start())).isBetween(line - 1, line);
                assertThat(TextEdit.apply(text, errors.get(0).fixes().get(0).edits()))
                        .isEqualToIgnoringWhitespace(CROSSING);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"CType Gate Keeper {", "CType gate-keeper {", "CType 2nd {"})
    void anIllegalNameCostsOnlyItsDeclaration(String head) {
        String text = with("CType Control {", head);
        assertThat(syntaxErrors(text))
                .singleElement()
                .extracting(Diagnostic::notes)
                .asString()
                .contains("only letters, digits and _");
        assertThat(proved(text)).isEqualTo("announced neverNegative");
    }

    @Test
    void severalSlipsAreEachReported() {
        String text = CROSSING.replace("DTSpec", "DTspec")
                .replace("CType Barrier {", "CType Barrier")
                .replace("[ahead]", "[ahead");
        assertThat(syntaxErrors(text)).hasSize(3);
        assertThat(proved(text)).isEmpty();
        assertThat(proved(text.replace("DTspec", "DTSpec"))).isEqualTo("announced");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[pace = v²]",
                "[pace = v']",
                "[pace = v ** 2]",
                "[pace = v v]",
                "[pace = √v]",
                "[pace = v%]",
                "[pace = v, -1]",
                "[pace = (v + 1]",
                "[pace << v]",
                "[pace = v] ^ [v = 1]",
                "[pace = $v]",
                "[pace = v!]"
            })
    void noFixTakesAwayASignThatMayMeanSomething(String guarantee) {
        String text = with("[pace = v]", guarantee);
        assertThat(syntaxErrors(text))
                .isNotEmpty()
                .flatMap(Diagnostic::fixes)
                .flatMap(Fix::edits)
                .allMatch(edit -> edit.span().in(text).isEmpty());
    }

    @Test
    void anErrorKnowsItsContractAndStep() {
        Diagnostic error = Models.firstError(with("from [s3]", "from [s3"));
        assertThat(List.of(error.contract(), error.scope(), error.step())).containsExactly("safe", "slow", "s4");
    }

    @Test
    void theStepsThatCiteABrokenTriggerHaveNoErrorOfTheirOwn() {
        assertThat(Analysis.of(with("t: [Sensor.speed = v]", "t: [Sensor.speed = ]"))
                        .diagnostics())
                .filteredOn(Diagnostic::isError)
                .hasSize(1);
    }

    @Test
    void anUnclosedCommentSaysSo() {
        assertThat(syntaxErrors(with("two positions. */", "two positions.")))
                .singleElement()
                .extracting(Diagnostic::message)
                .isEqualTo("This comment is never closed; end it with */");
    }
}
