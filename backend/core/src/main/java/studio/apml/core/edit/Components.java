package studio.apml.core.edit;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Adds components and ports. */
final class Components {
    private Components() {}

    static void add(Draft draft, Edit.AddComponent edit) {
        Word name = Typed.name(edit.name());
        String typed = edit.type();
        Word type = typed == null || typed.isBlank() ? name : Typed.name(typed);
        boolean isListed = draft.find().layer(edit.layer()).parts() != null;
        if ((isListed || !type.equals(name))
                && draft.architecture().type(type.text()).isPresent()) {
            throw new Unwritable(
                    "There is already a type named " + type + "; add a component of that type, or choose another name");
        }
        if (isListed || !type.equals(name)) {
            Parts.makeRoom(draft, edit.layer(), Set.of());
            Parts.append(draft, edit.layer(), List.of(new StructurePart.Part(name, type)));
        }
        append(draft, List.of(new StructurePart.ComponentType(type, List.of())));
    }

    static void append(Draft draft, List<? extends Construct> types) {
        draft.sections()
                .append(
                        Heading.COMPONENT_TYPES,
                        draft.tree().components().stream().map(one -> new Listing.Item(one.name(), one.span())),
                        types);
    }

    static void addPort(Draft draft, Edit.AddPort edit) {
        Container component =
                edit.component().isEmpty() ? draft.tree() : draft.find().component(edit.component());
        StructurePart.Port added = new StructurePart.Port(
                Typed.name(edit.name()), edit.input(), draft.typed().use(edit.sort(), "the port's sort"), List.of());
        draft.sections(component)
                .append(
                        added.heading(),
                        component.ports().stream().map(port -> new Listing.Item(port.name(), port.span())),
                        List.of(added));
        NameGuard.keep(draft, Set.of(added.name().text()));
    }

    static void setSort(Draft draft, Edit.SetPortSort edit) {
        QualifiedName old =
                Objects.requireNonNull(draft.find().port(edit.port()).sort());
        draft.rewrite(old.span(), draft.typed().use(edit.sort(), "the port's sort"));
    }
}
