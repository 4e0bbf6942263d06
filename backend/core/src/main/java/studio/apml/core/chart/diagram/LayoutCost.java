package studio.apml.core.chart.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;

/**
 * How hard an architecture is to lay out, judged before trying. A layered layout has a node for each component, and
 * one for each layer that a wire passes by.
 *
 * @param layers the length of the longest chain of components
 * @param passes how many layers the wires pass by, all told
 */
record LayoutCost(int layers, long passes) {
    static LayoutCost of(Architecture architecture) {
        Map<String, List<String>> fed = new HashMap<>();
        Map<String, Integer> waiting = new LinkedHashMap<>();
        architecture.components().forEach(component -> waiting.put(component.name(), 0));
        for (Connection connection : architecture.connections()) {
            if (connection.input().isOwn() || connection.output().isOwn()) {
                continue;
            }
            String input = connection.input().component();
            fed.computeIfAbsent(connection.output().component(), key -> new ArrayList<>())
                    .add(input);
            waiting.merge(input, 1, Integer::sum);
        }
        Map<String, Integer> layer = new HashMap<>();
        while (!waiting.isEmpty()) {
            // In a loop every component waits for another, and the one that waits for the fewest goes first.
            String next = Collections.min(waiting.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            waiting.remove(next);
            for (String successor : fed.getOrDefault(next, List.of())) {
                if (waiting.computeIfPresent(successor, (key, count) -> count - 1) != null) {
                    layer.merge(successor, layer.getOrDefault(next, 0) + 1, Math::max);
                }
            }
        }
        int layers = 1 + layer.values().stream().reduce(0, Math::max);
        ToIntFunction<Port> layerOf =
                port -> !port.isOwn() ? layer.getOrDefault(port.component(), 0) : port.input() ? -1 : layers;
        long passes = 0;
        for (Connection connection : architecture.connections()) {
            passes += Math.abs(layerOf.applyAsInt(connection.input()) - layerOf.applyAsInt(connection.output()));
        }
        return new LayoutCost(layers, passes);
    }
}
