package studio.apml.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.core.edit.Edits;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Layout;
import studio.apml.core.syntax.Reflow;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** A series of graphical edits: each is refused in a sentence, or keeps the text readable, its comments and its layout. */
public final class EditFuzzer {
    private static final int EDITS = 6;

    private EditFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Input input = new Input(bytes);
        Analysis analysis = Input.analyse(Mutations.readable(input));
        for (int i = 0; i < EDITS; i++) {
            Edit edit = new RandomEdits(analysis, input).next();
            try {
                analysis = checked(analysis, edit);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError(edit + " in this model:\n" + analysis.text(), failure);
            }
        }
    }

    /** The model after the edit, or the same if it is refused. */
    public static Analysis checked(Analysis before, Edit edit) {
        Edits.Result result = Edits.apply(before, edit);
        if (result instanceof Edits.Refused refused) {
            assertThat(refused.reason()).endsWith(".").doesNotContain("After this change");
            return before;
        }
        String text = TextEdit.apply(before.text(), ((Edits.Applied) result).edits());
        Analysis after = Input.analyse(text);
        assertThat(after.hasSyntaxError()).as("a syntax error in:%n%s", text).isFalse();
        assertThat(Samples.comments(text)).isEqualTo(Samples.comments(before.text()));
        if (isTidy(before.text()) && hasOnlyPlainComments(before.text())) {
            assertThat(text).isEqualTo(Layout.of(text, new Diagnostics()).orElseThrow());
        }
        checkPromise(before, edit, after);
        return after;
    }

    private static boolean isTidy(String text) {
        return Layout.of(text, new Diagnostics()).filter(text::equals).isPresent();
    }

    /** A line with a comment in the middle of it is left as it is, so it may come to differ from the formatter's. */
    private static boolean hasOnlyPlainComments(String text) {
        Tokens tokens = Tokens.of(text);
        Tokens parsed = Tree.parse(text, new Diagnostics()).tokens();
        return tokens.comments().stream().allMatch(comment -> {
            int next = tokens.indexFrom(comment.end());
            return next == tokens.count() || Reflow.around(parsed, next).first() == next;
        });
    }

    private static void checkPromise(Analysis before, Edit edit, Analysis after) {
        if (edit instanceof Edit.Rename && !before.hasError()) {
            FormatterFuzzer.assertSameVerdicts(before, after);
            assertThat(after.hasError()).isFalse();
        }
        if (edit instanceof Edit.ExtractLemma extract) {
            String name = Normalizer.normalize(extract.name().strip(), Normalizer.Form.NFC);
            assertThat(after.outcome(name).orElseThrow().verdict()).isIn(Verdict.PROVED, Verdict.UNKNOWN);
            assertThat(after.isAllProved() || !before.isAllProved()).isTrue();
        }
        if (edit instanceof Edit.Connect) {
            assertThat(after.architecture().connections())
                    .hasSize(before.architecture().connections().size() + 1);
        }
        String kind = edit.getClass().getSimpleName();
        boolean ofProof = edit instanceof Edit.Delete delete && delete.contract() != null;
        if (ofProof || kind.matches("Connect|PutStep|PutProof|Split.*|Extract.*")) {
            assertThat(FormatterFuzzer.connections(after.architecture()))
                    .containsAll(FormatterFuzzer.connections(before.architecture()));
        }
        if (kind.matches("Put.*|Set.*|Split.*") && Edits.apply(after, edit) instanceof Edits.Applied again) {
            assertThat(again.edits())
                    .as("what is left to do in:%n%s", after.text())
                    .isEmpty();
        }
    }
}
