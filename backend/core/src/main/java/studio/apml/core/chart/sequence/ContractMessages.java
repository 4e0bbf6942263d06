package studio.apml.core.chart.sequence;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Dot;
import studio.apml.core.chart.sequence.Sequence.End;
import studio.apml.core.chart.sequence.Sequence.Message;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;

/** What a contract says, as messages from and to the environment. */
final class ContractMessages {
    /** The guarantee or the in-between condition, with its times. */
    record Promise(String id, Term state, int from, int to) {}

    private ContractMessages() {}

    static List<Promise> promises(Contract contract) {
        int duration = contract.duration();
        Promise guarantee = new Promise("guarantee", contract.guarantee(), duration, duration);
        Term meanwhile = contract.meanwhile();
        if (meanwhile == null) {
            return List.of(guarantee);
        }
        int last = Math.max(0, duration - 1);
        return List.of(new Promise("meanwhile", meanwhile, Math.min(contract.firstPromise(), last), last), guarantee);
    }

    /** Where a state touches the lifelines of the ports that it names. */
    static List<End> ends(Term state, Function<String, @Nullable Bar> bars) {
        return Dot.of(state).entrySet().stream()
                .map(named -> End.on(named.getKey(), bars.apply(named.getKey()), named.getValue()))
                .toList();
    }

    static Message trigger(Claim trigger, List<End> targets) {
        Bar held = held(trigger.from(), trigger.to());
        boolean faulty = trigger.isBroken();
        Look look = faulty ? Look.FAULTY : Look.NEUTRAL;
        Text label = Text.of(trigger.label(), Style.STRONG.in(look.line))
                .and(during(trigger.from(), trigger.to()))
                .and(faulty ? " faulty: " : ": ", Style.STRONG.in(look.line))
                .and(FormulaLabels.label(trigger.state()));
        Tag tag = Tag.of("trigger", trigger.label())
                .flag("faulty", faulty)
                .saying("Trigger " + trigger.label() + " " + trigger.when() + ": "
                        + FormulaLabels.tooltip(trigger.state()));
        End environment = End.on(Sequence.ENVIRONMENT, held, Dot.NONE);
        return new Message(tag, look, Message.Kind.GIVEN, trigger.from(), List.of(environment), targets, label, held);
    }

    /** @param remark what stands below the formula */
    static Message promise(Promise promise, Tag tag, Look standing, List<End> sources, Text remark) {
        Bar held = held(promise.from, promise.to);
        boolean faulty = promise.state instanceof Term.Broken;
        Look look = faulty ? Look.FAULTY : standing;
        Text label = Text.of(promise.id, Style.STRONG.in(look.line))
                .and(during(promise.from, promise.to))
                .and(faulty ? " faulty: " : ": ", Style.STRONG.in(look.line))
                .and(FormulaLabels.label(promise.state))
                .above(remark);
        return new Message(
                tag.flag("faulty", faulty).saying(promise.id + ": " + FormulaLabels.tooltip(promise.state)),
                look,
                Message.Kind.PROMISED,
                promise.from,
                sources,
                List.of(End.on(Sequence.ENVIRONMENT, held, Dot.NONE)),
                label,
                held);
    }

    static Text during(int from, int to) {
        return from < to ? Text.of(" during " + from + ".." + to, Style.QUIET) : Text.EMPTY;
    }

    private static @Nullable Bar held(int from, int to) {
        return from < to ? new Bar(Sequence.ENVIRONMENT, from, from, to) : null;
    }

    /** Its description, then what kind of contract it is, and its variables. */
    static Text caption(Contract contract) {
        boolean lemma = contract.syntax().lemma();
        String kind = contract.component() != null
                ? "Component contract"
                : contract.layer() != null
                        ? (lemma ? "Lemma" : "Contract") + " of the subsystem " + contract.layer()
                        : lemma ? "Lemma" : "Architecture contract";
        String variables = contract.variables().stream()
                .map(variable -> variable.name() + ": " + variable.sort().name())
                .collect(Collectors.joining(", "));
        return Text.of(FormulaLabels.cut(contract.description().orElse(""), 700), Style.PLAIN.sized(13))
                .above(Text.of(kind, Style.QUIET))
                .and(contract.either() == null ? "" : ", one of the alternatives " + contract.either(), Style.QUIET)
                .and(variables.isEmpty() ? "" : ", for all " + FormulaLabels.cut(variables, 400), Style.QUIET);
    }
}
