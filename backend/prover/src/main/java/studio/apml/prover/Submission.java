package studio.apml.prover;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import studio.apml.core.isar.Theory;

/** The text of a theory, and the theorems that it is expected to prove, named without the theory's own name. */
public record Submission(String text, List<String> facts) {
    private static final Pattern HEADER = Pattern.compile("^theory \"?\\w+\"?", Pattern.MULTILINE);
    private static final Pattern FACT = Pattern.compile("[A-Za-z][\\w'.]*");

    public Submission {
        facts = List.copyOf(facts);
        if (!HEADER.matcher(text).find()) {
            throw new IllegalArgumentException("The text has no line that starts with \"theory NAME\".");
        }
        // The audit writes these names into ML.
        if (!facts.stream().allMatch(fact -> FACT.matcher(fact).matches())) {
            throw new IllegalArgumentException("A theorem's name may hold only letters, digits and _ ' .");
        }
    }

    static Submission of(Theory theory) {
        return new Submission(
                theory.text(),
                theory.theorems().stream().map(Theory.Theorem::fact).toList());
    }

    /** The same lines under another theory name: a session can load each name only once. */
    String textNamed(String name) {
        return HEADER.matcher(text).replaceFirst(Matcher.quoteReplacement("theory " + name));
    }
}
