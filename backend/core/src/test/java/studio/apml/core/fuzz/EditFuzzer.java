package studio.apml.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.core.edit.Edits;
import studio.apml.core.model.Connection;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;
import studio.apml.core.syntax.layout.WholeLayout;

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
        if (edit.getClass().getSimpleName().startsWith("Paste")) {
            assertThat(isSubsequence(Samples.comments(before.text()), Samples.comments(text)))
                    .isTrue();
        } else {
            assertThat(Samples.comments(text)).isEqualTo(Samples.comments(before.text()));
        }
        if (isTidy(before.text()) && hasOnlyPlainComments(before.text())) {
            assertThat(text).isEqualTo(WholeLayout.of(text, new Diagnostics()).orElseThrow());
        }
        checkPromise(before, edit, after);
        checkConnections(before, edit, after);
        return after;
    }

    private static boolean isSubsequence(List<String> few, List<String> all) {
        int found = 0;
        for (String one : all) {
            found += found < few.size() && few.get(found).equals(one) ? 1 : 0;
        }
        return found == few.size();
    }

    /** No connection goes but with its port or by a wish for that, and none comes but by a wish or in a new proof. */
    private static void checkConnections(Analysis before, Edit edit, Analysis after) {
        assertThat(after.tree().takesConnectionsFromProofs() && !before.tree().takesConnectionsFromProofs())
                .as("cited pairs have come to life in:%n%s", after.text())
                .isFalse();
        List<String> had = FormatterFuzzer.connections(before.architecture());
        List<String> has = FormatterFuzzer.connections(after.architecture());
        if (edit instanceof Edit.Group) {
            // GroupingTest follows each wire through the new border.
            return;
        }
        if (edit instanceof Edit.Rename) {
            assertThat(has).hasSizeGreaterThanOrEqualTo(had.size());
            return;
        }
        List<Edit.Delete> deletions = edit instanceof Edit.DeleteAll all
                ? all.deletions()
                : edit instanceof Edit.Delete one ? List.of(one) : List.of();
        boolean maySpoil = edit instanceof Edit.SetPortSort
                || edit instanceof Edit.PutSort
                || edit instanceof Edit.AddDataType
                || deletions.stream()
                        .anyMatch(one -> one.kind() == Edit.Kind.SORT || one.kind() == Edit.Kind.DATA_TYPE);
        for (Connection connection : before.architecture().connections()) {
            boolean isMeant = deletions.stream().anyMatch(one -> takesAlong(one, connection));
            // With a port whose sort no longer fits it has an error, but it stands declared until that is mended.
            boolean isWaiting = maySpoil && isDeclared(connection, after.tree());
            if (!isMeant && !isWaiting) {
                assertThat(has)
                        .as("the connections of:%n%s", after.text())
                        .contains(connection.output() + " feeds " + connection.input());
            }
        }
        boolean mayAdd = edit instanceof Edit.Connect
                || edit instanceof Edit.PasteComponents
                || (edit instanceof Edit.PutProof && before.tree().takesConnectionsFromProofs());
        if (!mayAdd && !before.hasError()) {
            assertThat(had).containsAll(has);
        }
    }

    private static boolean takesAlong(Edit.Delete delete, Connection connection) {
        return Stream.of(connection.input(), connection.output()).anyMatch(port -> switch (delete.kind()) {
            case COMPONENT -> port.component().equals(delete.id());
            case PORT, CONNECTION -> port.toString().equals(delete.id());
            default -> false;
        });
    }

    private static boolean isDeclared(Connection connection, Tree tree) {
        Set<String> ends = Set.copyOf(
                List.of(connection.input().name(), connection.output().name()));
        Stream<List<Name>> named = tree.connections().stream()
                .flatMap(one -> Stream.ofNullable(one.ports()))
                .map(pair -> List.of(pair.first().name(), pair.second().name()));
        Stream<List<Name>> onPorts = tree.components().stream()
                .flatMap(component -> component.ports().stream())
                .flatMap(port -> port.connects().stream().map(peer -> List.of(port.name(), peer.name())));
        return Stream.concat(named, onPorts)
                .anyMatch(pair -> pair.stream()
                        .map(Name::text)
                        .collect(Collectors.toSet())
                        .equals(ends));
    }

    private static boolean isTidy(String text) {
        return WholeLayout.of(text, new Diagnostics()).filter(text::equals).isPresent();
    }

    /** A line with a comment in the middle of it is left as it is, so it may come to differ from the formatter's. */
    private static boolean hasOnlyPlainComments(String text) {
        Tokens tokens = Tokens.of(text);
        Tokens parsed = Tree.parse(text, new Diagnostics()).tokens();
        return tokens.comments().stream().allMatch(comment -> {
            int next = tokens.indexFrom(comment.end());
            return next == tokens.count() || LineLayout.around(parsed, next).first() == next;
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
        if (edit instanceof Edit.PasteComponents paste && paste.source() == null && !before.hasError()) {
            FormatterFuzzer.assertSameVerdicts(before, after);
            assertThat(after.hasError()).as("an error in:%n%s", after.text()).isFalse();
        }
        if (kind.matches("Put.*|Set.*|Split.*|Clear.*") && Edits.apply(after, edit) instanceof Edits.Applied again) {
            assertThat(again.edits())
                    .as("what is left to do in:%n%s", after.text())
                    .isEmpty();
        }
    }
}
