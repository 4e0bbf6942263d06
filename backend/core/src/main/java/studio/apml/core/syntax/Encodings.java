package studio.apml.core.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Tells a file's encoding from its byte-order mark, its zero bytes, or its failing to be UTF-8. */
final class Encodings {
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Encodings() {}

    static SourceText decode(byte[] bytes) {
        if (bytes.length > Limits.MODEL_BYTES) {
            return new SourceText.Refused(tooLarge());
        }
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return checked(new String(bytes, mark.length, bytes.length - mark.length, charset), charset, true);
            }
        }
        Charset charset = unmarked(bytes);
        return checked(new String(bytes, charset), charset, false);
    }

    private static Charset unmarked(byte[] bytes) {
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) <= sample / 20) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }

    private static SourceText checked(String text, Charset charset, boolean marked) {
        return isBinary(text) ? new SourceText.Refused(binary()) : new SourceText.Text(text, charset, marked);
    }

    static boolean isBinary(String text) {
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF-")) {
            return true;
        }
        int sample = Math.min(text.length(), 4096);
        long controls = text.chars()
                .limit(sample)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        return controls > 2 && controls > sample / 20;
    }

    static Diagnostic binary() {
        return Diagnostic.of(Code.BINARY_FILE, Span.at(0), "This is a binary file, not the text of a model")
                .withNote("a model is plain text; from a word processor, save it as plain text or paste its content");
    }

    static Diagnostic tooLarge() {
        return Diagnostic.of(Code.LIMIT, Span.at(0), "The model is larger than the limit of 16 MB")
                .withNote("split it into several architectures");
    }
}
