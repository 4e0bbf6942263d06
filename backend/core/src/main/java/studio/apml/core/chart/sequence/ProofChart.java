package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Block;
import studio.apml.core.chart.sequence.Sequence.Frame;
import studio.apml.core.chart.sequence.Sequence.Message;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Gap;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;

/** The chart of a proof, however far it has come. */
final class ProofChart {
    private static final int STEPS_IN_SIGHT = 30;

    private final Analysis analysis;
    private final Outcome outcome;
    private final Contract goal;
    private final Function<String, String> hrefOfLemma;
    private final Map<Claim, DrawnStep> steps;
    private final List<Diagnostic> errors;
    private final Map<String, List<Gap>> gaps;

    private ProofChart(
            Analysis analysis, Outcome outcome, Map<Claim, DrawnStep> steps, Function<String, String> hrefOfLemma) {
        this.analysis = analysis;
        this.outcome = outcome;
        this.goal = outcome.contract();
        this.hrefOfLemma = hrefOfLemma;
        this.steps = steps;
        errors = analysis.diagnostics().stream()
                .filter(diagnostic -> diagnostic.isError() && goal.id().equals(diagnostic.contract()))
                .toList();
        gaps = outcome.gaps().stream().collect(Collectors.groupingBy(Gap::scope));
    }

    /** It counts first, so that a proof that is far too large is refused before any label is made. */
    static Drawing draw(
            Analysis analysis, Outcome outcome, Function<String, String> hrefOfLemma, List<String> alsoShown, int aim) {
        Contract goal = outcome.contract();
        long leaves = Stream.ofNullable(outcome.goal().proof())
                .flatMap(Proof::blocks)
                .filter(block -> block.split() == null)
                .count();
        long parts = goal.triggers().size()
                + leaves * (1 + FormulaLabels.lifelines(goal.guarantee()).size());
        Map<Claim, DrawnStep> steps = new LinkedHashMap<>();
        for (Iterator<CheckedStep> all = outcome.steps().iterator();
                all.hasNext() && parts <= SequenceLayout.MOST_PARTS; ) {
            DrawnStep drawn = DrawnStep.of(all.next(), outcome.layer());
            steps.put(drawn.step().claim(), drawn);
            parts += drawn.bars().size() + drawn.step().references().size();
        }
        return parts > SequenceLayout.MOST_PARTS
                ? SequenceLayout.tooLarge()
                : SequenceLayout.draw(new ProofChart(analysis, outcome, steps, hrefOfLemma).sequence(alsoShown), aim);
    }

    private Sequence sequence(List<String> alsoShown) {
        Block top = block(outcome.goal().proof(), "", 0);
        List<String> known = alsoShown.stream()
                .filter(name -> outcome.layer().component(name).isPresent())
                .toList();
        List<String> order = LifelineOrder.of(goal, steps, known);
        Set<String> lifelines = new LinkedHashSet<>(
                outcome.layer().syntax().parts() == null ? order : LifelineOrder.feedersFirst(order, steps.values()));
        top.all()
                .flatMap(block -> block.messages().stream())
                .flatMap(Message::ends)
                .forEach(end -> lifelines.add(end.lifeline()));
        return new Sequence(
                "Sequence chart of the proof of " + goal.id() + ": "
                        + outcome.verdict().id(),
                Text.of(goal.id(), Style.HEADING),
                ContractMessages.caption(goal).and(" · ", Style.QUIET).and(verdict()),
                Lifeline.inOrder(lifelines, outcome.layer()),
                top,
                Definitions.legend(states()));
    }

    private List<Term> states() {
        Stream<Claim> conditions =
                Stream.ofNullable(outcome.goal().proof()).flatMap(proof -> proof.conditions().stream());
        return Stream.concat(
                        goal.states().stream(),
                        Stream.concat(steps.keySet().stream(), conditions).map(Claim::state))
                .toList();
    }

    /** A printed chart travels alone, so it says what doubts there are about its verdict. */
    private Text verdict() {
        Paint paint =
                switch (outcome.verdict()) {
                    case PROVED -> Paint.GOOD;
                    case FAILED -> Paint.BAD;
                    case OPEN, UNKNOWN -> Paint.WARN;
                };
        List<String> doubts = analysis.doubtsAbout(outcome).stream()
                .map(doubt -> doubt.code().id())
                .distinct()
                .toList();
        return Text.of(outcome.verdict().id(), Style.STRONG.in(paint))
                .and(doubts.isEmpty() ? "" : " · warning: " + Spelling.listed(doubts), Style.STRONG.in(Paint.WARN));
    }

    private Block block(@Nullable Proof proof, String scope, int from) {
        List<DrawnStep> own = proof == null
                ? List.of()
                : proof.steps().stream()
                        .map(step -> steps.get(step.claim()))
                        .filter(Objects::nonNull)
                        .toList();
        List<Activation> activations = own.stream()
                .map(drawn -> drawn.activation(
                        errorsIn(drawn.step().claim().span()),
                        unprovedBelow(drawn.step()),
                        hrefOfLemma,
                        steps.size() > STEPS_IN_SIGHT))
                .toList();
        List<Message> messages =
                new ArrayList<>(ReferenceMessages.of(scope.isEmpty() ? goal.triggers() : List.of(), own));
        Proof.Split split = proof == null ? null : proof.split();
        if (split != null) {
            return new Block(scope, from, from, activations, messages, frame(split, from));
        }
        ContractMessages.promises(goal).forEach(promise -> messages.add(goal(promise, scope, own)));
        return new Block(scope, from, goal.duration(), activations, messages, null);
    }

    /** Whether it uses a contract of a subsystem that is not proved there. */
    private boolean unprovedBelow(Proof.Step step) {
        return step.rationale() instanceof Rationale.Cited cited
                && cited.contract().component() != null
                && analysis.foundations()
                        .outcomeOf(cited.contract())
                        .filter(below -> below.verdict() != Verdict.PROVED)
                        .isPresent();
    }

    private List<Diagnostic> errorsIn(Span span) {
        return errors.stream()
                .filter(error ->
                        span.start() <= error.span().start() && error.span().start() <= span.end())
                .toList();
    }

    private Message goal(ContractMessages.Promise promise, String scope, List<DrawnStep> own) {
        List<Gap> open = gaps.getOrDefault(scope, List.of()).stream()
                .filter(gap -> promise.from() <= gap.from() && gap.to() <= promise.to())
                .toList();
        Look look = !open.isEmpty() ? Look.OPEN : outcome.verdict() == Verdict.PROVED ? Look.SHOWN : Look.NEUTRAL;
        Tag tag = Tag.of("goal", promise.id()).with("scope", scope).flag("open", !open.isEmpty());
        List<Sequence.End> sources = ContractMessages.ends(promise.state(), givers(promise, own)::get);
        return ContractMessages.promise(promise, tag, look, sources, stillToShow(promise, open));
    }

    /** By their lifelines, the bars of the steps that speak of what is promised. */
    private static Map<String, Bar> givers(ContractMessages.Promise promise, List<DrawnStep> own) {
        Set<Term.Read> wanted = promise.state().reads();
        return own.stream()
                .filter(drawn -> drawn.step().claim().covers(promise.from())
                        && !drawn.checked().unused())
                .filter(drawn ->
                        !Collections.disjoint(drawn.step().claim().state().reads(), wanted))
                .flatMap(drawn -> drawn.bars().stream())
                .filter(bar -> bar.covers(promise.from()))
                .collect(Collectors.toMap(bar -> bar.lifeline, bar -> bar, (first, later) -> first));
    }

    private static Text stillToShow(ContractMessages.Promise promise, List<Gap> open) {
        Style style = Style.STRONG.in(Paint.WARN);
        Text text = Text.EMPTY;
        for (Gap gap : open.subList(0, Math.min(open.size(), 4))) {
            boolean throughout = gap.from() == promise.from() && gap.to() == promise.to();
            Text line = Text.of("still to show", style)
                    .and(throughout ? "" : " " + Tree.Times.spelt(gap.from(), gap.to()), style);
            boolean whole = gap.state().conjuncts().equals(promise.state().conjuncts());
            List<String> components = FormulaLabels.lifelines(promise.state());
            String lifeline = components.size() == 1 ? components.get(0) : Sequence.ENVIRONMENT;
            text = text.above(whole ? line : line.and(": ", style).and(FormulaLabels.label(gap.state(), lifeline)));
        }
        return open.size() > 4 ? text.above(Text.of("and at later times", style)) : text;
    }

    private Frame frame(Proof.Split split, int from) {
        QualifiedName either = split.syntax().either();
        List<Claim> cited =
                split.references().stream().map(Proof.Reference::claim).toList();
        String head = either != null
                ? "the alternatives of " + Objects.requireNonNullElse(split.either(), either)
                : "cases at time " + split.time() + (cited.isEmpty() ? "" : ", from " + Spelling.listed(cited));
        List<Diagnostic> faults = errorsIn(split.syntax().head());
        boolean faulty = split.faulty() || !faults.isEmpty();
        String fault = " · " + DrawnStep.faultInBrief(faults);
        List<Sequence.Case> cases = new ArrayList<>();
        for (Proof.Case one : split.cases()) {
            String scope = one.proof().scope();
            Claim condition = one.condition();
            boolean broken = condition == null ? one.alternative() == null : condition.isBroken();
            Text guard = Text.of("[", Style.PLAIN)
                    .and(one.label(), Style.STRONG)
                    .and(
                            condition == null
                                    ? Text.EMPTY
                                    : Text.of(": ", Style.STRONG).and(FormulaLabels.label(condition.state(), "")))
                    .and("]", Style.PLAIN)
                    .and(broken ? " faulty" : "", Style.STRONG.in(Paint.BAD));
            Tag tag = Tag.of("case", scope).flag("faulty", broken);
            cases.add(new Sequence.Case(tag, guard, block(one.proof(), scope, start(one, split, from))));
        }
        return new Frame(
                Text.of(head, Style.QUIET).and(faulty ? fault : "", Style.STRONG.in(Paint.BAD)), faulty, cases);
    }

    /** A case needs no times before its steps. An empty one has room for any step that may come. */
    private static int start(Proof.Case one, Proof.Split split, int outer) {
        return one.proof().steps().stream()
                .mapToInt(step -> step.claim().from())
                .min()
                .orElse(one.condition() == null ? outer : split.time());
    }
}
