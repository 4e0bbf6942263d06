package studio.apml.core.chart.diagram;

import studio.apml.core.chart.diagram.Placement.Point;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Port;

/** A port in the diagram: a circle, with its name on the side that no wire comes from. */
record PortMark(Port port, Paragraph label) {
    static final int WIDEST_TEXT = 190;

    /** From the top of the label to the middle of the circle. */
    static final int LEVEL = 7;

    static final int INDENT = 11;

    /** @param remark what stands below its name */
    static PortMark of(Port port, Text remark) {
        Text name = port.sort().isBroken()
                ? Text.of(port.name() + " (faulty)", Style.PLAIN.in(Paint.BAD))
                : Text.of(port.name(), Style.PLAIN);
        return new PortMark(port, name.above(remark).wrapped(WIDEST_TEXT));
    }

    void draw(Canvas canvas, Point centre) {
        String direction = port.input() ? "input" : "output";
        boolean broken = port.sort().isBroken();
        Tag tag = Tag.of("port", port.toString())
                .with("direction", direction)
                .flag("faulty", broken)
                .saying(direction + " " + port + ": " + port.sort());
        canvas.group(tag, () -> {
            Canvas.Shape circle = canvas.circle(centre.x(), centre.y(), Canvas.PORT_RADIUS + 1)
                    .main();
            canvas.port(circle, port.input(), broken ? Paint.BAD : Paint.INK);
            canvas.text(
                    label,
                    centre.x() + (port.isTarget() ? INDENT : -INDENT),
                    centre.y() - LEVEL,
                    port.isTarget() ? "start" : "end");
        });
    }
}
