package studio.apml.server.browse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.syntax.Spelling;

/** The layers from the top down. A type is opened once, so the tree grows with the text and not with the components. */
public record LayerTree(List<Node> nodes) {
    private static final int DEEPEST_INDENT = 6;

    /**
     * @param parts the components of this type in the layer above; empty at the top, and for a type that is no part
     * @param repeated whether the type stands further up already, where its subsystems are
     */
    public record Node(Architecture layer, int depth, List<String> parts, boolean repeated) {
        public int indent() {
            return Math.min(depth, DEEPEST_INDENT);
        }

        public String role() {
            if (parts.isEmpty()) {
                return layer.isRoot() ? "the whole system" : "not part of the system";
            }
            return "as " + Spelling.listed(parts) + (repeated ? "; see above" : "");
        }
    }

    public static LayerTree of(Architecture pattern) {
        List<Node> nodes = new ArrayList<>();
        Set<String> opened = new HashSet<>();
        List<Architecture> bottomUp = pattern.layers();
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            if (!opened.contains(bottomUp.get(i).id())) {
                descend(bottomUp.get(i), opened, nodes);
            }
        }
        return new LayerTree(List.copyOf(nodes));
    }

    /** With a stack of its own, since a model may be thousands of layers deep. */
    private static void descend(Architecture top, Set<String> opened, List<Node> nodes) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(new Node(top, 0, List.of(), false)));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            boolean first = opened.add(node.layer.id());
            nodes.add(new Node(node.layer, node.depth, node.parts, !first));
            if (first) {
                Deque<Node> inside = new ArrayDeque<>();
                partsByType(node.layer)
                        .forEach((type, parts) -> top.layer(type)
                                .ifPresent(layer -> inside.push(new Node(layer, node.depth + 1, parts, false))));
                inside.forEach(waiting::push);
            }
        }
    }

    /** The names of a layer's components, in the order of the text. */
    public static Map<String, List<String>> partsByType(Architecture layer) {
        Map<String, List<String>> parts = new LinkedHashMap<>();
        for (Component part : layer.components()) {
            parts.computeIfAbsent(part.type(), type -> new ArrayList<>()).add(part.name());
        }
        return parts;
    }

    /** Each once. */
    public List<Architecture> layers() {
        return nodes.stream().filter(node -> !node.repeated).map(Node::layer).toList();
    }

    public boolean hasSubsystems() {
        return nodes.size() > 1;
    }
}
