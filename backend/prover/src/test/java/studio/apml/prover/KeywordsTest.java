package studio.apml.prover;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.isar.Theory;

/** Asks the installed Isabelle for the words that it reserves, so a release that adds one is found out here. */
class KeywordsTest {
    private static final String QUESTION = """
            theory Words imports Main begin
            ML \\<open>
              val keywords = Thy_Header.get_keywords \\<^theory>;
              val outer = maps Scan.dest_lexicon [Keyword.minor_keywords keywords, Keyword.major_keywords keywords];
              (* The words of the term syntax cannot be listed, so each word of the sources is tried. *)
              val hol = Path.explode "~~/src/HOL";
              val sources = Path.explode "~~/src/Pure/pure_thy.ML" ::
                map (Path.append hol o Path.basic) (filter (String.isSuffix ".thy") (File.read_dir hol));
              val wordsIn = map (String.translate (fn #"'" => "" | c => String.str c)) o
                String.tokens (fn c => not (Char.isAlpha c orelse c = #"_" orelse c = #"'")) o File.read;
              val inner = filter (Syntax.is_keyword (Proof_Context.syntax_of \\<^context>)) (maps wordsIn sources);
              val words = filter Symbol.is_ascii_identifier (distinct (op =) (outer @ inner));
            \\<close>
            ML \\<open>error (space_implode " " (take 200 words))\\<close>
            ML \\<open>error (space_implode " " (drop 200 words))\\<close>
            end
            """;

    @Test
    void eachWordThatIsabelleReservesCanNameAnOperation() throws Exception {
        Prover prover = RealIsabelle.prover();
        List<String> words =
                prover.run(new Submission(QUESTION, List.of()), Prover.DEFAULT_LIMIT, Monitor.NONE).errors().stream()
                        .flatMap(error -> Arrays.stream(error.text().strip().split("\\s+")))
                        .filter(word -> !word.contains("'"))
                        .toList();
        assertThat(words).contains("sorry", "where", "print_theorems", "GCD", "div");

        // An operation is written outside terms, where the commands count, and inside one, where the term syntax does.
        Analysis model = Analysis.of("""
                Pattern P {
                  DTSpec { DT D ( Sort S Operation %s DTA { %s } ) }
                  Contracts { Contract c { guarantee [0 = 0] duration 1 proof { s: at 1 have [0 = 0] using logic } } }
                }
                """.formatted(
                        words.stream().map(word -> word + ": S => S").collect(joining(", ")),
                        "var x: S, "
                                + words.stream()
                                        .map(word -> "a" + words.indexOf(word) + ": [D." + word + "[x] = x]")
                                        .collect(joining(", "))));
        assertThat(model.diagnostics()).isEmpty();
        Verification verification = prover.verify(Theory.of(model), Prover.DEFAULT_LIMIT, Monitor.NONE);

        assertThat(verification.contracts())
                .as(verification::log)
                .extracting(Verification.Result::outcome)
                .containsExactly(Verification.Outcome.VERIFIED);
    }
}
