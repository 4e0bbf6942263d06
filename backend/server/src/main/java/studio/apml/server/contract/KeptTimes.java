package studio.apml.server.contract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives triggers and steps the named times of those that they replace, even if they were relabelled or moved. */
public final class KeptTimes {
    /** A trigger or a step. */
    public interface Timed {
        String label();

        String state();

        Timing timing();
    }

    /** What two have in common if one replaces the other. A part that is null does not count. */
    private record Likeness(
            @Nullable String scope,
            @Nullable String label,
            @Nullable String state,
            @Nullable List<Integer> numbers) {
        /** The closest first. */
        static Stream<Likeness> all(String scope, Timed one) {
            List<Integer> numbers = List.of(one.timing().time(), one.timing().last());
            return Stream.of(
                    new Likeness(scope, one.label(), one.state(), numbers),
                    new Likeness(scope, one.label(), null, numbers),
                    new Likeness(scope, null, one.state(), numbers),
                    new Likeness(scope, one.label(), one.state(), null),
                    new Likeness(null, null, one.state(), numbers));
        }
    }

    private final Map<Likeness, Timing> old = new HashMap<>();
    private final String contract;

    public KeptTimes(String contract, List<? extends Timed> triggers) {
        this.contract = contract;
        learn("", triggers);
    }

    private void learn(String scope, List<? extends Timed> all) {
        all.forEach(one -> Likeness.all(scope, one).forEach(likeness -> old.putIfAbsent(likeness, one.timing())));
    }

    public Timing ofTrigger(Timed trigger) {
        return of("", trigger, "the trigger ");
    }

    private Timing of(String scope, Timed sent, String kind) {
        return Likeness.all(scope, sent)
                .map(old::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(before -> sent.timing().keeping(before, "time", kind + sent.label() + " of " + contract))
                .orElseGet(sent::timing);
    }

    public static ProofDocument of(String contract, ProofDocument before, ProofDocument sent) {
        if (before.timings().noneMatch(one -> one.getValue().statesName())) {
            return sent;
        }
        KeptTimes kept = new KeptTimes(contract, List.of());
        kept.learn("", before);
        return kept.proof("", before, sent);
    }

    private void learn(String scope, ProofDocument proof) {
        learn(scope, proof.steps());
        proof.cases().forEach(one -> learn(scope + "/" + one.label(), one.proof()));
    }

    private ProofDocument proof(String scope, ProofDocument before, ProofDocument sent) {
        List<ProofDocument.Step> steps = sent.steps().stream()
                .map(step -> step.with(of(scope, step, "the step ")))
                .toList();
        ProofDocument.Split split = sent.split();
        if (split == null) {
            return new ProofDocument(steps, null);
        }
        List<ProofDocument.Case> cases = split.cases().stream()
                .map(one -> new ProofDocument.Case(
                        one.label(),
                        one.condition(),
                        proof(scope + "/" + one.label(), replaced(before, one, split), one.proof())))
                .toList();
        Timing timing = split.timing();
        Timing earlier = before.split() == null ? null : before.split().timing();
        String name = timing == null || earlier == null
                ? split.timeName()
                : timing.keeping(earlier, "time", "the cases of " + contract).timeName();
        return new ProofDocument(
                steps, new ProofDocument.Split(split.either(), split.time(), name, split.references(), cases));
    }

    /** By its label, or else by its condition, or else by its place. */
    private static ProofDocument replaced(ProofDocument before, ProofDocument.Case one, ProofDocument.Split split) {
        return Stream.of(
                        before.cases().stream().filter(other -> other.label().equals(one.label())),
                        before.cases().stream()
                                .filter(other -> one.condition() != null
                                        && one.condition().equals(other.condition())),
                        before.cases().stream().skip(split.cases().indexOf(one)))
                .flatMap(candidates -> candidates)
                .findFirst()
                .map(ProofDocument.Case::proof)
                .orElse(ProofDocument.EMPTY);
    }
}
