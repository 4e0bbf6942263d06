package studio.apml.core.chart.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/**
 * What a diagram knows of a component.
 *
 * @param typed whether the text gives it a name and a type, and not only a type
 * @param unresolved whether its type is missing or unusable, so that it has no ports
 */
record Part(
        Component component,
        boolean typed,
        boolean unresolved,
        @Nullable Subsystem subsystem) {
    /** In the order of the text, with the unresolved ones last. */
    static List<Part> allOf(Architecture layer, Analysis analysis) {
        List<Tree.Part> written = layer.syntax().parts();
        Map<String, List<Outcome>> goals = analysis.outcomes().stream()
                .collect(Collectors.groupingBy(outcome -> outcome.layer().id()));
        Map<String, Subsystem> subsystems = new HashMap<>();
        Map<String, Part> parts = new LinkedHashMap<>();
        for (Component component : layer.components()) {
            Subsystem subsystem = layer.layer(component.type())
                    .map(inner -> subsystems.computeIfAbsent(
                            inner.id(), id -> Subsystem.of(inner, goals.getOrDefault(id, List.of()), analysis)))
                    .orElse(null);
            parts.put(component.name(), new Part(component, written != null, false, subsystem));
        }
        if (written != null) {
            written.forEach(part -> parts.computeIfAbsent(part.name().text(), name -> unresolved(part)));
        }
        return List.copyOf(parts.values());
    }

    private static Part unresolved(Tree.Part part) {
        Name type = part.type();
        Component bare = new Component(
                part.name().text(), List.of(), List.of(), List.of(), part.span(), type == null ? "" : type.text());
        return new Part(bare, true, true, null);
    }
}
