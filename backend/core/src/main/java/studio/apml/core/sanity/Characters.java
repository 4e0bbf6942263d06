package studio.apml.core.sanity;

import com.ibm.icu.text.SpoofChecker;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** Finds characters that make a text look like another. */
final class Characters {
    private static final String DIRECTION_MARKS =
            "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";
    private static final String LINE_SEPARATORS = "\u000B\f\u001C\u001D\u001E\u0085\u2028\u2029";
    private static final List<String> BUILT_IN =
            List.of("true", "false", "bool", "int", "nat", "real", "logic", "abs", "min", "max");

    private Characters() {}

    static List<Diagnostic> in(Tokens tokens) {
        List<Diagnostic> found = new ArrayList<>();
        if (!isPlain(tokens.source())) {
            invisible(tokens, found);
            lookAlikes(tokens, found);
        }
        return found;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' || (c < ' ' && c != '\n' && c != '\r' && c != '\t')) {
                return false;
            }
        }
        return true;
    }

    /** One warning for each line that has some. Outside a comment, a line separator is a blank like any other. */
    private static void invisible(Tokens tokens, List<Diagnostic> found) {
        String text = tokens.source();
        BitSet commented = new BitSet();
        tokens.comments().forEach(comment -> commented.set(comment.start(), comment.end()));
        List<Span> inLine = new ArrayList<>();
        for (int i = 0; i <= text.length() && found.size() < Limits.DIAGNOSTICS; i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (DIRECTION_MARKS.indexOf(c) >= 0 || (LINE_SEPARATORS.indexOf(c) >= 0 && commented.get(i))) {
                inLine.add(new Span(i, i + 1));
            } else if (Lines.isBreak(c) && !inLine.isEmpty()) {
                found.add(invisible(text, inLine));
                inLine = new ArrayList<>();
            }
        }
    }

    private static Diagnostic invisible(String text, List<Span> places) {
        char first = text.charAt(places.get(0).start());
        String effect = DIRECTION_MARKS.indexOf(first) >= 0
                ? "changes the direction of writing, so an editor may show this line in another order than it is read"
                : "ends a line in some editors, so what follows it looks like a part of the model but is comment";
        return Diagnostic.of(
                        Code.INVISIBLE_CHARACTER,
                        places.get(0),
                        "The invisible character " + code(first) + " " + effect)
                .withFix(new Fix(
                        "put a blank in place of each such character in this line",
                        places.stream().map(place -> new TextEdit(place, " ")).toList()));
    }

    /** Names in plain ASCII are told apart by any font for code. */
    private static void lookAlikes(Tokens tokens, List<Diagnostic> found) {
        Map<String, Span> names = new LinkedHashMap<>();
        for (int token = 0; token < tokens.count(); token++) {
            if (tokens.kind(token) == Token.NAME) {
                names.putIfAbsent(Normalizer.normalize(tokens.text(token), Normalizer.Form.NFC), tokens.span(token));
            }
        }
        if (names.keySet().stream().allMatch(Characters::isPlain)) {
            return;
        }
        SpoofChecker checker = new SpoofChecker.Builder().build();
        UnaryOperator<String> look = name -> checker.getSkeleton(Normalizer.normalize(name, Normalizer.Form.NFKC));
        Map<String, String> byLook = new HashMap<>();
        Stream.concat(BUILT_IN.stream(), names.keySet().stream().filter(Characters::isPlain))
                .forEach(name -> byLook.putIfAbsent(look.apply(name), name));
        names.forEach((name, place) -> {
            String twin = isPlain(name) ? null : byLook.putIfAbsent(look.apply(name), name);
            if (twin != null && found.size() < Limits.DIAGNOSTICS) {
                found.add(Diagnostic.of(
                                Code.LOOK_ALIKE_NAMES,
                                place,
                                "The name " + name + " looks like " + twin + ", but they are two names")
                        .withNote(difference(name, twin)));
            }
        });
    }

    private static String difference(String name, String twin) {
        int[] letters = name.codePoints().toArray();
        int at = Math.min(Arrays.mismatch(letters, twin.codePoints().toArray()), letters.length - 1);
        return "its character " + (at + 1) + " is " + code(letters[at]) + ", "
                + String.valueOf(Character.getName(letters[at])).toLowerCase(Locale.ROOT);
    }

    private static String code(int character) {
        return String.format(Locale.ROOT, "U+%04X", character);
    }
}
