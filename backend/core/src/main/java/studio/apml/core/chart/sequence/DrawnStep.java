package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Spelling;

/**
 * A step with its bars, from the start of its rationale to its own time. A faulty step stands where its rationale
 * would put it, so that a reference at the wrong time is seen to miss.
 *
 * @param bars the one on the step's own lifeline first; only a lemma has more
 * @param carried the sources whose result it takes to own outputs, if it does nothing else
 */
record DrawnStep(CheckedStep checked, List<Bar> bars, List<Port> carried) {
    static DrawnStep of(CheckedStep checked, Architecture architecture) {
        Claim claim = checked.step().claim();
        String own = lifeline(checked.step(), architecture);
        int start = start(checked);
        int end = Math.max(claim.from(), claim.to());
        Contract lemma = lemma(checked.step());
        if (lemma == null) {
            return new DrawnStep(
                    checked, List.of(new Bar(own, start, claim.from(), end)), carried(checked, architecture));
        }
        Set<String> entries = new LinkedHashSet<>();
        lemma.triggers().forEach(trigger -> entries.addAll(FormulaLabels.lifelines(trigger.state())));
        Set<String> exits = new LinkedHashSet<>(List.of(own));
        exits.addAll(FormulaLabels.lifelines(claim.state()));
        List<Bar> bars = new ArrayList<>();
        exits.forEach(exit -> bars.add(new Bar(exit, entries.remove(exit) ? start : claim.from(), claim.from(), end)));
        int lastTrigger = Math.min(start + lemma.lastTriggerTime(), claim.from());
        entries.forEach(entry -> bars.add(new Bar(entry, start, lastTrigger, lastTrigger)));
        return new DrawnStep(checked, bars, List.of());
    }

    /** Judged by the wording alone, so a step that takes any reasoning still says {@code logic}. */
    private static List<Port> carried(CheckedStep checked, Architecture layer) {
        Proof.Step step = checked.step();
        Claim claim = step.claim();
        if (!(step.rationale() instanceof Rationale.Logic)
                || checked.status() != CheckedStep.Status.VALID
                || !FormulaLabels.lifelines(claim.state()).equals(List.of(Lifeline.OUTPUTS))) {
            return List.of();
        }
        Set<Term> given = new HashSet<>();
        Set<Port> sources = new LinkedHashSet<>();
        for (Proof.Reference reference : step.references()) {
            Claim cited = reference.claim();
            if (reference.connections().isEmpty() || !cited.covers(claim.from()) || !cited.covers(claim.to())) {
                return List.of();
            }
            given.addAll(cited.state().conjuncts());
        }
        claim.state().reads().forEach(read -> layer.feeding(read.port()).ifPresent(wire -> sources.add(wire.output())));
        return given.containsAll(layer.atSources(claim.state()).conjuncts()) ? List.copyOf(sources) : List.of();
    }

    private static String lifeline(Proof.Step step, Architecture architecture) {
        String rationale = step.rationale().text();
        String qualifier = rationale.substring(0, Math.max(0, rationale.indexOf('.')));
        if (architecture.component(qualifier).isPresent()) {
            return qualifier;
        }
        Contract lemma = lemma(step);
        Stream<String> fed = step.references().stream()
                .flatMap(reference -> reference.connections().stream())
                .map(connection -> Lifeline.of(connection.input()));
        return Stream.concat(
                        Stream.of(step.claim().state(), lemma == null ? Term.TRUE : lemma.guarantee())
                                .flatMap(state -> FormulaLabels.lifelines(state).stream()),
                        fed)
                .findFirst()
                .orElse(Sequence.ENVIRONMENT);
    }

    private static int start(CheckedStep checked) {
        Proof.Step step = checked.step();
        int time = step.claim().from();
        if (!checked.inferences().isEmpty() && checked.inferences().get(0).rule() instanceof Derivation.Apply apply) {
            return apply.start();
        }
        if (step.rationale() instanceof Rationale.Cited cited) {
            return Math.max(0, time - cited.contract().duration());
        }
        return step.references().stream()
                .mapToInt(reference -> reference.claim().to())
                .reduce(time, Math::min);
    }

    /** The lemma or architecture contract that is its rationale. */
    private static @Nullable Contract lemma(Proof.Step step) {
        return step.rationale() instanceof Rationale.Cited cited
                        && cited.contract().component() == null
                ? cited.contract()
                : null;
    }

    Proof.Step step() {
        return checked.step();
    }

    Bar ownBar() {
        return bars.get(0);
    }

    @Nullable
    Bar barOn(String lifeline) {
        return bars.stream()
                .filter(bar -> bar.lifeline.equals(lifeline))
                .findFirst()
                .orElse(null);
    }

    /** The first time at which it uses a reference. */
    int timeOf(Claim cited) {
        return checked.inferences().stream()
                .flatMap(inference -> inference.premises().stream())
                .map(Derivation.Premise::fact)
                .filter(fact -> fact.claim().equals(cited))
                .map(Derivation.Fact::time)
                .findFirst()
                .orElseGet(() -> Math.max(cited.from(), Math.min(cited.to(), start(checked))));
    }

    /**
     * @param faults the errors in this step
     * @param unprovedBelow whether its rationale is a goal of a subsystem, and is not proved
     * @param remote whether the chart is so large that the headers and the time axis will be out of sight
     */
    Activation activation(
            List<Diagnostic> faults, boolean unprovedBelow, Function<String, String> hrefOfLemma, boolean remote) {
        Proof.Step step = step();
        Claim claim = step.claim();
        String lifeline = ownBar().lifeline;
        Look look =
                switch (checked.status()) {
                    case VALID -> checked.unused() ? Look.FAINT : Look.VALID;
                    case FAULTY -> Look.FAULTY;
                    case UNKNOWN, UNCHECKED -> Look.OPEN;
                };
        Contract lemma = lemma(step);
        String rationale = FormulaLabels.cut(step.rationale().text(), 600);
        String brief = !carried.isEmpty()
                ? "passed on"
                : !remote && rationale.startsWith(lifeline + ".")
                        ? rationale.substring(lifeline.length() + 1)
                        : rationale;
        Text name = Text.of(step.label() + " ", Style.STRONG.in(look.line));
        Text label = step.rationale() instanceof Rationale.Naming naming
                ? name.and("let ", Style.QUIET)
                        .and(naming.variable().name() + " = ", Style.PLAIN)
                        .and(naming.port().name(), Style.PORT)
                : name.and(brief, lemma == null ? Style.QUIET : Style.LINK)
                        .and(ContractMessages.during(claim.from(), claim.to()))
                        .and(remote && claim.from() == claim.to() ? " at " + claim.to() : "", Style.QUIET)
                        .above(
                                lemma == null
                                        ? FormulaLabels.label(claim.state(), lifeline)
                                        : FormulaLabels.label(claim.state()));
        Tag tag = Lifeline.marking(Tag.of("step", step.id()).with("step", step.id()), "lifeline", lifeline)
                .with("status", checked.status().id())
                .flag("faulty", look == Look.FAULTY)
                .flag("unused", checked.unused())
                .flag("carries", !carried.isEmpty())
                .saying(step.label() + " " + claim.when() + ": " + FormulaLabels.tooltip(claim.state()) + "\nusing "
                        + rationale
                        + (faults.isEmpty() ? "" : "\n" + faults.get(0).message()));
        return new Activation(
                lemma == null ? tag : tag.with("lemma", lemma.id()),
                look,
                bars,
                claim.from(),
                label.above(Text.of(origin(), Style.QUIET))
                        .above(Text.of(standing(faults), Style.STRONG.in(look.line)))
                        .above(Text.of(
                                unprovedBelow ? "not proved in the subsystem" : "", Style.STRONG.in(Paint.WARN))),
                lemma == null ? null : hrefOfLemma.apply(lemma.id()));
    }

    /** Of several ports that it carries, the parts are enough. */
    private String origin() {
        List<String> names = carried.stream()
                .map(port -> carried.size() == 1 || port.isOwn() ? port.toString() : port.component())
                .distinct()
                .toList();
        return names.isEmpty() ? "" : "from " + FormulaLabels.cut(Spelling.listed(names), 400);
    }

    /** The first fault's code, in words. */
    static String faultInBrief(List<Diagnostic> faults) {
        if (faults.isEmpty()) {
            return "faulty";
        }
        Code code = faults.get(0).code();
        return "faulty: "
                + (code == Code.FAULTY_DECLARATION
                        ? "uses something that has an error"
                        : code.id().replace('-', ' '));
    }

    private String standing(List<Diagnostic> faults) {
        return switch (checked.status()) {
            case VALID -> checked.unused() ? "unused" : "";
            case FAULTY -> faultInBrief(faults);
            case UNKNOWN -> "unknown: the solver gave no answer";
            case UNCHECKED -> "not checked";
        };
    }
}
