package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Word;

/** Checks the statement of one contract against Definition 6. */
final class ContractResolver {
    private final Names names;
    private final Tree.Contract written;
    private final Diagnostics diagnostics;
    private final Variables variables;

    /** Those of the triggers, with numbers for constants. */
    private final Map<Tree.Trigger, Tree.Times> times = new IdentityHashMap<>();

    ContractResolver(Names names, Tree.Contract written, Diagnostics diagnostics) {
        this.names = names;
        this.written = written;
        this.diagnostics = diagnostics.part();
        this.variables = Variables.of(written.variables(), null, names, this.diagnostics);
    }

    Variables variables() {
        return variables;
    }

    Contract ofComponent(Name component, @Nullable String either) {
        warnOfHiddenPorts(component, component + ".", "its component's name");
        String owner = component.text();
        return resolve(owner, null, either, ownPorts(owner, true), ownPorts(owner, false), written.broken());
    }

    private void warnOfHiddenPorts(Name owner, String prefix, String qualifier) {
        for (Tree.Variable variable : written.variables()) {
            if (names.ports.has(owner, variable.name())) {
                diagnostics.add(Diagnostic.of(
                                Code.HIDDEN_PORT,
                                variable.name().span(),
                                "This variable hides the port " + prefix + variable.name() + " in this contract")
                        .withNote("rename the variable, or write the port with " + qualifier));
            }
        }
    }

    /** A syntax error that is inside the proof leaves the statement whole. */
    Contract ofGoal(@Nullable String layer, TermResolver.PortRule rule, boolean spoilt) {
        warnOfHiddenPorts(new Name("", written.span()), "", "the name of its type or pattern");
        return resolve(null, layer, null, rule, rule, spoilt || written.brokenStatement());
    }

    private Contract resolve(
            @Nullable String component,
            @Nullable String layer,
            @Nullable String either,
            TermResolver.PortRule inTriggers,
            TermResolver.PortRule inPromises,
            boolean broken) {
        TermResolver forTriggers = new TermResolver(names, variables, component, inTriggers, diagnostics);
        TermResolver forPromises = new TermResolver(names, variables, component, inPromises, diagnostics);
        Diagnostics timing = diagnostics.part();
        Set<String> labels = new HashSet<>();
        List<Claim> triggers = new ArrayList<>();
        for (Tree.Trigger trigger : written.triggers()) {
            if (!labels.add(trigger.label().text())) {
                Names.duplicate(trigger.label(), "There is already a trigger named " + trigger.label(), diagnostics);
            }
            Tree.Times when = names.times(trigger.times(), timing);
            times.put(trigger, when);
            Term state = forTriggers.formula(trigger.formula());
            triggers.add(new Claim(
                    Claim.Kind.TRIGGER, "", trigger.label().text(), when.from(), when.to(), state, trigger.span()));
        }
        Term guarantee = forPromises.formula(written.guarantee().formula());
        Tree.Clause meanwhile = written.meanwhile();
        Term inBetween = meanwhile == null ? null : forPromises.formula(meanwhile.formula());
        int duration = names.times(written.duration(), timing).to();
        if (!broken && !timing.failed()) {
            checkTimes(duration);
        }
        diagnostics.firstError().or(timing::firstError).ifPresent(message -> names.faults.put(written, message));
        return new Contract(
                component,
                written.name().text(),
                either,
                variables.list(),
                List.copyOf(triggers),
                guarantee,
                inBetween,
                duration,
                broken || diagnostics.failed(),
                written,
                layer,
                null);
    }

    private void checkTimes(int duration) {
        Tree.Trigger previous = null;
        int last = 0;
        for (Tree.Trigger trigger : written.triggers()) {
            int time = timesOf(trigger).from();
            if (previous == null && time != 0) {
                diagnostics.add(lateStart(trigger));
            } else if (previous != null && time < timesOf(previous).from()) {
                diagnostics.add(Diagnostic.of(
                                Code.TRIGGER_TIME,
                                trigger.span(),
                                "Triggers are listed in the order of time, but " + trigger.label() + " at time " + time
                                        + " follows " + previous.label() + " at time "
                                        + timesOf(previous).from())
                        .withFix(inOrder()));
            }
            previous = trigger;
            last = Math.max(last, timesOf(trigger).to());
        }
        Span span = written.duration().span();
        if (duration <= last) {
            String rule = previous == null
                    ? "The duration is at least 1"
                    : "The guarantee comes after the last trigger, which is at time " + last;
            diagnostics.add(Diagnostic.of(Code.DURATION_TOO_SHORT, span, rule + ", but the duration is " + duration)
                    .withFix(
                            "make the duration " + (last + 1),
                            Splice.instead(span, new ContractPart.Duration(new Time(last + 1)))));
        }
        if (written.meanwhile() != null && duration - last - 1 > Limits.INTERVAL) {
            diagnostics.add(
                    Code.LIMIT,
                    span,
                    "The interval that 'meanwhile' covers is longer than the limit of " + Limits.spelt(Limits.INTERVAL)
                            + " time points");
        } else if (written.meanwhile() != null && duration > last) {
            names.lastOf(last + 1, duration, span, diagnostics);
        }
    }

    private Diagnostic lateStart(Tree.Trigger first) {
        int offset = timesOf(first).from();
        Diagnostic diagnostic = Diagnostic.of(
                Code.TRIGGER_TIME,
                timesOf(first).span(),
                "Time is counted from the first trigger, so " + first.label() + " must be at time 0, not " + offset);
        if (written.triggers().stream().anyMatch(trigger -> timesOf(trigger).from() < offset)) {
            return diagnostic.withFix(inOrder());
        }
        if (written.duration().to() <= offset || times.values().stream().anyMatch(Tree.Times::hasName)) {
            return diagnostic;
        }
        List<TextEdit> edits = new ArrayList<>();
        for (Tree.Trigger trigger : written.triggers()) {
            Tree.Times times = timesOf(trigger);
            edits.add(Splice.instead(times.span(), Times.of(times.from() - offset, times.to() - offset)));
        }
        edits.add(Splice.instead(
                written.duration().span(),
                new ContractPart.Duration(new Time(written.duration().to() - offset))));
        return diagnostic.withFix(
                new Fix("subtract " + offset + " from each trigger's time and from the duration", edits));
    }

    private Fix inOrder() {
        List<Tree.Trigger> triggers = written.triggers();
        List<Tree.Trigger> sorted = triggers.stream()
                .sorted(Comparator.comparingInt(trigger -> timesOf(trigger).from()))
                .toList();
        return new Fix(
                "put the triggers in order",
                diagnostics.isFull()
                        ? List.of()
                        : IntStream.range(0, sorted.size())
                                .mapToObj(i -> new TextEdit(
                                        triggers.get(i).span(),
                                        sorted.get(i).span().in(names.text)))
                                .toList());
    }

    private Tree.Times timesOf(Tree.Trigger trigger) {
        return Objects.requireNonNull(times.get(trigger));
    }

    private TermResolver.PortRule ownPorts(String component, boolean inputs) {
        String rule = (inputs
                ? "A trigger of " + component + " can only name its inputs"
                : "A guarantee of " + component + " can only name its outputs");
        return (port, use, place) -> {
            if (!port.component().equals(component)) {
                place.add(Diagnostic.of(
                                Code.PORT_NOT_ALLOWED, use, rule + ", but " + port + " belongs to another component")
                        .withNote("a component cannot see or set the ports of others; say it in a contract of "
                                + port.component() + ", and connect the two"));
            } else if (inputs && !port.input()) {
                place.add(Diagnostic.of(Code.PORT_NOT_ALLOWED, use, rule + ", but " + port.name() + " is an output")
                        .withNote("to react to an earlier output, connect it to an input of " + component));
            } else if (!inputs && port.input()) {
                Diagnostic input = Diagnostic.of(
                                Code.PORT_NOT_ALLOWED, use, rule + ", but " + port.name() + " is an input")
                        .withNote(
                                "to pass on an input's value, name it with a variable in a trigger, and use the variable here");
                place.add(port.sort().isBroken() ? input : input.withFix(throughVariable(port, use)));
            }
        };
    }

    private Fix throughVariable(Port port, Span use) {
        Set<String> labels = written.triggers().stream()
                .map(trigger -> trigger.label().text())
                .collect(Collectors.toSet());
        Term.Variable variable = new Term.Variable(Name.fresh(port.name() + "Value", variables::has), port.sort());
        Transcriber writing = Transcriber.insideComponent(names.habit);
        Formula state = writing.formula(Term.of(Operator.EQUAL, new Term.Read(port, 0), variable));
        Construct trigger = new ContractPart.Trigger(
                new Word(Name.fresh("read_" + port.name(), labels::contains)), state, Times.START);
        Construct declaration = Transcriber.variable(variable);
        Tree.Section section = written.triggerSection();
        int before = section == null
                ? written.guarantee().span().start()
                : section.keyword().span().start();
        List<TextEdit> edits = new ArrayList<>();
        edits.add(
                written.variables().isEmpty()
                        ? Splice.partBefore(names.text, before, declaration)
                        : Splice.itemBefore(
                                names.text, written.variables().get(0).span(), declaration));
        if (section == null) {
            edits.add(Splice.partBefore(names.text, before, new Section(Heading.TRIGGERS, List.of(trigger))));
        } else if (written.triggers().isEmpty()) {
            edits.add(Splice.after(section.body().start() + 1, trigger));
        } else {
            edits.add(Splice.itemBefore(names.text, written.triggers().get(0).span(), trigger));
        }
        edits.add(Splice.instead(use, writing.term(variable)));
        return new Fix("add the trigger " + state + " and use " + variable.name() + " here", edits);
    }
}
