package studio.apml.core.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An Isabelle method from a fixed list. An argument is a modifier from a fixed list, which ends in a colon, or the name
 * of a fact, perhaps with an index as in {@code conjE(2)}. A name may still spell a keyword, so a theory must quote it.
 */
public record Hint(String method, List<String> arguments) {
    static final List<String> METHODS = List.of(
            "simp",
            "auto",
            "blast",
            "metis",
            "meson",
            "force",
            "fastforce",
            "arith",
            "linarith",
            "presburger",
            "simp_all",
            "clarsimp",
            "fast",
            "algebra");
    private static final Set<String> MODIFIERS = Set.of("add:", "del:", "only:", "simp:", "intro:", "elim:", "dest:");
    private static final Pattern FACT = Pattern.compile("[A-Za-z][A-Za-z0-9_'.]{0,100}(\\([0-9]{1,3}\\))?");

    static Optional<Hint> read(String written) {
        boolean bracketed = written.length() > 1 && written.startsWith("(") && written.endsWith(")");
        String inner = bracketed ? written.substring(1, written.length() - 1) : written;
        List<String> words =
                List.of(inner.replace(" :", ":").replace(":", ": ").strip().split(" +", -1));
        List<String> arguments = words.subList(1, words.size());
        boolean harmless = METHODS.contains(words.get(0))
                && arguments.stream()
                        .allMatch(word ->
                                MODIFIERS.contains(word) || FACT.matcher(word).matches());
        return harmless ? Optional.of(new Hint(words.get(0), arguments)) : Optional.empty();
    }
}
