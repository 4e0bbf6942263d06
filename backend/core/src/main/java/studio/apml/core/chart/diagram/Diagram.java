package studio.apml.core.chart.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import studio.apml.core.Analysis;
import studio.apml.core.chart.diagram.Placement.Point;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Notice;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Port;

/**
 * The architecture diagram of one layer. Where wires would take long to route and nobody could follow them, it is a plain list of
 * boxes, in which each input names the output that feeds it.
 *
 * <p>It is public for the sake of {@code Charts} only, and may change with any release.
 */
public final class Diagram {
    private static final int MOST_WIRED_COMPONENTS = 600;
    private static final int MOST_COMPONENTS = 2_000;
    private static final int MOST_WIRED_PORTS = 5_000;
    private static final int MOST_PASSES = 4_000;
    private static final int MOST_WIRES = 1_000;
    private static final int MOST_PORTS = 20_000;
    private static final int MOST_LAYERS_IN_A_ROW = 14;

    private final Architecture layer;
    private final List<Part> parts;
    private final IntUnaryOperator widestRow;

    private Diagram(Architecture layer, List<Part> parts, IntUnaryOperator widestRow) {
        this.layer = layer;
        this.parts = parts;
        this.widestRow = widestRow;
    }

    public static Drawing draw(Analysis analysis, Architecture layer) {
        return draw(analysis, layer, wired -> Integer.MAX_VALUE);
    }

    /** @param widestRow the width that components without wires may fill, given that of the picture without them */
    public static Drawing draw(Analysis analysis, Architecture layer, IntUnaryOperator widestRow) {
        List<Part> parts = Part.allOf(layer, analysis);
        int ports = layer.ports().size()
                + layer.components().stream()
                        .mapToInt(component -> component.ports().size())
                        .sum();
        String subject = layer.isRoot() ? "This architecture" : "This subsystem";
        String wayOut = "Its contracts still have their charts.";
        if (parts.isEmpty() && !Border.isAround(layer)) {
            return Notice.saying("This architecture has no components yet.");
        }
        if (parts.size() > MOST_COMPONENTS) {
            return Notice.tooLarge(subject, MOST_COMPONENTS, "components", wayOut);
        }
        if (ports > MOST_PORTS) {
            return Notice.tooLarge(subject, MOST_PORTS, "ports", wayOut);
        }
        Diagram diagram = new Diagram(layer, parts, widestRow);
        if (parts.size() <= MOST_WIRED_COMPONENTS
                && ports <= MOST_WIRED_PORTS
                && layer.connections().size() <= MOST_WIRES) {
            LayoutCost cost = LayoutCost.of(layer);
            if (cost.passes() <= MOST_PASSES) {
                return diagram.wired(cost.layers() > MOST_LAYERS_IN_A_ROW);
            }
        }
        return diagram.listed();
    }

    private Drawing wired(boolean wrapped) {
        List<ComponentBox> boxes = boxes(port -> Text.EMPTY);
        Border border = new Border(layer, port -> Text.EMPTY);
        Map<Boolean, List<ComponentBox>> connected = boxes.stream()
                .collect(Collectors.partitioningBy(
                        box -> box.component.ports().stream().anyMatch(this::hasWire)));
        Map<Port, Integer> own = new LinkedHashMap<>();
        layer.ports().stream().filter(this::hasWire).forEach(port -> own.put(port, border.room(port)));
        Placement placement = layer.connections().isEmpty()
                ? Placement.empty(0, Canvas.MARGIN)
                : ElkLayout.place(connected.getOrDefault(true, List.of()), own, layer.connections(), wrapped);
        return paint(new Canvas(), boxes, border, placement, connected.getOrDefault(false, List.of()));
    }

    private boolean hasWire(Port port) {
        return !layer.connectionsAt(port).isEmpty();
    }

    private Drawing listed() {
        Function<Port, Text> sources = port -> layer.feeding(port)
                .map(connection -> Text.of("from " + connection.output(), Style.QUIET))
                .orElse(Text.EMPTY);
        List<ComponentBox> boxes = boxes(sources);
        Border border = new Border(layer, sources);
        Point origin = Border.isAround(layer) ? border.origin() : new Point(0, 0);
        Canvas canvas = new Canvas();
        String sentence = "Too many connections to draw as lines: each input names its source.";
        Paragraph caption = Text.of(sentence, Style.QUIET).wrapped(600);
        canvas.text(caption, origin.x() + Canvas.MARGIN, origin.y() + Canvas.MARGIN);
        Placement head = Placement.empty(caption.width() + 2 * Canvas.MARGIN, caption.height() + 2 * Canvas.MARGIN);
        return paint(canvas, boxes, border, head, boxes);
    }

    private List<ComponentBox> boxes(Function<Port, Text> remarks) {
        return parts.stream().map(part -> new ComponentBox(part, remarks)).toList();
    }

    /**
     * Ports come last, so that they lie on top and are what a pointer finds.
     *
     * @param apart the boxes that {@code head} has no place for
     */
    private Drawing paint(
            Canvas canvas, List<ComponentBox> boxes, Border border, Placement head, List<ComponentBox> apart) {
        boolean bordered = Border.isAround(layer);
        int sides = bordered ? border.width() : 0;
        Placement inside = head.above(apart, widestRow.applyAsInt(head.width() + sides) - sides);
        Placement placement = bordered ? border.around(inside) : inside;
        Canvas ports = new Canvas();
        for (ComponentBox box : boxes) {
            Point corner = Objects.requireNonNull(placement.corners().get(box));
            box.draw(canvas, corner.x(), corner.y());
            box.drawPorts(ports, corner.x(), corner.y());
        }
        Wires.draw(canvas, placement.routes(), bordered || layer.syntax().parts() != null);
        if (bordered) {
            border.draw(canvas, placement);
        }
        canvas.add(ports);
        String description = ("Architecture diagram " + (layer.name().isEmpty() ? "" : "of " + layer.name())).strip();
        return canvas.finish(description, placement.width(), placement.height());
    }
}
