package studio.apml.core.chart;

import org.jspecify.annotations.Nullable;

/**
 * A picture. {@code text} is one {@code svg} element, fit to stand in a page or to be a UTF-8 file of its own.
 *
 * @param refusal if the subject is too large to draw, the sentence that the picture shows in its place
 */
public record Svg(
        String text, int width, int height, @Nullable String refusal) {}
