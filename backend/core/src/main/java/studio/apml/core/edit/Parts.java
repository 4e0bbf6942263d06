package studio.apml.core.edit;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Changes {@code Components} sections. */
final class Parts {
    private Parts() {}

    static void add(Draft draft, Edit.AddPart edit) {
        Word name = Typed.name(edit.name());
        Tree.Component type = draft.find().component(edit.type());
        makeRoom(draft, edit.layer(), Set.of(edit.type()));
        append(draft, edit.layer(), List.of(new StructurePart.Part(name, Word.of(type.name()))));
        NameGuard.keep(
                draft, type.ports().stream().map(port -> port.name().text()).toList());
    }

    /** Before the layer gets components, of these types among others: the pattern must go on having what it has. */
    static void makeRoom(Draft draft, @Nullable String layer, Set<String> types) {
        String whole = Layers.idOf(draft.find().layer(layer));
        for (String type : types) {
            if (new Layers(draft.tree()).within(type).contains(whole)) {
                throw new Unwritable(
                        type.equals(whole)
                                ? whole + " cannot be a part of itself"
                                : type + " contains " + whole + ", so it cannot be a part of it");
            }
        }
        if (whole.isEmpty()
                || types.stream()
                        .anyMatch(type -> draft.architecture().component(type).isPresent())) {
            listOutermost(draft);
        }
    }

    /** The layer has a {@code Components} section. */
    static void append(Draft draft, @Nullable String layer, List<StructurePart.Part> parts) {
        Container whole = draft.find().layer(layer);
        draft.sections(whole)
                .append(
                        Heading.COMPONENTS,
                        Layers.partsOf(whole).stream().map(part -> new Listing.Item(part.name(), part.span())),
                        parts);
        draft.commit();
    }

    /**
     * Gives a pattern with no {@code Components} section one that lists what it has. Beside such a section a connection
     * can neither stand on a type's port nor come from a proof, so all are declared by name.
     */
    static void listOutermost(Draft draft) {
        draft.commit();
        if (draft.tree().parts() != null) {
            return;
        }
        Architecture pattern = draft.architecture();
        List<Connection> unnamed =
                pattern.connections().stream().filter(one -> one.name() == null).toList();
        new Layers(draft.tree())
                .containers()
                .flatMap(one -> one.ports().stream())
                .filter(port -> !port.connects().isEmpty())
                .forEach(port -> {
                    Span connects = Connections.connectsOf(port);
                    if (draft.resolution().hasErrorIn(connects)) {
                        throw new Unwritable("What the port " + port.name() + " connects in line "
                                + new Lines(draft.text()).line(connects.start()) + " has an error; mend that first");
                    }
                    draft.erasure().erase(connects);
                });
        draft.commit();
        draft.sections()
                .add(new Section(
                        Heading.COMPONENTS,
                        pattern.components().stream()
                                .map(one -> new Word(one.name()))
                                .map(name -> new StructurePart.Part(name, name))
                                .toList()));
        draft.commit();
        if (!unnamed.isEmpty()) {
            Connections.declare(draft, unnamed.stream());
            draft.commit();
        }
    }

    static void setSubsystem(Draft draft, Edit.SetSubsystem edit) {
        Tree.Component type = draft.find().component(edit.type());
        if (edit.subsystem() == type.isLayer()) {
            return;
        }
        if (!edit.subsystem()) {
            close(draft, type);
            return;
        }
        if (!type.eithers().isEmpty()) {
            throw new Unwritable("A subsystem has no alternatives of its own, and " + type.name() + " has "
                    + type.eithers().get(0).name() + "; state them as one contract first");
        }
        draft.sections(type).add(new Section(Heading.COMPONENTS, List.of()));
        NameGuard.keep(draft, Set.of());
    }

    private static void close(Draft draft, Tree.Component type) {
        if (!Layers.partsOf(type).isEmpty()
                || !type.connections().isEmpty()
                || type.contracts().stream().anyMatch(goal -> goal.lemma() || goal.proof() != null)) {
            throw new Unwritable(
                    "Delete the components, connections, lemmas and proofs inside " + type.name() + " first");
        }
        type.sections().stream()
                .filter(section -> Heading.COMPONENTS.heads(section) || Heading.CONNECTIONS.heads(section))
                .forEach(section -> draft.erasure().eraseItem(section.span()));
    }
}
