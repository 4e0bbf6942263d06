package studio.apml.core.fuzz;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Effort;
import studio.apml.core.syntax.SourceText;

/**
 * A fuzzer's bytes, as a model and a supply of choices. Bytes that look like a model are one, and their hash makes the
 * choices. Other bytes are the choices themselves, of which the first picks a sample.
 */
final class Input {
    final String text;
    private final byte[] choices;
    private final Random afterwards;
    private int next;

    Input(byte[] bytes) {
        afterwards = new Random(Arrays.hashCode(bytes));
        String decoded = SourceText.decode(bytes) instanceof SourceText.Text source ? source.text() : "";
        boolean isModel = decoded.contains("Pattern");
        choices = isModel ? new byte[0] : bytes;
        text = isModel ? decoded : Samples.text(pick(Samples.NAMES));
    }

    int below(int bound) {
        int choice = 0;
        for (int range = 1; range < bound; range <<= 8) {
            choice = choice << 8 | (next < choices.length ? choices[next++] & 0xFF : afterwards.nextInt(256));
        }
        return choice % bound;
    }

    boolean oneIn(int count) {
        return below(count) == count - 1;
    }

    <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    <T> List<T> upTo(int most, Supplier<T> item) {
        return Stream.generate(item).limit(below(most + 1)).toList();
    }

    /** A hard question is answered with unknown, so that a run does not wait for it. */
    static Analysis analyse(String text) {
        return Analysis.of(text, new Effort(200_000, Duration.ofSeconds(20), () -> false));
    }
}
