package studio.apml.server.web;

import java.nio.charset.StandardCharsets;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The headers of a response that is a file. */
public final class Downloads {
    private Downloads() {}

    public static ResponseEntity.BodyBuilder text() {
        return ResponseEntity.ok().contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8));
    }

    /** A browser shows it, and saves it under this name when asked to. */
    public static ResponseEntity.BodyBuilder inline(String type, String name, String extension) {
        return named(ContentDisposition.inline(), type, name, extension);
    }

    public static ResponseEntity.BodyBuilder attachment(String type, String name, String extension) {
        return named(ContentDisposition.attachment(), type, name, extension);
    }

    private static ResponseEntity.BodyBuilder named(
            ContentDisposition.Builder disposition, String type, String name, String extension) {
        String file = name.replaceAll("[^\\p{L}\\p{N}_.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
        file = (file.isEmpty() ? "model" : file) + extension;
        boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(file);
        disposition.filename(file, ascii ? null : StandardCharsets.UTF_8);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition.build().toString());
    }
}
