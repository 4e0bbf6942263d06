package studio.apml.core.fuzz;

import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The fuzz targets on a fixed handful of inputs. {@code -Dapml.fuzz.rounds=N} tries N times as many. */
class SeededFuzzTest {
    private static final int ROUNDS = Integer.getInteger("apml.fuzz.rounds", 1);

    @Test
    void parser() {
        run(60, ParserFuzzer::fuzzerTestOneInput);
    }

    @Test
    void formatter() {
        run(40, FormatterFuzzer::fuzzerTestOneInput);
    }

    @Test
    void edits() {
        run(40, EditFuzzer::fuzzerTestOneInput);
    }

    @Test
    void editsInLayers() {
        run(25, bytes -> EditFuzzer.edit(Samples.text("layered"), new Input(bytes)));
    }

    private static void run(int count, Consumer<byte[]> target) {
        Random random = new Random(1);
        for (int i = 0; i < count * ROUNDS; i++) {
            byte[] bytes = new byte[64];
            random.nextBytes(bytes);
            target.accept(bytes);
        }
    }
}
