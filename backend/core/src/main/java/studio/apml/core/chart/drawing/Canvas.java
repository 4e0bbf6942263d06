package studio.apml.core.chart.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes SVG elements, one to a line. All text passes through {@link Xml}. */
public final class Canvas {
    public static final int MARGIN = 12;
    public static final int PORT_RADIUS = 4;

    /** An element that has been begun; {@link #paint} ends it. */
    public final class Shape {
        private String classes = "";

        private final int start = out.length();
        private final Supplier<Box> bounds;
        private boolean whole;

        private Shape(String name, Supplier<Box> bounds) {
            this.bounds = bounds;
            out.append('<').append(name);
        }

        public Shape set(String name, Object value) {
            attribute(name, value);
            return this;
        }

        public Shape named(String name) {
            classes = name;
            return this;
        }

        /** The main outline of its group. */
        public Shape main() {
            return named("shape");
        }

        /** In print, some page shows all of it. */
        public Shape whole() {
            whole = true;
            return this;
        }

        public Shape rounded(int radius) {
            return set("rx", radius);
        }

        public Shape dashed(boolean dashed) {
            return dashed ? set("stroke-dasharray", "4 3") : this;
        }

        public void paint(Paint fill, Paint stroke) {
            attribute("fill", fill.colour);
            if (stroke != Paint.NONE) {
                attribute("stroke", stroke.colour);
            }
            String all = classes
                    + (fill == Paint.NONE ? "" : " f-" + fill.role)
                    + (stroke == Paint.NONE ? "" : " s-" + stroke.role);
            attribute("class", all.strip());
            out.append("/>\n");
            marks.add(new Mark(out.substring(start), whole ? Mark.Kind.FIGURE : Mark.Kind.LINE, bounds));
        }

        public void fill(Paint fill) {
            paint(fill, Paint.NONE);
        }

        public void stroke(Paint stroke) {
            paint(Paint.NONE, stroke);
        }
    }

    private final StringBuilder out = new StringBuilder();
    private final List<Mark> marks = new ArrayList<>();
    private boolean linked;

    public void group(Tag tag, Runnable content) {
        out.append("<g");
        tag.data().forEach((name, value) -> attribute("data-" + name, value));
        out.append(">\n");
        if (!tag.tooltip().isEmpty()) {
            out.append("<title>").append(Xml.escaped(tag.tooltip())).append("</title>\n");
        }
        content.run();
        out.append("</g>\n");
    }

    /** With an empty {@code href}, the content alone. */
    public void link(String href, Runnable content) {
        if (href.isEmpty()) {
            content.run();
            return;
        }
        linked = true;
        out.append("<a");
        attribute("href", href);
        out.append(">\n");
        content.run();
        out.append("</a>\n");
    }

    public Shape rect(Box box) {
        return new Shape("rect", () -> box)
                .set("x", box.x())
                .set("y", box.y())
                .set("width", box.width())
                .set("height", box.height());
    }

    public Shape circle(int x, int y, int radius) {
        return new Shape("circle", () -> new Box(x - radius, y - radius, 2 * radius, 2 * radius))
                .whole()
                .set("cx", x)
                .set("cy", y)
                .set("r", radius);
    }

    public Shape path(CharSequence data) {
        return new Shape("path", () -> Mark.boundsOf(data.toString())).set("d", data);
    }

    /** An input is an empty circle, an output a filled one. */
    public void port(Shape circle, boolean input, Paint paint) {
        circle.set("stroke-width", "1.3").paint(input ? Paint.PAPER : paint, paint);
    }

    /** @param direction 1 to the right, -1 to the left */
    public void arrowhead(int tipX, int tipY, int direction, Paint paint) {
        path("M" + tipX + " " + tipY + "l" + -7 * direction + " -3.5v7z")
                .whole()
                .fill(paint);
    }

    /** The mark of a fault, which also shows in black and white. */
    public void cross(int x, int y) {
        circle(x, y, 7).fill(Paint.BAD);
        path("M" + (x - 3) + " " + (y - 3) + "l6 6m0 -6l-6 6")
                .set("stroke-width", "1.6")
                .stroke(Paint.PAPER);
    }

    public void text(Paragraph paragraph, int left, int top) {
        text(paragraph, left, top, "start");
    }

    /** @param anchor which part of each line is at {@code x}: {@code start}, {@code middle} or {@code end} */
    public void text(Paragraph paragraph, int x, int top, String anchor) {
        int start = out.length();
        int baseline = top + paragraph.lineHeight() * 3 / 4;
        for (Text line : paragraph.lines()) {
            out.append("<text");
            attribute("x", x);
            attribute("y", baseline);
            if (!anchor.equals("start")) {
                attribute("text-anchor", anchor);
            }
            if (line.fragments().size() == 1) {
                fragment(line.fragments().get(0));
            } else {
                out.append('>');
                for (Text.Fragment fragment : line.fragments()) {
                    out.append("<tspan");
                    fragment(fragment);
                    out.append("</tspan>");
                }
            }
            out.append("</text>\n");
            baseline += paragraph.lineHeight();
        }
        if (!paragraph.lines().isEmpty()) {
            int left =
                    x - (anchor.equals("start") ? 0 : anchor.equals("end") ? paragraph.width() : paragraph.width() / 2);
            marks.add(new Mark(out.substring(start), Mark.Kind.TEXT, () -> paragraph.at(left, top)));
        }
    }

    /** In print, some page shows all of this area. If it has no width, that is said of its height only. */
    public void keepTogether(Box area) {
        marks.add(new Mark("", Mark.Kind.FIGURE, () -> area));
    }

    /** Shows an area of another canvas at {@code x} and {@code y}, and nothing that lies outside it. */
    void view(Box area, int x, int y, List<Mark> shown) {
        out.append("<svg");
        attribute("x", x);
        attribute("y", y);
        attribute("width", area.width());
        attribute("height", area.height());
        attribute("viewBox", area.x() + " " + area.y() + " " + area.width() + " " + area.height());
        out.append(">\n");
        shown.forEach(mark -> out.append(mark.svg()));
        out.append("</svg>\n");
    }

    private void fragment(Text.Fragment fragment) {
        Style style = fragment.style();
        if (style.size() != Style.PLAIN.size()) {
            attribute("font-size", style.size());
        }
        if (style.bold()) {
            attribute("font-weight", 600);
        }
        if (style.underlined()) {
            attribute("text-decoration", "underline");
        }
        attribute("fill", style.paint().colour);
        attribute("class", "f-" + style.paint().role);
        out.append('>').append(Xml.escaped(fragment.text()));
    }

    /** Puts another canvas on top of what is here. */
    public void add(Canvas layer) {
        out.append(layer.out);
        marks.addAll(layer.marks);
        linked |= layer.linked;
    }

    public Drawing finish(String description, int width, int height) {
        Canvas root = new Canvas();
        root.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        root.attribute("viewBox", "0 0 " + width + " " + height);
        root.attribute("width", width);
        root.attribute("height", height);
        // An image has no parts for a screen reader, so its links could not be reached.
        root.attribute("role", linked ? "group" : "img");
        root.attribute("aria-label", description);
        root.attribute("font-family", CharacterWidths.FAMILY);
        root.attribute("font-size", Style.PLAIN.size());
        root.attribute("text-rendering", "geometricPrecision");
        root.out.append(">\n");
        root.rect(new Box(0, 0, width, height)).named("backdrop").fill(Paint.PAPER);
        return new Drawing(root.out.append(out).append("</svg>\n").toString(), description, width, height, marks);
    }

    private void attribute(String name, Object value) {
        String text = value instanceof Integer ? value.toString() : Xml.escaped(value.toString());
        out.append(' ').append(name).append("=\"").append(text).append('"');
    }
}
