package studio.apml.core.chart.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import studio.apml.core.chart.diagram.Placement.Point;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;

/** Has ELK's layered algorithm place the components, so that data flows from left to right. */
final class ElkLayout {
    private static final int NODES_APART = 26;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private ElkLayout() {}

    /**
     * One at a time, since ELK does not promise that its static state is safe for threads.
     *
     * @param own the layer's own ports that have a wire, each with the height that it needs
     * @param wrapped whether a long chain is continued in further rows
     */
    static synchronized Placement place(
            List<ComponentBox> boxes, Map<Port, Integer> own, List<Connection> connections, boolean wrapped) {
        ElkNode graph = graph(wrapped);
        Map<Port, ElkPort> ports = new HashMap<>();
        boxes.forEach(box -> addNode(graph, box, ports));
        own.forEach((port, room) -> ports.put(port, addOwnPort(graph, port, room)));
        if (!own.isEmpty()) {
            // Otherwise one group of parts could stand between another and the border.
            graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        }
        List<ElkEdge> edges = connections.stream()
                .map(connection ->
                        ElkGraphUtil.createSimpleEdge(ports.get(connection.output()), ports.get(connection.input())))
                .toList();
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        Map<Connection, List<Point>> routes = new LinkedHashMap<>();
        for (int i = 0; i < edges.size(); i++) {
            routes.put(connections.get(i), route(edges.get(i).getSections().get(0)));
        }
        Map<ComponentBox, Point> corners = new HashMap<>();
        for (int i = 0; i < boxes.size(); i++) {
            ElkNode node = graph.getChildren().get(i);
            corners.put(boxes.get(i), point(node.getX(), node.getY()));
        }
        Map<Port, Point> ends = new HashMap<>();
        routes.forEach((connection, route) -> {
            ends.put(connection.output(), route.get(0));
            ends.put(connection.input(), route.get(route.size() - 1));
        });
        ends.keySet().retainAll(own.keySet());
        return new Placement(
                corners, routes, ends, (int) Math.ceil(graph.getWidth()), (int) Math.ceil(graph.getHeight()));
    }

    private static ElkNode graph(boolean wrapped) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(Placement.MARGIN));
        graph.setProperty(LayeredOptions.ASPECT_RATIO, 1.8);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY_MODEL_ORDER);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) NODES_APART);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 32.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 22.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 42.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 21.0);
        if (wrapped) {
            graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
        }
        return graph;
    }

    private static void addNode(ElkNode graph, ComponentBox box, Map<Port, ElkPort> ports) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(box.width, box.height);
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        for (Port port : box.component.ports()) {
            ElkPort placed = ElkGraphUtil.createPort(node);
            placed.setProperty(LayeredOptions.PORT_SIDE, port.input() ? PortSide.WEST : PortSide.EAST);
            placed.setLocation(port.input() ? 0 : box.width, box.level(port));
            ports.put(port, placed);
        }
    }

    /** A node without width, in a column that is only for such nodes. */
    private static ElkPort addOwnPort(ElkNode graph, Port port, int room) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(0, Math.max(PortMark.LEVEL + 1, room - NODES_APART));
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        node.setProperty(
                LayeredOptions.LAYERING_LAYER_CONSTRAINT,
                port.input() ? LayerConstraint.FIRST_SEPARATE : LayerConstraint.LAST_SEPARATE);
        ElkPort placed = ElkGraphUtil.createPort(node);
        placed.setProperty(LayeredOptions.PORT_SIDE, port.input() ? PortSide.EAST : PortSide.WEST);
        placed.setLocation(0, PortMark.LEVEL);
        return placed;
    }

    private static List<Point> route(ElkEdgeSection section) {
        List<Point> route = new ArrayList<>();
        route.add(point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> route.add(point(bend.getX(), bend.getY())));
        route.add(point(section.getEndX(), section.getEndY()));
        return route;
    }

    private static Point point(double x, double y) {
        return new Point((int) Math.round(x), (int) Math.round(y));
    }
}
