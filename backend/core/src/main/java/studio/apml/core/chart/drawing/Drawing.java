package studio.apml.core.chart.drawing;

import org.jspecify.annotations.Nullable;

/**
 * A finished picture.
 *
 * @param refusal if the subject is too large to draw, the sentence that the picture shows in its place
 */
public record Drawing(
        String svg, int width, int height, @Nullable String refusal) {}
