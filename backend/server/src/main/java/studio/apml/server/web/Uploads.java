package studio.apml.server.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;

/** Reads what users send, up to the size of the largest model. */
public final class Uploads {
    public static final int MAX_BYTES = 16 << 20;

    private Uploads() {}

    public static byte[] read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge();
        }
        return bytes;
    }

    public static Refusal tooLarge() {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE, "model-too-large", "This is larger than the limit of 16 MB for a model.");
    }

    /** Names the place, and leaves out Jackson's own message, which speaks of our classes. */
    public static Refusal badJson(JacksonException failure) {
        String member = failure.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(Collectors.joining());
        String place = failure.getLocation() == null || failure.getLocation().getLineNr() < 1
                ? ""
                : " (line " + failure.getLocation().getLineNr() + ", column "
                        + failure.getLocation().getColumnNr() + ")";
        return Refusal.badRequest(
                "bad-json",
                member.isEmpty()
                        ? "The body is not the JSON that this route expects" + place + "."
                        : "The JSON has no valid value at $" + member + place + ".");
    }
}
