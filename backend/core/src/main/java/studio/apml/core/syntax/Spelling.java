package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** "Did you mean". */
public final class Spelling {
    private static final int CANDIDATES_TRIED = 5000;

    private Spelling() {}

    /** Adds the nearest candidate, if one is near, as a note and as a fix that replaces the diagnostic's span. */
    public static Diagnostic suggest(Diagnostic diagnostic, String written, Iterable<String> candidates) {
        String best = null;
        int least = Math.min(4, Math.max(1, (written.length() - written.indexOf('.')) / 3)) + 1;
        String wanted = written.toLowerCase(Locale.ROOT);
        int tried = 0;
        for (String candidate : candidates) {
            if (least == 0 || tried++ == CANDIDATES_TRIED) {
                break;
            }
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT), least - 1);
            if (distance >= 0 && !candidate.equals(written)) {
                best = candidate;
                least = distance;
            }
        }
        return best == null
                ? diagnostic
                : diagnostic
                        .withNote("did you mean " + best + "?")
                        .withFix("write " + best, new TextEdit(diagnostic.span(), best));
    }

    /** Whether the written word could be a slip for the keyword, in its capitals too. */
    public static boolean isNear(String written, String keyword) {
        return !written.equals(keyword)
                && distance(
                                written.toLowerCase(Locale.ROOT),
                                keyword.toLowerCase(Locale.ROOT),
                                keyword.length() > 5 ? 2 : 1)
                        >= 0;
    }

    /** Negative when further apart than {@code most}. Two neighbours in the wrong order are one slip. */
    private static int distance(String one, String other, int most) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        boolean swapped = at >= 0
                && one.length() == other.length()
                && at + 1 < one.length()
                && one.charAt(at) == other.charAt(at + 1)
                && one.charAt(at + 1) == other.charAt(at)
                && one.endsWith(other.substring(at + 2));
        return swapped && most > 0 ? 1 : new LevenshteinDistance(most).apply(one, other);
    }

    /** For quoting a user's text in a message. */
    public static String shortened(String text) {
        return text.length() <= 60 ? text : text.substring(0, text.offsetByCodePoints(0, 29)) + "…";
    }

    /** {@code a}, {@code a and b}, {@code a, b and c}; a long list is cut. */
    public static String listed(Collection<?> items) {
        List<String> words =
                new ArrayList<>(items.stream().limit(8).map(String::valueOf).toList());
        if (items.size() > words.size()) {
            words.add(Limits.spelt(items.size() - words.size()) + " more");
        }
        int last = words.size() - 1;
        return last <= 0
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
