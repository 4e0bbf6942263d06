package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Minimal;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.model.Typesetting;
import studio.apml.core.search.Counterexample.Cause;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Word;

/** Guesses why a contract is false. A change is only offered if the solver finds the changed contract true. */
final class Causes {
    private static final int MOST_WISHING = 4_000;

    /** Something about the architecture's inputs that an instance waits for. */
    private record Wish(Instance instance, int time, Term formula) {}

    private final Problem problem;
    private final Contract goal;
    private final List<Instance> cone;
    private final WhatIf whatIf;

    Causes(Problem problem, List<Instance> cone) {
        this.problem = problem;
        this.goal = problem.contract();
        this.cone = cone;
        this.whatIf = new WhatIf(problem);
    }

    List<Cause> of(Set<Term.Read> shown) {
        List<Cause> causes = new ArrayList<>();
        try {
            new Mistiming(problem, whatIf).cause().ifPresent(causes::add);
            missingTriggers().ifPresent(causes::add);
            otherGuarantee().ifPresent(causes::add);
        } catch (GivingUp limit) {
            // The run stands without a cause.
        }

        if (causes.isEmpty()) {
            unpromised(shown).ifPresent(causes::add);
        }
        return causes;
    }

    private Optional<Cause> missingTriggers() {
        List<Wish> wishes =
                cone.stream().limit(MOST_WISHING).flatMap(this::wishes).toList();
        List<Wish> together = new ArrayList<>();
        Map<Instance, List<Wish>> byInstance =
                wishes.stream().collect(Collectors.groupingBy(Wish::instance, LinkedHashMap::new, Collectors.toList()));
        for (List<Wish> own : byInstance.values()) {
            if (arePossible(own) && suffice(own)) {
                return asTriggers(Minimal.subset(own, this::suffice));
            }
            if (together.size() < 100
                    && arePossible(
                            Stream.concat(together.stream(), own.stream()).toList())) {
                together.addAll(own);
            }
        }
        return !together.isEmpty() && suffice(together)
                ? asTriggers(Minimal.subset(together, this::suffice))
                : Optional.empty();
    }

    /** A new last trigger would shorten what {@code meanwhile} promises, so then none is wished for. */
    private Stream<Wish> wishes(Instance instance) {
        List<Term> assumed = goal.triggersFrom(0);
        ValuedInstance ground = ValuedInstance.of(instance, () -> assumed).get(0);
        return ground.needs().conjuncts().stream()
                .map(need -> new Wish(instance, Forward.timeOf(need, ground), need))
                .filter(wish -> wish.formula.readsPorts()
                        && wish.formula.find(Term.Variable.class).isEmpty())
                .filter(wish -> wish.formula.reads().stream()
                        .allMatch(read -> read.time() == wish.time
                                && read.port().input()
                                && problem.wired(read).equals(read)))
                .filter(wish -> (goal.meanwhile() == null || wish.time <= goal.lastTriggerTime())
                        && !problem.reasoner().implies(assumed, wish.formula));
    }

    private boolean arePossible(List<Wish> wishes) {
        return problem.reasoner()
                        .decide(Stream.concat(
                                        goal.triggersFrom(0).stream(),
                                        wishes.stream().map(Wish::formula))
                                .toList())
                == Answer.POSSIBLE;
    }

    private boolean suffice(List<Wish> wishes) {
        Stream<Claim> added = wishes.stream()
                .map(wish -> new Claim(
                        Claim.Kind.TRIGGER, "", "", wish.time, wish.time, wish.formula.at(-wish.time), goal.span()));
        return whatIf.holdsWith(
                Stream.concat(goal.triggers().stream(), added)
                        .sorted(Comparator.comparingInt(Claim::from))
                        .toList(),
                goal.duration());
    }

    private Optional<Cause> asTriggers(List<Wish> wishes) {
        if (wishes.isEmpty()) {
            return Optional.empty();
        }
        List<Wish> ordered =
                wishes.stream().sorted(Comparator.comparingInt(Wish::time)).toList();
        List<String> silent = ordered.stream()
                .map(wish -> Typesetting.PROSE.formula(wish.formula) + " at time " + wish.time)
                .distinct()
                .toList();
        Instance waiting = ordered.get(0).instance;
        boolean firesElsewhen =
                ordered.stream().anyMatch(wish -> wish.instance.equals(waiting) && isSaidOfAnotherTime(wish));
        String message = waiting.contract()
                + (firesElsewhen ? " would have to start at time " + waiting.start() + ", but" : " never fires:")
                + " nothing says that " + Spelling.listed(silent) + ".";
        Set<String> labels = goal.triggers().stream().map(Claim::label).collect(Collectors.toSet());
        String text = problem.analysis().text();
        List<ContractPart.Trigger> triggers = new ArrayList<>();
        List<TextEdit> edits = new ArrayList<>();
        for (Wish wish : ordered) {
            String label =
                    Name.fresh(wish.formula.reads().iterator().next().port().name(), labels::contains);
            labels.add(label);
            ContractPart.Trigger trigger = new ContractPart.Trigger(
                    new Word(label),
                    Transcriber.of(problem.architecture()).formula(wish.formula),
                    Times.of(wish.time, wish.time));
            triggers.add(trigger);
            goal.triggers().stream()
                    .filter(earlier -> earlier.from() <= wish.time)
                    .reduce((first, second) -> second)
                    .ifPresent(last -> edits.add(Splice.itemAfter(text, last.span(), trigger)));
        }
        if (goal.syntax().triggerSection() == null && ordered.get(0).time == 0) {
            int before = goal.syntax().guarantee().span().start();
            edits.add(Splice.partBefore(text, before, new Section(Heading.TRIGGERS, triggers)));
        }
        return Optional.of(new Cause(
                message,
                edits.isEmpty()
                        ? null
                        : new Fix(triggers.size() == 1 ? "add this as a trigger" : "add these as triggers", edits)));
    }

    private boolean isSaidOfAnotherTime(Wish wish) {
        return goal.triggers().stream()
                .anyMatch(trigger ->
                        problem.reasoner().implies(List.of(trigger.state().at(wish.time)), wish.formula));
    }

    /** What the contracts do give at the duration, of the ports that the guarantee names. */
    private Optional<Cause> otherGuarantee() {
        Knowledge knowledge = new Knowledge(null, Set.of());
        goal.triggers().forEach(trigger -> knowledge.assume(trigger, problem.architecture()));
        new Forward(problem, cone, false, Set.of()).saturate(knowledge);
        Term wanted = goal.guarantee().at(goal.duration());
        Term given = Term.all(knowledge.at(goal.duration()).stream()
                .flatMap(node -> node.items.stream())
                .map(Node.Item::conjunct)
                .filter(conjunct -> conjunct.readsPorts() && wanted.reads().containsAll(conjunct.reads()))
                .distinct()
                .toList());
        if (!given.readsPorts() || problem.reasoner().implies(List.of(given), wanted)) {
            return Optional.empty();
        }
        Fix fix = new Fix(
                "guarantee this instead",
                Splice.instead(
                        goal.syntax().guarantee().formula().span(),
                        Transcriber.of(problem.architecture()).formula(given)));
        return Optional.of(new Cause(
                "At time " + goal.duration() + " the contracts give " + Typesetting.PROSE.formula(given) + ".",
                goal.meanwhile() == null ? fix : null));
    }

    private Optional<Cause> unpromised(Set<Term.Read> shown) {
        Set<Term.Read> assumed = problem.wired(Term.all(goal.triggersFrom(0))).reads();
        return shown.stream()
                .map(read -> (Term.Read) problem.wired(read))
                .filter(read -> !assumed.contains(read)
                        && problem.rationales().promising(read).isEmpty())
                .findFirst()
                .map(read -> new Cause(
                        read.port().input() || read.port().isOwn()
                                ? "Nothing says what " + read.port() + " is at time " + read.time()
                                        + ": no trigger names it then"
                                        + (read.port().isTarget() ? ", and no connection feeds it." : ".")
                                : "No contract of " + read.port().component() + " says anything about "
                                        + read.port().name() + " at time " + read.time() + ".",
                        null));
    }
}
