package studio.apml.server.history;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Meaning.Declaration;
import studio.apml.core.meaning.Meaning.ProofLine;
import studio.apml.core.meaning.Pairing;
import studio.apml.core.meaning.Part;
import studio.apml.core.syntax.Code;

/** How two revisions differ in meaning, and as a unified diff. */
record Comparison(int from, int to, List<VerdictChange> verdicts, List<DeclarationChange> declarations, String diff) {
    enum Change {
        ADDED,
        REMOVED,
        CHANGED,
        RENAMED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A verdict is absent where the contract does not exist. The two are the same where only a gap in a layer below has
     * opened or closed.
     *
     * @param because the changed declarations that the contract rests on, itself among them
     * @param doubts the codes of the warnings that stand beside the later verdict; absent if there are none
     */
    record VerdictChange(
            String contract,
            @Nullable String before,
            @Nullable String after,
            List<Part> because,
            @Nullable List<String> doubts,
            @Nullable String description) {}

    /** {@code before} and {@code after} are both absent if only the proof changed. */
    record DeclarationChange(
            Part part,
            Change change,
            @Nullable String before,
            @Nullable String after,
            List<StepChange> steps) {
        public List<TextDifference.Row> lines() {
            return Comparison.lines(before, after);
        }
    }

    record StepChange(
            String step,
            @Nullable String formerly,
            Change change,
            @Nullable String before,
            @Nullable String after) {
        public List<TextDifference.Row> lines() {
            return Comparison.lines(before, after);
        }
    }

    static List<DeclarationChange> declarations(Meaning before, Meaning after) {
        Declaration nothing = new Declaration("", List.of(), Set.of());
        List<DeclarationChange> changes = new ArrayList<>();
        for (Part part :
                union(after.declarations().keySet(), before.declarations().keySet())) {
            if (Objects.equals(before.textOf(part), after.textOf(part))
                    || (repeatsAGoal(part, before) && repeatsAGoal(part, after))) {
                continue;
            }
            String was = before.get(part).map(Declaration::statement).orElse(null);
            String is = after.get(part).map(Declaration::statement).orElse(null);
            boolean same = Objects.equals(was, is);
            changes.add(new DeclarationChange(
                    part,
                    was == null ? Change.ADDED : is == null ? Change.REMOVED : Change.CHANGED,
                    same ? null : was,
                    same ? null : is,
                    steps(before.get(part).orElse(nothing), after.get(part).orElse(nothing))));
        }
        changes.sort(Comparator.comparing(change -> change.part().kind(), Comparator.reverseOrder()));
        return changes;
    }

    static List<VerdictChange> verdicts(Meaning before, Verdicts were, Meaning after, Verdicts are) {
        List<VerdictChange> changes = new ArrayList<>();
        for (String contract : union(are.contracts(), were.contracts())) {
            if (!Objects.equals(were.of(contract), are.of(contract))
                    || hasGap(were, contract) != hasGap(are, contract)) {
                List<Part> because = union(are.grounds(contract, after), were.grounds(contract, before)).stream()
                        .filter(part -> !Objects.equals(before.textOf(part), after.textOf(part)))
                        .toList();
                boolean inBoth = were.of(contract) != null && are.of(contract) != null;
                changes.add(new VerdictChange(
                        contract,
                        were.of(contract),
                        are.of(contract),
                        inBoth ? because : List.of(),
                        are.doubtsAbout(contract).isEmpty() ? null : are.doubtsAbout(contract),
                        after.descriptions().get(contract)));
            }
        }
        return changes;
    }

    private static boolean hasGap(Verdicts verdicts, String contract) {
        return verdicts.doubtsAbout(contract).contains(Code.RESTS_ON_UNPROVED.id());
    }

    /** A subsystem's contract is there twice: as it is seen from outside, and as a goal with its proof. */
    private static boolean repeatsAGoal(Part part, Meaning meaning) {
        return part.kind() == Part.Kind.COMPONENT_CONTRACT
                && (meaning.get(part).isEmpty()
                        || meaning.get(Part.goal(part.name())).isPresent());
    }

    private static List<StepChange> steps(Declaration before, Declaration after) {
        Map<ProofLine, ProofLine> became = Pairing.ofSteps(before, after);
        Map<ProofLine, ProofLine> origins = new HashMap<>();
        became.forEach((old, line) -> origins.put(line, old));
        List<StepChange> changes = new ArrayList<>();
        for (ProofLine line : after.proof()) {
            ProofLine old = origins.get(line);
            if (old == null) {
                changes.add(new StepChange(line.id(), null, Change.ADDED, null, line.text()));
            } else if (old.text().equals(line.text()) && !old.id().equals(line.id())) {
                changes.add(new StepChange(line.id(), old.id(), Change.RENAMED, null, null));
            } else if (!old.equals(line)) {
                String formerly = old.id().equals(line.id()) ? null : old.id();
                changes.add(new StepChange(line.id(), formerly, Change.CHANGED, old.text(), line.text()));
            }
        }
        before.proof().stream()
                .filter(old -> !became.containsKey(old))
                .forEach(old -> changes.add(new StepChange(old.id(), null, Change.REMOVED, old.text(), null)));
        return changes;
    }

    private static List<TextDifference.Row> lines(@Nullable String before, @Nullable String after) {
        return new TextDifference(Objects.toString(before, ""), Objects.toString(after, "")).rows();
    }

    private static <T> Set<T> union(Collection<T> first, Collection<T> second) {
        Set<T> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }
}
