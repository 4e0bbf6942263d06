package studio.apml.core.chart.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.diagram.Placement.Point;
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

/**
 * A component in the diagram: its name, then its inputs on the left and its outputs on the right. A subsystem is a stack
 * of sheets, with a foot that tells what is inside.
 */
final class ComponentBox {
    private static final int WIDEST_TEXT = PortMark.WIDEST_TEXT;
    private static final int PADDING = 12;
    private static final int ICON = 17;
    private static final int SHEET = 3;

    private record Label(PortMark mark, int top) {}

    private record Foot(Subsystem subsystem, Paragraph contents, Paragraph standing) {
        int width() {
            return Math.max(ICON + contents.width(), standing.width());
        }

        int height() {
            return contents.height() + standing.height() + 12;
        }
    }

    final Component component;
    final int width;
    final int height;
    private final Part part;
    private final Paragraph name;
    private final boolean faulty;
    private final @Nullable Foot foot;
    private final int portsEnd;
    private final Map<Port, Label> labels = new LinkedHashMap<>();

    /** @param remarks what stands below a port's name */
    ComponentBox(Part part, Function<Port, Text> remarks) {
        this.part = part;
        component = part.component();
        faulty = part.unresolved()
                || component.contracts().stream().anyMatch(Contract::faulty)
                || component.ports().stream().anyMatch(port -> port.sort().isBroken());
        Map<Port, PortMark> marks = new HashMap<>();
        int widestInput = 0;
        int widestOutput = 0;
        for (Port port : component.ports()) {
            PortMark mark = PortMark.of(port, remarks.apply(port));
            marks.put(port, mark);
            widestInput = Math.max(widestInput, port.input() ? mark.label().width() : 0);
            widestOutput =
                    Math.max(widestOutput, port.input() ? 0 : mark.label().width());
        }
        boolean sideBySide = widestInput + widestOutput + PADDING <= WIDEST_TEXT;
        int portsWidth = sideBySide ? widestInput + widestOutput + PADDING : Math.max(widestInput, widestOutput);
        int room = Math.max(portsWidth, 140);
        Text title = title(part, room);
        name = title.wrapped(Math.max(room, Math.min(title.leastWidth(), WIDEST_TEXT)));
        foot = foot(part.subsystem());
        width = Math.max(Math.max(64, foot == null ? 0 : foot.width()), Math.max(name.width(), portsWidth))
                + 2 * PADDING;
        int top = headerHeight() + 6;
        int inputsEnd = stack(component.inputs(), marks, top);
        portsEnd = Math.max(inputsEnd, stack(component.outputs(), marks, sideBySide ? top : inputsEnd)) + 4;
        height = portsEnd + (foot == null ? 0 : foot.height() + 2 * SHEET);
    }

    private static Text title(Part part, int room) {
        Text name = Text.of(part.component().name(), Style.STRONG);
        if (!part.typed()) {
            return name;
        }
        Text type = part.unresolved()
                ? Text.of(part.component().type() + " (faulty)", Style.PLAIN.in(Paint.BAD))
                : Text.of(part.component().type(), Style.PLAIN);
        Text line = name.and(": ", Style.PLAIN).and(type);
        return line.naturalWidth() <= room ? line : name.and(":", Style.PLAIN).above(type);
    }

    private static @Nullable Foot foot(@Nullable Subsystem subsystem) {
        return subsystem == null
                ? null
                : new Foot(
                        subsystem,
                        Text.of(subsystem.contents(), Style.STRONG.in(Paint.ACCENT))
                                .wrapped(WIDEST_TEXT),
                        subsystem.standing().wrapped(WIDEST_TEXT));
    }

    private int stack(List<Port> ports, Map<Port, PortMark> marks, int top) {
        int y = top;
        for (Port port : ports) {
            PortMark mark = Objects.requireNonNull(marks.get(port));
            labels.put(port, new Label(mark, y));
            y += mark.label().height() + 3;
        }
        return y;
    }

    private int headerHeight() {
        return name.height() + 12;
    }

    /** Of the middle of a port, from the top of the box. */
    int level(Port port) {
        return Objects.requireNonNull(labels.get(port)).top + PortMark.LEVEL;
    }

    void draw(Canvas canvas, int x, int y) {
        canvas.group(tag(), () -> {
            int sheets = foot == null ? 0 : 2;
            for (int sheet = sheets; sheet > 0; sheet--) {
                int bottom = y + height - (sheets - sheet) * SHEET;
                canvas.rect(new Box(x + 4 * sheet, bottom - 20, width - 8 * sheet, 20))
                        .whole()
                        .rounded(6)
                        .paint(Paint.PANEL, Paint.MUTED);
            }
            canvas.rect(new Box(x, y, width, height - sheets * SHEET))
                    .whole()
                    .rounded(6)
                    .main()
                    .paint(Paint.PAPER, faulty ? Paint.BAD : Paint.MUTED);
            canvas.path("M" + (x + 1) + " " + (y + headerHeight()) + "V" + (y + 6) + "q0 -5 5 -5h" + (width - 12)
                            + "q5 0 5 5V" + (y + headerHeight()) + "z")
                    .fill(faulty ? Paint.BAD_SOFT : Paint.ACCENT_SOFT);
            canvas.text(name, x + width / 2, y + 6, "middle");
            if (foot != null) {
                drawFoot(canvas, foot, x, y + portsEnd);
            }
            if (faulty) {
                canvas.cross(x + width - 2, y + 2);
            }
        });
    }

    private Tag tag() {
        Tag tag = Tag.of("component", component.name())
                .with("type", component.type())
                .flag("faulty", faulty);
        String title = component.name() + (part.typed() ? ": " + component.type() : "");
        if (part.unresolved()) {
            return tag.saying(title + "; its declaration has an error");
        }
        int count = component.contracts().size();
        String tooltip = title + ", with " + count + (count == 1 ? " contract" : " contracts")
                + (faulty ? "; a port or contract is faulty" : "");
        return foot == null
                ? tag.saying(tooltip)
                : tag.with("layer", component.type())
                        .with("state", foot.subsystem.state())
                        .flag("doubted", !foot.subsystem.warning().isEmpty())
                        .saying(tooltip + "; a subsystem with " + foot.subsystem.contents() + " and "
                                + foot.subsystem.progress());
    }

    private void drawFoot(Canvas canvas, Foot shown, int x, int top) {
        canvas.path("M" + (x + 1) + " " + top + "h" + (width - 2) + "v" + (shown.height() - 6) + "q0 5 -5 5h"
                        + (12 - width) + "q-5 0 -5 -5z")
                .named("chart-foot")
                .fill(Paint.PANEL);
        int left = x + PortMark.INDENT;
        // A boxed plus, the usual sign of something that unfolds.
        canvas.rect(new Box(left, top + 7, 12, 12)).rounded(2).paint(Paint.PAPER, Paint.ACCENT);
        canvas.path("M" + (left + 3) + " " + (top + 13) + "h6m-3 -3v6")
                .set("stroke-width", "1.3")
                .stroke(Paint.ACCENT);
        canvas.text(shown.contents, left + ICON, top + 6);
        canvas.text(shown.standing, left, top + 7 + shown.contents.height());
    }

    void drawPorts(Canvas canvas, int x, int y) {
        labels.forEach(
                (port, label) -> label.mark.draw(canvas, new Point(port.input() ? x : x + width, y + level(port))));
    }
}
