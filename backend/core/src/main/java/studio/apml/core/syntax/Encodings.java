package studio.apml.core.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells a file's encoding from its byte-order mark, its zero bytes, or its failing to be UTF-8. */
final class Encodings {
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private static final Charset WESTERN = Charset.forName("windows-1252");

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
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sample / 4 && Math.min(zeros[0], zeros[1]) <= sample / 20) {
            Charset charset = zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            return checked(new String(bytes, charset), charset, false);
        }
        return narrow(bytes);
    }

    /** UTF-8, also if an editor that knew no better has put a few bytes of Windows-1252 into it. */
    private static SourceText narrow(byte[] bytes) {
        String western = new String(bytes, WESTERN);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(western.charAt(in.position()));
            in.get();
            strays++;
        }
        String text = out.flip().toString();
        if (strays == 0 || text.chars().filter(c -> c > 0x7F).count() > 2L * strays) {
            return checked(text, StandardCharsets.UTF_8, false);
        }
        // Bytes that Windows-1252 lacks are of some other code page. Read as Latin-1, they are saved again unchanged.
        return western.indexOf('\uFFFD') < 0
                ? checked(western, WESTERN, false)
                : checked(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false);
    }

    private static SourceText checked(String text, Charset charset, boolean marked) {
        return refusal(text)
                .<SourceText>map(SourceText.Refused::new)
                .orElseGet(() -> new SourceText.Text(text, charset, marked));
    }

    /** Why this is no text, if it is none. */
    static Optional<Diagnostic> refusal(String text) {
        int sample = Math.min(text.length(), 4096);
        long controls = text.chars()
                .limit(sample)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        if (text.startsWith("%PDF-") || (controls > 2 && controls > sample / 20)) {
            return Optional.of(
                    Diagnostic.of(Code.BINARY_FILE, Span.at(0), "This is a binary file, not the text of a model")
                            .withNote(
                                    "a model is plain text; from a word processor, save it as plain text or paste its content"));
        }
        int zero = text.indexOf(0);
        return zero < 0
                ? Optional.empty()
                : Optional.of(Diagnostic.of(
                                Code.BINARY_FILE,
                                Span.at(0),
                                "Line " + new Lines(text).line(zero) + " has a NUL character, as only binary files do")
                        .withNote("if this is the text of a model, remove that character"));
    }

    static Diagnostic tooLarge() {
        return Diagnostic.of(Code.LIMIT, Span.at(0), "The model is larger than the limit of 16 MB")
                .withNote("split it into several architectures");
    }
}
