package studio.apml.core.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Splice;

/**
 * Completes a proof in the text. The user's steps stay if they and all that they rest on are valid, and so does a
 * valid split. The others are derived anew, in their old place and under their old label where they are still of use.
 */
final class Completer {
    private final Problem problem;
    private final Outcome outcome;
    private final Drafter drafter;
    private final Set<Claim> valid = new HashSet<>();
    private final Set<Instance> preferred = new HashSet<>();
    private final BiFunction<Knowledge, Set<Instance>, Optional<Plan>> planning;
    private final Splice splice;

    private Completer(Problem problem, BiFunction<Knowledge, Set<Instance>, Optional<Plan>> planning) {
        this.problem = problem;
        this.planning = planning;
        this.outcome = problem.analysis().outcome(problem.goal().name()).orElseThrow();
        this.drafter = new Drafter(problem);
        this.splice = new Splice(problem.analysis().tree().tokens());
        for (CheckedStep checked : outcome.steps()) {
            Claim claim = checked.step().claim();
            if (checked.status() == CheckedStep.Status.VALID) {
                valid.add(claim);
            }
            if (checked.step().rationale() instanceof Rationale.Cited cited) {
                preferred.add(new Instance(
                        cited.contract(), claim.from() - cited.contract().duration(), claim.from()));
            }
        }
    }

    /** The whole new text, if {@code planning} finds a plan for every case. */
    static Optional<String> complete(Problem problem, BiFunction<Knowledge, Set<Instance>, Optional<Plan>> planning) {
        Completer completer = new Completer(problem, planning);
        boolean found =
                completer.complete(problem.goal().proof(), problem.contract().triggers(), Set.of());
        return found
                ? Optional.of(TextEdit.apply(problem.analysis().text(), completer.splice.edits()))
                : Optional.empty();
    }

    private boolean complete(@Nullable Proof block, List<Claim> before, Set<Contract> alternatives) {
        Set<Claim> standing = new LinkedHashSet<>(before);
        List<Proof.Step> dropped = new ArrayList<>();
        for (Proof.Step step : block == null ? List.<Proof.Step>of() : block.steps()) {
            if (valid.contains(step.claim()) && restsOn(step.references(), standing)) {
                standing.add(step.claim());
            } else {
                dropped.add(step);
            }
        }

        Map<Span, List<Construct>> changed = new HashMap<>();
        dropped.forEach(step -> changed.put(step.syntax().span(), List.of()));
        Proof.Split split = block == null ? null : block.split();
        if (block != null && split != null && isSound(split) && restsOn(split.references(), standing)) {
            Listing.of(splice, block.syntax()).replace(changed, List.of());
            return split.cases().stream()
                    .allMatch(one -> complete(
                            one.proof(),
                            Stream.concat(standing.stream(), Stream.ofNullable(one.condition()))
                                    .toList(),
                            Stream.concat(alternatives.stream(), Stream.ofNullable(one.alternative()))
                                    .collect(Collectors.toCollection(LinkedHashSet::new))));
        }
        if (split != null) {
            changed.put(split.syntax().span(), List.of());
        }
        Knowledge knowledge = new Knowledge(null, alternatives);
        standing.forEach(claim -> knowledge.assume(claim, problem.architecture()));
        Plan plan = planning.apply(knowledge, preferred)
                .map(new Pruner(problem)::prune)
                .orElse(null);
        if (plan == null) {
            return false;
        }

        List<FoundStep> drafts = new ArrayList<>(drafter.steps(plan.nodes(), dropped));
        if (block == null) {
            Listing.forProof(splice, problem.contract().syntax())
                    .onLinesBelow()
                    .append(new ProofPart.Proof(drafter.written(drafts, plan)));
        } else {
            placeInOldSpots(block, drafts, changed);
            Listing.of(splice, block.syntax()).onLinesBelow().replace(changed, drafter.written(drafts, plan));
        }
        return true;
    }

    private static boolean restsOn(List<Proof.Reference> references, Set<Claim> standing) {
        return references.stream().allMatch(reference -> standing.contains(reference.claim()));
    }

    private boolean isSound(Proof.Split split) {
        Span head = split.syntax().head();
        return !split.faulty()
                && problem.analysis().diagnostics().stream()
                        .noneMatch(diagnostic -> diagnostic.isError()
                                && head.contains(diagnostic.span().start()));
    }

    /** Takes from {@code drafts} those that can stand where the step with their label stood, with what they cite. */
    private void placeInOldSpots(Proof block, List<FoundStep> drafts, Map<Span, List<Construct>> changed) {
        Set<String> keptBelow = block.steps().stream()
                .filter(step -> !changed.containsKey(step.syntax().span()))
                .map(Proof.Step::label)
                .collect(Collectors.toSet());
        for (Proof.Step step : block.steps()) {
            List<FoundStep> here = keptBelow.remove(step.label()) ? List.of() : withCited(step.label(), drafts);
            if (here.isEmpty()
                    || here.stream()
                            .flatMap(draft -> draft.references().stream())
                            .anyMatch(cited -> keptBelow.contains(cited.label()))) {
                continue;
            }
            drafts.removeAll(here);
            if (here.size() == 1 && here.get(0).isSaidBy(step)) {
                changed.remove(step.syntax().span());
            } else {
                changed.put(step.syntax().span(), drafter.written(here));
            }
        }
    }

    private static List<FoundStep> withCited(String label, List<FoundStep> drafts) {
        Set<String> wanted = new HashSet<>(Set.of(label));
        List<FoundStep> found = new ArrayList<>();
        for (int i = drafts.size() - 1; i >= 0; i--) {
            FoundStep draft = drafts.get(i);
            if (wanted.contains(draft.label()) || (draft.isNaming() && !found.isEmpty())) {
                draft.references().forEach(reference -> wanted.add(reference.label()));
                found.add(0, draft);
            }
        }
        return found;
    }
}
