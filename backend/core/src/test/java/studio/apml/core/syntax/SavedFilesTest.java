package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.fuzz.Samples;

/** Files as people save them give the same result. */
class SavedFilesTest {
    private static final String MODEL =
            Samples.text("crossing").replace("Barrier", "Barrière").replace("by cable", "câblé – 5 €");

    private static SourceText.Text read(byte[] bytes) {
        return (SourceText.Text) SourceText.decode(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anEncodingIsRecognisedAndKept(Charset charset, boolean marked) {
        byte[] saved = ((marked ? "\uFEFF" : "") + MODEL).getBytes(charset);
        assertThat(read(saved).text()).isEqualTo(MODEL);
        assertThat(read(saved).encode(MODEL)).isEqualTo(saved);
    }

    @Test
    void oneLetterOfWindows1252DoesNotSpoilAFileInUtf8() {
        byte[] saved = (MODEL + "// caf?").getBytes(StandardCharsets.UTF_8);
        saved[saved.length - 1] = (byte) 0xE9;
        assertThat(read(saved).text()).isEqualTo(MODEL + "// café");
    }

    @Test
    void commentsInAnotherCodePageAreSavedAgainUnchanged() {
        byte[] saved = "Pattern P { } // 踏切、遮断機。".getBytes(Charset.forName("Shift_JIS"));
        assertThat(read(saved).encode(read(saved).text())).isEqualTo(saved);
    }

    @Test
    void aNulCharacterIsNamedWithItsLine() {
        assertThat(Models.firstError(MODEL.replace("held", "held\0")).message()).startsWith("Line 125 has a NUL");
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNotLost() {
        SourceText.Text source = read(MODEL.getBytes(Charset.forName("windows-1252")));
        assertThat(read(source.encode(MODEL + "// ∧")).text()).isEqualTo(MODEL + "// ∧");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eachKindOfLineBreakCountsOnceAndEndsAComment(String lineBreak) {
        String text = MODEL.replace("\n", lineBreak).replace("using announced", "using /*𝒳*/ anounced");
        int start = Models.firstError(text).span().start();
        assertThat(List.of(new Lines(text).line(start), new Lines(text).column(start)))
                .containsExactly(124, 67);
        assertThat(Analysis.of(Models.fixed(text)).isAllProved()).isTrue();
    }

    @Test
    void whatAWordProcessorPutsInIsRead() {
        String pasted = MODEL.replace(" ", "\u00A0")
                .replace("\"simp\"", "“simp”")
                .replace("= -v", "= –v")
                .replace("2..4", "2…4")
                .replace("CType\u00A0Barrière", "CType\u00A0Barrie\u0300re\u200B");
        Analysis analysis = Analysis.of(pasted);
        assertThat(analysis.isAllProved()).isTrue();
        assertThat(analysis.diagnostics()).noneMatch(warning -> warning.code() == Code.HINT_IGNORED);
    }

    @Test
    void anEmptyOrBinaryFileSaysSo() {
        assertThat(Models.codes(read(new byte[0]).text())).containsExactly("empty-file");
        assertThat(Models.firstError(" // to do\n").message()).isEqualTo("The file is empty but for comments");
        for (String start :
                List.of("PK\3\4\24\0\6\0word/document.xml", "%PDF-1.7\n", "\u0089PNG\r\n\32\n\0\0\0\rIHDR")) {
            assertThat(SourceText.decode(start.getBytes(StandardCharsets.ISO_8859_1)))
                    .isInstanceOfSatisfying(
                            SourceText.Refused.class,
                            refused -> assertThat(refused.diagnostic().code()).isEqualTo(Code.BINARY_FILE));
        }
    }
}
