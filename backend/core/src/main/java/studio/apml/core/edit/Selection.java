package studio.apml.core.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.printing.Unwritable;

/**
 * Steps of one block that can stand as one: all that the rest of the proof takes from them is said at the same time.
 *
 * @param steps in the order of the text, without those that only name a value
 * @param results those whose states the one step takes over
 * @param place the step that the one step replaces
 */
record Selection(Proof block, List<CheckedStep> steps, List<Claim> results, Claim place) {
    static Selection of(Outcome outcome, List<String> ids) {
        Set<String> wanted = new HashSet<>(ids);
        List<CheckedStep> steps = outcome.steps().stream()
                .filter(checked -> wanted.remove(checked.step().id()))
                .filter(checked -> checked.step().syntax().introduces() == null)
                .toList();
        if (steps.isEmpty()) {
            throw new Unwritable("Select the steps that the lemma is to prove");
        }
        String scope = steps.get(0).step().claim().scope();
        steps.forEach(checked -> refuseUnfit(checked, scope));
        Proof block = Objects.requireNonNull(outcome.goal().proof())
                .blocks()
                .filter(one -> one.steps().stream()
                        .anyMatch(step -> step == steps.get(0).step()))
                .findFirst()
                .orElseThrow();
        Set<Claim> selected =
                steps.stream().map(checked -> checked.step().claim()).collect(Collectors.toSet());
        Map<Claim, Citer> citers = citers(block, selected);
        List<Claim> results = results(steps, citers, outcome.contract().duration());
        return new Selection(block, steps, results, place(steps, selected, citers.values()));
    }

    private static void refuseUnfit(CheckedStep checked, String scope) {
        Proof.Step step = checked.step();
        if (!step.claim().scope().equals(scope)) {
            throw new Unwritable("The steps of a lemma must come from one case");
        }
        if (checked.status() != CheckedStep.Status.VALID) {
            throw new Unwritable(step.label() + " is not valid, so a lemma with it would not be proved; mend it first");
        }
        if (step.rationale() instanceof Rationale.Cited cited
                && cited.contract().either() != null) {
            throw new Unwritable(step.label() + " uses the alternative " + cited.contract()
                    + ", which holds only in this case, and a lemma holds everywhere");
        }
    }

    /** A step or split that is not selected. */
    private record Citer(String name, int offset) {}

    /** The first that cites each selected step. */
    private static Map<Claim, Citer> citers(Proof block, Set<Claim> selected) {
        Map<Claim, Citer> citers = new HashMap<>();
        block.blocks().forEach(inner -> {
            for (Proof.Step step : inner.steps()) {
                if (!selected.contains(step.claim())) {
                    Citer citer = new Citer(step.label(), step.claim().span().start());
                    step.references().forEach(reference -> citers.putIfAbsent(reference.claim(), citer));
                }
            }
            Proof.Split split = inner.split();
            if (split != null) {
                Citer citer =
                        new Citer("the split into cases", split.syntax().span().start());
                split.references().forEach(reference -> citers.putIfAbsent(reference.claim(), citer));
            }
        });
        citers.keySet().retainAll(selected);
        return citers;
    }

    private static List<Claim> results(List<CheckedStep> steps, Map<Claim, Citer> citers, int duration) {
        Set<Claim> citedInside = new HashSet<>();
        steps.forEach(checked -> checked.step().references().forEach(reference -> citedInside.add(reference.claim())));
        List<Claim> claims =
                steps.stream().map(checked -> checked.step().claim()).toList();
        Predicate<Claim> wanted = claim -> citers.containsKey(claim) || !citedInside.contains(claim);
        Claim last = claims.stream()
                .filter(wanted)
                .reduce((one, other) -> other.to() >= one.to() ? other : one)
                .orElseThrow();
        // The guarantee may need any step at its time, and cites none.
        List<Claim> results = claims.stream()
                .filter(wanted.or(
                        claim -> claim.covers(duration) && claim.when().equals(last.when())))
                .toList();
        for (Claim claim : results) {
            if (claim.from() != last.from() || claim.to() != last.to()) {
                Citer citer = citers.get(claim);
                String rule = "A lemma gives only what its last steps say, which is " + last + " " + last.when();
                throw new Unwritable(
                        citer == null
                                ? rule + ", and " + claim + " does not lead to that; leave " + claim + " out"
                                : rule + ", but " + citer.name + " needs " + claim + "; leave " + claim + " out");
            }
        }
        return results;
    }

    /** It stands below all that the steps cite, and above all that cites them. */
    private static Claim place(List<CheckedStep> steps, Set<Claim> selected, Collection<Citer> citers) {
        Citer first =
                citers.stream().min(Comparator.comparingInt(Citer::offset)).orElse(new Citer("", Integer.MAX_VALUE));
        Claim place = steps.stream()
                .map(checked -> checked.step().claim())
                .filter(claim -> claim.span().start() < first.offset)
                .reduce((one, later) -> later)
                .orElseThrow();
        for (CheckedStep checked : steps) {
            for (Proof.Reference reference : checked.step().references()) {
                Claim cited = reference.claim();
                if (!selected.contains(cited)
                        && cited.span().start() > place.span().start()) {
                    throw new Unwritable(cited + " stands in the middle of these steps; select it too");
                }
            }
        }
        return place;
    }

    /** The one step takes its label and its times. */
    Claim last() {
        return results.get(results.size() - 1);
    }
}
