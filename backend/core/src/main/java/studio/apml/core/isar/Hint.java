package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's {@code by} hint that is safe to hand to Isabelle: one method from a fixed list, with fact names as its
 * arguments. It is printed from its parts, never copied from the text.
 */
public final class Hint {
    private static final Set<String> SIMPLIFIER = Set.of("add:", "only:", "del:");
    private static final Set<String> CLASSICAL = Set.of("intro:", "elim:", "dest:");
    private static final Set<String> BOTH = Set.of("simp:", "simp add:", "simp del:", "intro:", "elim:", "dest:");

    /** Each method with the words that may introduce its facts; the empty word lets facts follow it directly. */
    private static final Map<String, Set<String>> METHODS = Map.ofEntries(
            Map.entry("simp", SIMPLIFIER),
            Map.entry("simp_all", SIMPLIFIER),
            Map.entry("auto", BOTH),
            Map.entry("force", BOTH),
            Map.entry("fastforce", BOTH),
            Map.entry("blast", CLASSICAL),
            Map.entry("fast", CLASSICAL),
            Map.entry("metis", Set.of("")),
            Map.entry("meson", Set.of("")),
            Map.entry("arith", Set.of()),
            Map.entry("linarith", Set.of()),
            Map.entry("presburger", Set.of()),
            Map.entry("argo", Set.of()),
            Map.entry("algebra", Set.of()));

    private static final String NAME = "[A-Za-z][A-Za-z0-9_']{0,99}";
    private static final Pattern WORD = Pattern.compile(
            "\\s*(?:((?:simp\\s+)?[a-z]+)\\s*:|(" + NAME + "(?:\\." + NAME + "){0,4})(\\([1-9][0-9]{0,2}\\))?)");
    private static final int MAX_LENGTH = 1_000;

    /** Facts with the word that introduces them. */
    private record Section(String word, List<String> facts) {}

    private final String method;
    private final List<Section> sections;

    private Hint(String method, List<Section> sections) {
        this.method = method;
        this.sections = sections;
    }

    /** The methods that a hint may name, in alphabetical order. */
    public static List<String> methods() {
        return METHODS.keySet().stream().sorted().toList();
    }

    /** Empty for any text that is not such a method. */
    public static Optional<Hint> parse(String text) {
        String body = text.strip();
        if (body.startsWith("(") && body.endsWith(")")) {
            body = body.substring(1, body.length() - 1).strip();
        }
        String method = body.split("\\s", 2)[0];
        Set<String> allowed = METHODS.get(method);
        if (allowed == null || body.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        List<Section> sections = new ArrayList<>();
        Matcher word = WORD.matcher(body);
        for (int at = method.length(); at < body.length(); at = word.end()) {
            if (!word.region(at, body.length()).lookingAt()) {
                return Optional.empty();
            }
            if (word.group(1) != null) {
                sections.add(new Section(word.group(1).replaceAll("\\s+", " ") + ":", new ArrayList<>()));
                continue;
            }
            if (sections.isEmpty()) {
                sections.add(new Section("", new ArrayList<>()));
            }
            // Unquoted, a name such as sorry would be read as a command.
            String fact = '"' + word.group(2) + '"' + (word.group(3) == null ? "" : word.group(3));
            sections.get(sections.size() - 1).facts().add(fact);
        }
        boolean wellFormed = sections.stream()
                .allMatch(section ->
                        allowed.contains(section.word()) && !section.facts().isEmpty());
        return wellFormed ? Optional.of(new Hint(method, sections)) : Optional.empty();
    }

    /** The method as Isabelle reads it, without brackets around it. */
    String method() {
        List<String> words = new ArrayList<>(List.of(method));
        for (Section section : sections) {
            if (!section.word().isEmpty()) {
                words.add(section.word());
            }
            words.addAll(section.facts());
        }
        return String.join(" ", words);
    }
}
