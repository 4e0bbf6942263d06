package studio.apml.core.edit;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;

/**
 * A port as a layer sees it. Its declaration alone does not tell it from that of another component of the same type.
 *
 * @param component empty for the layer's own
 * @param declaration where the port's name is declared, if that is known
 */
record PortUse(String layer, String component, int declaration) {
    static PortUse of(Draft draft, @Nullable String layer, String id) {
        return new PortUse(
                Objects.requireNonNullElse(layer, ""),
                id.contains(".") ? Declarations.owner(id) : "",
                draft.find().port(layer, id).name().span().start());
    }

    /** As it is written in the layer. */
    static PortUse of(Draft draft, Container layer, QualifiedName name) {
        int declaration = draft.resolution().declarationOf(name.name());
        Optional<Name> component = Layers.declares(layer, declaration)
                ? Optional.empty()
                : Optional.ofNullable(name.qualifier())
                        .or(() -> new Layers(draft.tree()).qualifier(name.span().start(), declaration));
        return new PortUse(Layers.idOf(layer), component.map(Name::text).orElse(""), declaration);
    }
}
