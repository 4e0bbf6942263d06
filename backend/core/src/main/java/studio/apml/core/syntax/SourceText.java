package studio.apml.core.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A model file, read in whichever encoding it was saved. Line breaks stay as they are. */
public sealed interface SourceText {
    record Text(String text, Charset charset, boolean byteOrderMark) implements SourceText {
        /** A new text as the file would hold it; in UTF-8 if the file's encoding lacks one of its characters. */
        public byte[] encode(String changed) {
            if (!charset.newEncoder().canEncode(changed)) {
                return changed.getBytes(StandardCharsets.UTF_8);
            }
            return (byteOrderMark ? "\uFEFF" + changed : changed).getBytes(charset);
        }
    }

    /** The bytes are too many, or no text. An empty file is a text. */
    record Refused(Diagnostic diagnostic) implements SourceText {}

    static SourceText decode(byte[] bytes) {
        return Encodings.decode(bytes);
    }
}
