package studio.apml.server.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.SourceText;
import studio.apml.server.web.Refusal;
import studio.apml.server.web.Uploads;

/** Turns what users send into the text of a model. A declared charset is ignored: tools often get it wrong. */
public final class Sources {
    private Sources() {}

    public static String read(InputStream file) throws IOException {
        return decode(Uploads.read(file));
    }

    public static String decode(byte[] file) {
        if (file.length > Uploads.MAX_BYTES) {
            throw Uploads.tooLarge();
        }
        SourceText source = SourceText.decode(file);
        if (source instanceof SourceText.Text text) {
            return text.text();
        }
        Diagnostic reason = ((SourceText.Refused) source).diagnostic();
        throw new Refusal(
                HttpStatus.UNPROCESSABLE_CONTENT,
                reason.code().id(),
                reason.message() + reason.notes().stream().map("; "::concat).reduce("", String::concat) + ".");
    }

    /** Holds a text that came as a string, or from an edit, to what a file may be. */
    public static String checked(String text) {
        if (text.length() > Uploads.MAX_BYTES) {
            throw Uploads.tooLarge();
        }
        return decode(text.getBytes(StandardCharsets.UTF_8));
    }
}
