package studio.apml.core.chart.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;

/** A component in the diagram: its name, then its inputs on the left and its outputs on the right. */
final class ComponentBox {
    private static final int WIDEST_TEXT = 190;
    private static final int PADDING = 12;

    private record Label(Paragraph text, int top) {}

    final Component component;
    final int width;
    final int height;
    private final Paragraph name;
    private final boolean faulty;
    private final Map<Port, Label> labels = new LinkedHashMap<>();

    /** @param remarks what stands below a port's name */
    ComponentBox(Component component, Function<Port, Text> remarks) {
        this.component = component;
        faulty = component.contracts().stream().anyMatch(Contract::faulty)
                || component.ports().stream().anyMatch(port -> port.sort().isBroken());
        Map<Port, Paragraph> texts = new HashMap<>();
        int widestInput = 0;
        int widestOutput = 0;
        for (Port port : component.ports()) {
            Text label = port.sort().isBroken()
                    ? Text.of(port.name() + " (faulty)", Style.PLAIN.in(Paint.BAD))
                    : Text.of(port.name(), Style.PLAIN);
            Paragraph text = label.above(remarks.apply(port)).wrapped(WIDEST_TEXT);
            texts.put(port, text);
            widestInput = Math.max(widestInput, port.input() ? text.width() : 0);
            widestOutput = Math.max(widestOutput, port.input() ? 0 : text.width());
        }
        boolean sideBySide = widestInput + widestOutput + PADDING <= WIDEST_TEXT;
        int portsWidth = sideBySide ? widestInput + widestOutput + PADDING : Math.max(widestInput, widestOutput);
        Text title = Text.of(component.name(), Style.STRONG);
        name = title.wrapped(Math.max(Math.max(portsWidth, 140), Math.min(title.leastWidth(), WIDEST_TEXT)));
        width = Math.max(64, Math.max(name.width(), portsWidth)) + 2 * PADDING;
        int top = headerHeight() + 6;
        int inputsEnd = stack(component.inputs(), texts, top);
        height = Math.max(inputsEnd, stack(component.outputs(), texts, sideBySide ? top : inputsEnd)) + 4;
    }

    private int stack(List<Port> ports, Map<Port, Paragraph> texts, int top) {
        int y = top;
        for (Port port : ports) {
            Paragraph text = Objects.requireNonNull(texts.get(port));
            labels.put(port, new Label(text, y));
            y += text.height() + 3;
        }
        return y;
    }

    private int headerHeight() {
        return name.height() + 12;
    }

    /** Of the middle of a port, from the top of the box. */
    int level(Port port) {
        return Objects.requireNonNull(labels.get(port)).top + 7;
    }

    void draw(Canvas canvas, int x, int y) {
        int count = component.contracts().size();
        String tooltip = component.name() + ", with " + count + (count == 1 ? " contract" : " contracts")
                + (faulty ? "; a port or contract is faulty" : "");
        canvas.group(
                Tag.of("component", component.name()).flag("faulty", faulty).saying(tooltip), () -> {
                    canvas.rect(new Box(x, y, width, height))
                            .whole()
                            .rounded(6)
                            .main()
                            .paint(Paint.PAPER, faulty ? Paint.BAD : Paint.MUTED);
                    canvas.path("M" + (x + 1) + " " + (y + headerHeight()) + "V" + (y + 6) + "q0 -5 5 -5h"
                                    + (width - 12) + "q5 0 5 5V" + (y + headerHeight()) + "z")
                            .fill(faulty ? Paint.BAD_SOFT : Paint.ACCENT_SOFT);
                    canvas.text(name, x + width / 2, y + 6, "middle");
                    if (faulty) {
                        canvas.cross(x + width - 2, y + 2);
                    }
                });
    }

    void drawPorts(Canvas canvas, int x, int y) {
        labels.forEach((port, label) -> {
            String direction = port.input() ? "input" : "output";
            boolean broken = port.sort().isBroken();
            Tag tag = Tag.of("port", port.toString())
                    .with("direction", direction)
                    .flag("faulty", broken)
                    .saying(direction + " " + port + ": " + port.sort());
            int edge = port.input() ? x : x + width;
            canvas.group(tag, () -> {
                Canvas.Shape circle = canvas.circle(edge, y + level(port), Canvas.PORT_RADIUS + 1)
                        .main();
                canvas.port(circle, port.input(), broken ? Paint.BAD : Paint.INK);
                int inward = port.input() ? PADDING - 1 : 1 - PADDING;
                canvas.text(label.text, edge + inward, y + label.top, port.input() ? "start" : "end");
            });
        });
    }
}
