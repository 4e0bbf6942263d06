package studio.apml.core.meaning;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Habit;

/**
 * What a revision says, declaration by declaration, with names resolved. Layout, comments, dialect, Isabelle hints and
 * the order of declarations leave no trace in it. It is never stored, so its wording may change between versions.
 *
 * <p>No declaration uses anything inside one of its parts, so what a goal uses ends at the border of its layer.
 *
 * @param descriptions by the ids of their contracts, whose statements have them too
 * @param habit that of the model's text, whichever habit the declarations are worded in
 */
public record Meaning(Map<Part, Declaration> declarations, Map<String, String> descriptions, Habit habit) {
    /**
     * @param statement all of it but its proof
     * @param uses the declarations that its statement and proof name
     */
    public record Declaration(String statement, List<ProofLine> proof, Set<Part> uses) {
        public String text() {
            return statement
                    + proof.stream()
                            .map(line -> "\n" + line.id() + ": " + line.text())
                            .collect(Collectors.joining());
        }

        public Optional<ProofLine> line(String id) {
            return proof.stream().filter(line -> line.id().equals(id)).findFirst();
        }
    }

    /** A step, or the head of a split or of a case. {@code id} is as on the chart: {@code s1}, {@code fast/s1}. */
    public record ProofLine(String id, String time, String state, String rationale, String text) {
        public boolean isStep() {
            return !time.isEmpty();
        }
    }

    /** It needs no solver. Of a faulty declaration it has what could be read. */
    public static Meaning of(String text) {
        return of(text, Habit.BRACKETS);
    }

    /** Worded for a reader with this habit. Only meanings with the same wording can be compared. */
    public static Meaning of(String text, Habit wording) {
        return MeaningReader.read(text, wording);
    }

    /** The declaration that has this {@link Part#subject}. Of a subsystem's contract, the one with the proof. */
    public Optional<Part> find(String subject) {
        Stream<Part> candidates = subject.contains(" ")
                ? declarations.keySet().stream().filter(part -> part.subject().equals(subject))
                : Stream.of(Part.goal(subject), new Part(Part.Kind.COMPONENT_CONTRACT, subject));
        return candidates.filter(declarations::containsKey).findFirst();
    }

    public Optional<Declaration> get(Part part) {
        return Optional.ofNullable(declarations.get(part));
    }

    /** Null if there is no such declaration. */
    public @Nullable String textOf(Part part) {
        return get(part).map(Declaration::text).orElse(null);
    }

    /** These declarations, and all that they name, directly or not. */
    public Set<Part> withAllUsed(Collection<Part> start) {
        Set<Part> found = new LinkedHashSet<>();
        Deque<Part> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            Part part = waiting.remove();
            if (found.add(part)) {
                get(part).ifPresent(declaration -> waiting.addAll(declaration.uses()));
            }
        }
        return found;
    }
}
