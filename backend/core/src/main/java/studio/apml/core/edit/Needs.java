package studio.apml.core.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Proof;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.syntax.printing.Times;

/** What the results of some steps rest on, and at which times. The steps are traced from the last to the first. */
final class Needs {
    record Stretch(int from, int to) {
        Stretch with(Stretch other) {
            return new Stretch(Math.min(from, other.from), Math.max(to, other.to));
        }
    }

    private final Map<Claim, Stretch> needed = new LinkedHashMap<>();
    private final Map<Claim, Set<Claim>> premises = new HashMap<>();
    private int start;

    Needs(int end) {
        start = end;
    }

    void add(Claim claim, int from, int to) {
        needed.merge(claim, new Stretch(from, to), Stretch::with);
        start = Math.min(start, from);
    }

    /** If the step is needed, so are its premises. */
    void trace(CheckedStep checked) {
        Claim claim = checked.step().claim();
        Stretch times = needed.get(claim);
        if (times == null) {
            return;
        }
        Set<Claim> cited = new HashSet<>();
        premises.put(claim, cited);
        for (Derivation.Inference inference :
                checked.inferences().subList(times.from - claim.from(), times.to - claim.from() + 1)) {
            if (inference.rule() instanceof Derivation.Apply apply) {
                start = Math.min(start, apply.start());
            }
            for (Derivation.Premise premise : inference.premises()) {
                Derivation.Fact fact = premise.fact();
                cited.add(fact.claim());
                add(fact.claim(), fact.time(), fact.time());
            }
        }
    }

    int start() {
        return start;
    }

    Set<Claim> claims() {
        return Collections.unmodifiableSet(needed.keySet());
    }

    boolean isTraced(Proof.Step step) {
        return premises.containsKey(step.claim());
    }

    /** What no traced step gives, the earliest first. */
    Stream<Claim> fromOutside() {
        return needed.keySet().stream()
                .filter(claim -> !premises.containsKey(claim))
                .sorted(Comparator.<Claim>comparingInt(claim -> timesOf(claim).from)
                        .thenComparingInt(claim -> claim.span().start()));
    }

    Stream<Proof.Reference> usedReferences(Proof.Step traced) {
        Set<Claim> cited = Objects.requireNonNull(premises.get(traced.claim()));
        return traced.references().stream().filter(reference -> cited.contains(reference.claim()));
    }

    Stretch timesOf(Claim claim) {
        return Objects.requireNonNull(needed.get(claim));
    }

    Times sinceStart(Claim claim) {
        return Times.of(timesOf(claim).from - start, timesOf(claim).to - start);
    }
}
