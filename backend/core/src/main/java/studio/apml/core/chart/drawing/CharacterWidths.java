package studio.apml.core.chart.drawing;

import java.text.Normalizer;

/** No character is wider than this in any face of {@link #FAMILY}, so text never needs a font to be laid out. */
final class CharacterWidths {
    static final String FAMILY = "'Inter Variable', Inter, Helvetica, Arial, 'Liberation Sans', sans-serif";

    /** In hundredths of the font size, from the space to the tilde. */
    private static final int[] REGULAR = {
        29, 29, 47, 64, 65, 99, 67, 30, 37, 37, 51, 67, 29, 46, 29, 37, 64, 56, 61, 62, 65, 60, 63, 57, 62, 63, 29, 31,
        67, 67, 67, 56, 102, 69, 67, 74, 73, 67, 62, 78, 75, 28, 58, 68, 57, 91, 76, 78, 67, 78, 73, 67, 65, 75, 69, 99,
        69, 68, 63, 37, 37, 37, 48, 56, 34, 57, 62, 58, 62, 59, 38, 62, 60, 25, 25, 55, 25, 88, 60, 60, 62, 62, 38, 53,
        33, 60, 57, 82, 55, 57, 56, 43, 34, 43, 67
    };

    private static final int[] BOLD = {
        28, 34, 53, 65, 66, 101, 73, 33, 38, 38, 54, 68, 32, 47, 32, 38, 66, 56, 63, 64, 67, 62, 64, 58, 65, 64, 34, 34,
        68, 68, 68, 62, 100, 73, 73, 74, 73, 67, 62, 78, 75, 28, 58, 73, 62, 93, 76, 78, 67, 78, 73, 67, 67, 74, 73,
        103, 72, 72, 66, 38, 38, 38, 59, 56, 36, 58, 63, 59, 63, 60, 39, 63, 62, 28, 28, 57, 28, 91, 62, 62, 63, 63, 40,
        56, 36, 62, 59, 84, 57, 59, 57, 46, 36, 46, 68
    };

    private CharacterWidths() {}

    /** In hundredths of the font size. Outside the Latin script the face is not known, so the answer is generous. */
    static int of(int character, boolean bold) {
        if (character >= ' ' && character <= '~') {
            return (bold ? BOLD : REGULAR)[character - ' '];
        }
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        int base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .charAt(0);
        if (base <= '~' && Character.isLetter(base)) {
            return of(base, bold) + 6;
        }
        if ("∧∨¬⇒≠≤≥".indexOf(character) >= 0) {
            return 90;
        }
        return Character.isBmpCodePoint(character) ? 112 : 150;
    }
}
