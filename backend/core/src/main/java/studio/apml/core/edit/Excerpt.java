package studio.apml.core.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;

/** Selected steps as a lemma: what they cite becomes its triggers, and time starts again at the first of these. */
final class Excerpt {
    private record Times(int from, int to) {
        Times with(Times other) {
            return new Times(Math.min(from, other.from), Math.max(to, other.to));
        }
    }

    private final Draft draft;
    private final Selection selection;
    private final boolean interval;
    private final Map<Claim, Times> needed = new LinkedHashMap<>();
    private final Map<Claim, Set<Claim>> premises = new HashMap<>();
    private final List<Claim> triggers;
    private int start;

    /** With {@code interval}, the lemma gives the results at all their times; otherwise at the last. */
    Excerpt(Draft draft, Selection selection, boolean interval) {
        this.draft = draft;
        this.selection = selection;
        this.interval = interval;
        selection
                .results()
                .forEach(claim -> needed.put(claim, new Times(interval ? claim.from() : claim.to(), claim.to())));
        start = selection.last().to();
        List<CheckedStep> steps = selection.steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            trace(steps.get(i));
        }
        triggers = needed.keySet().stream()
                .filter(claim -> !premises.containsKey(claim))
                .sorted(Comparator.<Claim>comparingInt(claim -> timesOf(claim).from)
                        .thenComparingInt(claim -> claim.span().start()))
                .toList();
        for (Claim trigger : triggers) {
            if (timesOf(trigger).to >= selection.last().to()) {
                throw new Refusal("A lemma's guarantee comes after its triggers, but " + selection.last()
                        + " is no later than " + trigger + ", which these steps cite");
            }
        }
    }

    private void trace(CheckedStep checked) {
        Claim claim = checked.step().claim();
        Times times = needed.get(claim);
        if (times == null) {
            return;
        }
        Set<Claim> cited = new HashSet<>();
        premises.put(claim, cited);
        start = Math.min(start, times.from);
        for (Derivation.Inference inference :
                checked.inferences().subList(times.from - claim.from(), times.to - claim.from() + 1)) {
            if (inference.rule() instanceof Derivation.Apply apply) {
                start = Math.min(start, apply.start());
            }
            for (Derivation.Premise premise : inference.premises()) {
                Derivation.Fact fact = premise.fact();
                cited.add(fact.claim());
                needed.merge(fact.claim(), new Times(fact.time(), fact.time()), Times::with);
                start = Math.min(start, fact.time());
            }
        }
    }

    private Times timesOf(Claim claim) {
        return Objects.requireNonNull(needed.get(claim));
    }

    private Stream<Proof.Step> steps() {
        return selection.steps().stream().map(CheckedStep::step).filter(step -> premises.containsKey(step.claim()));
    }

    List<String> triggerLabels() {
        return triggers.stream().map(Claim::label).toList();
    }

    Set<Term.Variable> variables() {
        Set<Term.Variable> variables = new LinkedHashSet<>();
        Stream.of(
                        triggers.stream().map(Claim::state),
                        steps().map(step -> step.claim().state()),
                        steps().flatMap(step -> step.mappings().values().stream()))
                .flatMap(terms -> terms)
                .forEach(term -> variables.addAll(term.find(Term.Variable.class)));
        return variables;
    }

    String guarantee() {
        List<Claim> results = selection.results();
        return results.stream()
                .map(claim -> {
                    String state = stateOf(claim);
                    boolean loose =
                            claim.state().is(Operator.OR) || claim.state().is(Operator.IMPLIES);
                    return loose && results.size() > 1 ? "(" + state + ")" : state;
                })
                .distinct()
                .collect(Collectors.joining(" /\\ "));
    }

    String lemma(String name) {
        List<Snippet> variables = variables().stream()
                .map(variable -> new Snippet(variable.name(), "var " + variable.name() + ": " + variable.sort()))
                .toList();
        List<Edit.Trigger> shifted = triggers.stream()
                .map(claim -> new Edit.Trigger(
                        claim.label(), stateOf(claim), timesOf(claim).from - start, timesOf(claim).to - start))
                .toList();
        String guarantee = guarantee();
        return new Statement(
                        true,
                        name,
                        variables,
                        shifted,
                        guarantee,
                        interval ? guarantee : null,
                        selection.last().to() - start)
                .snippet(steps().map(this::step).toList());
    }

    private String step(Proof.Step step) {
        Tree.Step written = step.syntax();
        Times times = timesOf(step.claim());
        Set<Claim> cited = Objects.requireNonNull(premises.get(step.claim()));
        List<String> references = step.references().stream()
                .filter(reference -> cited.contains(reference.claim()))
                .map(reference -> written(Citations.withHint(tokens(), reference.syntax())))
                .toList();
        return step.label() + ": " + Tree.Times.spelt(times.from - start, times.to - start) + " "
                + written(new Span(written.times().span().end(), written.from().start()))
                + Citations.from(references) + " "
                + written(new Span(written.from().end(), written.span().end()));
    }

    /** In the author's words; but {@code let x = A.i} has none for its state. */
    private String stateOf(Claim claim) {
        Tree.Contract goal = draft.original.tree().contracts().stream()
                .filter(contract -> contract.span().contains(claim.span().start()))
                .findFirst()
                .orElseThrow();
        Stream<Expr> inProof = goal.blocks()
                .flatMap(block -> Stream.concat(
                        block.steps().stream()
                                .filter(step -> step.introduces() == null)
                                .map(Tree.Step::state),
                        Stream.ofNullable(block.split())
                                .flatMap(split -> split.cases().stream())
                                .flatMap(one -> Stream.ofNullable(one.condition()))));
        return Stream.concat(goal.triggers().stream().map(Tree.Trigger::formula), inProof)
                .map(Expr::span)
                .filter(span -> claim.span().contains(span.start()))
                .findFirst()
                .map(this::written)
                .orElseGet(() -> Notation.SOURCE.formula(claim.state()));
    }

    private Tokens tokens() {
        return draft.original.tree().tokens();
    }

    private String written(Span span) {
        return LineLayout.inline(tokens(), span);
    }
}
