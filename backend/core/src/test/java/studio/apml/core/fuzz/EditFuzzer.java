package studio.apml.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.core.edit.Edits;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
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
        edit(Mutations.readable(input), input);
    }

    static void edit(String text, Input input) {
        Analysis analysis = Input.analyse(text);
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
        assertThat(after.tree().takesConnectionsFromProofs() && !before.tree().takesConnectionsFromProofs())
                .as("cited pairs have come to life in:%n%s", after.text())
                .isFalse();
        if (edit instanceof Edit.Group) {
            // GroupingTest follows each wire through the new border.
            return after;
        }
        for (Architecture layer : before.architecture().layers()) {
            after.architecture().layer(layer.id()).ifPresent(same -> {
                checkConnections(before, layer, edit, same);
                checkComponents(before, layer, edit, same);
            });
        }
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
    private static void checkConnections(Analysis before, Architecture layer, Edit edit, Architecture after) {
        List<String> had = FormatterFuzzer.connections(layer);
        List<String> has = FormatterFuzzer.connections(after);
        if (edit instanceof Edit.Rename) {
            assertThat(has).hasSizeGreaterThanOrEqualTo(had.size());
            return;
        }
        List<Edit.Delete> deletions = deletionsOf(edit);
        boolean maySpoil = edit instanceof Edit.SetPortSort
                || edit instanceof Edit.PutSort
                || edit instanceof Edit.AddDataType
                || deletions.stream()
                        .anyMatch(one -> one.kind() == Edit.Kind.SORT || one.kind() == Edit.Kind.DATA_TYPE);
        for (Connection connection : layer.connections()) {
            boolean isMeant = deletions.stream().anyMatch(one -> takesAlong(one, layer, connection));
            // With a port whose sort no longer fits it has an error, but it stands declared until that is mended.
            boolean isWaiting = maySpoil && isDeclared(connection, after);
            if (!isMeant && !isWaiting) {
                assertThat(has)
                        .as("the connections of:%n%s", after.tree().text())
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

    private static List<Edit.Delete> deletionsOf(Edit edit) {
        return edit instanceof Edit.DeleteAll all
                ? all.deletions()
                : edit instanceof Edit.Delete one ? List.of(one) : List.of();
    }

    /** No component comes or goes but by a wish for that, least of all in a pattern that does not list them. */
    private static void checkComponents(Analysis before, Architecture layer, Edit edit, Architecture after) {
        if (before.hasError() || edit instanceof Edit.Rename) {
            return;
        }
        List<String> staying = layer.components().stream()
                .filter(one -> deletionsOf(edit).stream().noneMatch(delete -> removes(delete, layer, one.name())))
                .map(Component::name)
                .toList();
        int added = edit instanceof Edit.AddComponent add && isIn(add.layer(), layer)
                ? 1
                : edit instanceof Edit.AddPart add && isIn(add.layer(), layer)
                        ? 1
                        : edit instanceof Edit.PasteComponents paste && isIn(paste.layer(), layer)
                                ? Set.copyOf(paste.components()).size()
                                : 0;
        assertThat(after.components().stream().map(Component::name))
                .as("the components of:%n%s", after.tree().text())
                .containsAll(staying)
                .hasSize(staying.size() + added);
    }

    private static boolean isIn(@Nullable String id, Architecture layer) {
        return layer.id().equals(id == null ? "" : id);
    }

    private static boolean removes(Edit.Delete delete, Architecture layer, String component) {
        return delete.kind() == Edit.Kind.TYPE
                ? layer.component(component)
                        .filter(one -> one.type().equals(delete.id()))
                        .isPresent()
                : delete.kind() == Edit.Kind.COMPONENT && isIn(delete.layer(), layer) && component.equals(delete.id());
    }

    private static boolean takesAlong(Edit.Delete delete, Architecture layer, Connection connection) {
        return Stream.of(connection.input(), connection.output()).anyMatch(port -> switch (delete.kind()) {
            case COMPONENT, TYPE -> removes(delete, layer, port.component());
            case CONNECTION -> isIn(delete.layer(), layer) && port.toString().equals(delete.id());
            case PORT ->
                layer.layer(delete.layer() == null ? "" : delete.layer()).stream()
                        .flatMap(home -> Stream.concat(
                                home.ports().stream(),
                                Stream.concat(home.components().stream(), home.types().stream())
                                        .flatMap(one -> one.ports().stream())))
                        .anyMatch(one ->
                                one.toString().equals(delete.id()) && one.span().equals(port.span()));
            default -> false;
        });
    }

    private static boolean isDeclared(Connection connection, Architecture layer) {
        Tree tree = layer.tree();
        Set<String> ends = Set.copyOf(
                List.of(connection.input().name(), connection.output().name()));
        Stream<List<Name>> named = layer.syntax().connections().stream()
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
            String layer = extract.contract().substring(0, extract.contract().indexOf('.') + 1);
            assertThat(after.outcome(layer + name).orElseThrow().verdict()).isIn(Verdict.PROVED, Verdict.UNKNOWN);
            assertThat(after.isAllProved() || !before.isAllProved()).isTrue();
        }
        if (edit instanceof Edit.Connect connect) {
            String layer = connect.layer() == null ? "" : connect.layer();
            assertThat(after.architecture().layer(layer).orElseThrow().connections())
                    .hasSize(before.architecture()
                                    .layer(layer)
                                    .orElseThrow()
                                    .connections()
                                    .size()
                            + 1);
        }
        String kind = edit.getClass().getSimpleName();
        boolean onlyAdds = edit instanceof Edit.AddPart
                || edit instanceof Edit.AddComponent
                || (edit instanceof Edit.PasteComponents paste && paste.source() == null);
        if (onlyAdds && !before.hasError()) {
            before.outcomes()
                    .forEach(was -> assertThat(
                                    after.outcome(was.name()).orElseThrow().verdict())
                            .isIn(was.verdict(), Verdict.UNKNOWN));
            assertThat(after.hasError()).as("an error in:%n%s", after.text()).isFalse();
        }
        if (kind.matches("Put.*|Set.*|Split.*|Clear.*") && Edits.apply(after, edit) instanceof Edits.Applied again) {
            assertThat(again.edits())
                    .as("what is left to do in:%n%s", after.text())
                    .isEmpty();
        }
    }
}
