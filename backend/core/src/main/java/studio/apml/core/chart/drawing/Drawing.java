package studio.apml.core.chart.drawing;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A finished picture, which can be shown whole or cut into pages. */
public final class Drawing {
    /** The size of the smallest text in any picture. */
    public static final int SMALLEST_TEXT = 11;

    private final String svg;
    private final int width;
    private final int height;
    final String description;
    final List<Mark> marks;
    private @Nullable String refusal;
    Box corner = new Box(0, 0, 0, 0);
    Function<Box, String> subject = window -> "";

    Drawing(String svg, String description, int width, int height, List<Mark> marks) {
        this.svg = svg;
        this.description = description;
        this.width = width;
        this.height = height;
        this.marks = marks;
    }

    public String svg() {
        return svg;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** If the subject is too large to draw, the sentence that the picture shows in its place. */
    public @Nullable String refusal() {
        return refusal;
    }

    Drawing refusing(String sentence) {
        refusal = sentence;
        return this;
    }

    /**
     * Each page repeats what stands level with {@code corner} and what stands below it. None shows what is above it.
     *
     * @param subject says in words what a window on the picture shows
     */
    public Drawing withRulers(Box corner, Function<Box, String> subject) {
        this.corner = corner;
        this.subject = subject;
        return this;
    }

    /** Pieces no larger than this, which between them show each text and figure whole. */
    public List<Piece> cut(int pageWidth, int pageHeight) {
        return new PageCutter(this, pageWidth, pageHeight).pieces();
    }

    /** @param window the part of the whole that it shows, apart from the rulers */
    public record Piece(Drawing drawing, Box window, String subject) {}
}
