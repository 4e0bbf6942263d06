package studio.apml.core.chart.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Breaks text where a reader of formulas would: between conjuncts first, inside a name last. */
final class LineBreaker {
    /** From the worst place for a break to the best. */
    private enum Joint {
        LETTERS,
        CAMEL_CASE,
        UNDERSCORE,
        BRACKET,
        SPACE,
        COMPARISON,
        CONNECTIVE,
        BETWEEN_PARENTHESES,
        THEN,
        ELSE
    }

    private final int[] characters;
    private final Style[] styles;

    /** The width of all before each character, in hundredths of a pixel. */
    private final int[] offsets;

    /** How many parentheses are open at each character. It is only counted where choices or equivalences nest formulas. */
    private final int[] depths;

    LineBreaker(Text text) {
        int most = text.fragments().stream()
                .mapToInt(fragment -> fragment.text().length())
                .sum();
        int[] read = new int[most];
        styles = new Style[most];
        offsets = new int[most + 1];
        int count = 0;
        for (Text.Fragment fragment : text.fragments()) {
            for (int i = 0; i < fragment.text().length(); i += Character.charCount(read[count++])) {
                read[count] = fragment.text().codePointAt(i);
                styles[count] = fragment.style();
                int width = read[count] == '\n'
                        ? 0
                        : CharacterWidths.of(read[count], fragment.style().bold());
                offsets[count + 1] = offsets[count] + width * fragment.style().size();
            }
        }
        characters = Arrays.copyOf(read, count);
        depths = new int[count + 1];
        if (text.fragments().stream().anyMatch(LineBreaker::nests)) {
            for (int i = 0; i < count; i++) {
                depths[i + 1] = depths[i] + (read[i] == '(' ? 1 : read[i] == ')' ? -1 : 0);
            }
        }
    }

    private static boolean nests(Text.Fragment fragment) {
        return fragment.style().equals(Style.KEYWORD) || fragment.text().contains("⇔");
    }

    Paragraph at(int width) {
        List<Text> lines = new ArrayList<>();
        int widest = 0;
        int lineHeight = 0;
        for (int start = skipBlanks(0); start < characters.length; ) {
            int end = endOfLine(start, width);
            lines.add(slice(start, trimmed(start, end)));
            widest = Math.max(widest, width(start, end));
            lineHeight = Math.max(lineHeight, styles[start].lineHeight());
            start = skipBlanks(end);
        }
        return new Paragraph(lines, widest, lineHeight);
    }

    int widestWord() {
        int widest = 0;
        for (int start = 0, end = 1; end <= characters.length; end++) {
            if (end == characters.length || joint(end) != Joint.LETTERS) {
                widest = Math.max(widest, width(start, end));
                start = end;
            }
        }
        return widest;
    }

    /** A better joint wins over a fuller line, as long as it fills a fair part of the line. */
    private int endOfLine(int start, int width) {
        int best = start + 1;
        for (int end = start + 1; width(start, end) <= width; end++) {
            if (end == characters.length || characters[end] == '\n') {
                return end;
            }
            Joint held = joint(best);
            int share = held.compareTo(Joint.CONNECTIVE) >= 0 ? 25 : 45;
            boolean tooShort = joint(end) != Joint.LETTERS && width(start, best) * 100 < width * share;
            if (tooShort || isNoWorse(end, best)) {
                best = end;
            }
        }
        return best;
    }

    private boolean isNoWorse(int index, int other) {
        boolean betweenFormulas =
                joint(index).compareTo(Joint.CONNECTIVE) >= 0 && joint(other).compareTo(Joint.CONNECTIVE) >= 0;
        return betweenFormulas && depths[index] != depths[other]
                ? depths[index] < depths[other]
                : joint(index).compareTo(joint(other)) >= 0;
    }

    private Joint joint(int index) {
        int before = characters[index - 1];
        int after = characters[index];
        if (before == ' ' || before == '\n') {
            if (styles[index].equals(Style.KEYWORD) && (after == 't' || after == 'e')) {
                return after == 't' ? Joint.THEN : Joint.ELSE;
            }
            if ("∧∨⇒⇔".indexOf(after) >= 0) {
                boolean closes = index > 1 && characters[index - 2] == ')';
                boolean opens = index + 2 < characters.length && characters[index + 2] == '(';
                return closes || opens || after == '⇔' ? Joint.BETWEEN_PARENTHESES : Joint.CONNECTIVE;
            }
            return "=≠<≤>≥".indexOf(after) >= 0 ? Joint.COMPARISON : Joint.SPACE;
        }
        if (after == '[' && index + 1 < characters.length && characters[index + 1] != ']') {
            return Joint.BRACKET;
        }
        if ((before == '_' || before == '.') && Character.isLetter(after)) {
            return Joint.UNDERSCORE;
        }
        boolean endsAcronym = Character.isUpperCase(before)
                && index + 1 < characters.length
                && Character.isLowerCase(characters[index + 1]);
        return Character.isUpperCase(after) && (Character.isLowerCase(before) || endsAcronym)
                ? Joint.CAMEL_CASE
                : Joint.LETTERS;
    }

    /** Rounded up, with a hundredth to spare for kerning. */
    private int width(int start, int end) {
        return (offsets[trimmed(start, end)] - offsets[start] + 98) / 99;
    }

    private int trimmed(int start, int end) {
        int last = end;
        while (last > start && characters[last - 1] <= ' ') {
            last--;
        }
        return last;
    }

    private int skipBlanks(int from) {
        int index = from;
        while (index < characters.length && characters[index] <= ' ') {
            index++;
        }
        return index;
    }

    private Text slice(int start, int end) {
        List<Text.Fragment> fragments = new ArrayList<>();
        for (int from = start, to = start + 1; to <= end; to++) {
            if (to == end || !styles[to].equals(styles[from])) {
                fragments.add(new Text.Fragment(new String(characters, from, to - from), styles[from]));
                from = to;
            }
        }
        return new Text(fragments);
    }
}
