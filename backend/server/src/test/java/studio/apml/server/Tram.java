package studio.apml.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ClassPathResource;

/** A proved model with every form of data and three layers: {@code stops}, {@code Bogie.brakes}, {@code Axle.holds}. */
public final class Tram {
    public static final String MODEL = read();

    /** The lowest proof fails. */
    public static final String WITH_A_GAP = MODEL.replace("using pad.grips", "using logic");

    private Tram() {}

    private static String read() {
        try {
            return new ClassPathResource("tram.pmodel").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
