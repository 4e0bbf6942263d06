package studio.apml.core.edit;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Adds components and ports. */
final class Components {
    private Components() {}

    static void add(Draft draft, Edit.AddComponent edit) {
        append(draft, List.of("CType " + Typed.name(edit.name()) + " { }"));
    }

    static void append(Draft draft, List<String> snippets) {
        Sections.ofPattern(draft)
                .append(
                        "CTypes",
                        draft.tree().components().stream().map(one -> new Listing.Item(one.name(), one.span())),
                        snippets);
    }

    static void addPort(Draft draft, Edit.AddPort edit) {
        Tree.Component component = draft.find().component(edit.component());
        String name = Typed.name(edit.name());
        String keyword = edit.input() ? "InputPort" : "OutputPort";
        String sort = new Typed(draft).use(edit.sort(), "the port's sort");
        Sections.of(draft, component)
                .append(
                        keyword + "s",
                        component.ports().stream().map(port -> new Listing.Item(port.name(), port.span())),
                        List.of(keyword + " " + name + " (Type: " + sort + ")"));
        Meanings.keep(draft, Set.of(name));
    }

    static void setSort(Draft draft, Edit.SetPortSort edit) {
        QualifiedName old =
                Objects.requireNonNull(draft.find().port(edit.port()).sort());
        draft.rewrite(old.span(), new Typed(draft).use(edit.sort(), "the port's sort"));
    }
}
