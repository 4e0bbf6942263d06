package studio.apml.core.chart.sequence;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Port;

/**
 * A column of a chart: the environment, a component, or a side of the layer's border.
 *
 * @param key by which bars and arrows name it; for a component, its name
 * @param type a component's; for a side of the border, whose it is
 * @param typed whether the head shows the type
 */
record Lifeline(String key, String type, boolean typed) {
    /** No component can have these names. */
    static final String INPUTS = "<inputs";

    static final String OUTPUTS = "<outputs";

    static String of(Port port) {
        return of(port.component(), port.input());
    }

    /** @param component empty for an own port */
    static String of(String component, boolean input) {
        return !component.isEmpty() ? component : input ? INPUTS : OUTPUTS;
    }

    static boolean isBorder(String key) {
        return key.equals(INPUTS) || key.equals(OUTPUTS);
    }

    /** The components keep their order, with the environment and the own inputs before them and the own outputs after. */
    static List<Lifeline> inOrder(Collection<String> keys, Architecture layer) {
        return keys.stream()
                .sorted(Comparator.comparingInt(
                        key -> key.isEmpty() ? 0 : key.equals(INPUTS) ? 1 : key.equals(OUTPUTS) ? 3 : 2))
                .map(key -> isBorder(key)
                        ? new Lifeline(key, layer.isRoot() ? "the system" : layer.name(), true)
                        : layer.component(key)
                                .map(Component::type)
                                .map(type ->
                                        new Lifeline(key, type, layer.syntax().parts() != null))
                                .orElseGet(() -> new Lifeline(key, key, false)))
                .toList();
    }

    /** The attribute names a component or is empty, so that nothing takes the border for a component. */
    static Tag marking(Tag tag, String attribute, String key) {
        return isBorder(key) ? tag.with(attribute, "").with("own", key.substring(1)) : tag.with(attribute, key);
    }

    Tag tag() {
        Tag tag = marking(Tag.of("lifeline"), "id", key);
        if (isBorder(key)) {
            return tag.saying("The own " + key.substring(1) + " of " + type);
        }
        return typed ? tag.with("type", type).saying(key + ": " + type) : tag.saying(key);
    }

    Text head(int size) {
        Style strong = Style.STRONG.sized(size);
        if (key.isEmpty()) {
            return Text.of("Environment", strong.in(Paint.MUTED));
        }
        if (isBorder(key)) {
            return Text.of(key.equals(INPUTS) ? "Inputs" : "Outputs", strong.in(Paint.MUTED))
                    .above(Text.of("of " + type, Style.QUIET.sized(size)));
        }
        return typed ? Text.of(key + ":", strong).above(Text.of(type, Style.PLAIN.sized(size))) : Text.of(key, strong);
    }
}
