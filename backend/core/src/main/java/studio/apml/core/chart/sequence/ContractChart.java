package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Block;
import studio.apml.core.chart.sequence.Sequence.Dot;
import studio.apml.core.chart.sequence.Sequence.End;
import studio.apml.core.chart.sequence.Sequence.Message;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;

/** The chart of what a contract says. A component's contract is one activation, as a step that uses it would be. */
final class ContractChart {
    private ContractChart() {}

    /** @param layer the one whose goal it is, or whose part makes it */
    static Drawing draw(Architecture layer, Contract contract, int aim) {
        String owner = contract.component();
        int duration = contract.duration();
        Bar bar = owner == null ? null : new Bar(owner, 0, duration, duration);
        Function<Term, List<End>> ends = state -> {
            List<End> named = ContractMessages.ends(state, component -> component.equals(owner) ? bar : null);
            return named.isEmpty() && owner != null ? List.of(End.on(owner, bar, Dot.NONE)) : named;
        };
        List<Message> messages = new ArrayList<>();
        contract.triggers()
                .forEach(trigger -> messages.add(ContractMessages.trigger(trigger, ends.apply(trigger.state()))));
        for (ContractMessages.Promise promise : ContractMessages.promises(contract)) {
            Tag tag = Tag.of("goal", promise.id());
            messages.add(ContractMessages.promise(promise, tag, Look.NEUTRAL, ends.apply(promise.state()), Text.EMPTY));
        }
        Set<String> lifelines = new LinkedHashSet<>(List.of(Sequence.ENVIRONMENT));
        Stream.ofNullable(owner).forEach(lifelines::add);
        messages.stream().flatMap(Message::ends).forEach(end -> lifelines.add(end.lifeline()));
        List<Activation> activations = bar == null ? List.of() : List.of(activation(contract, bar));
        return SequenceLayout.draw(
                new Sequence(
                        "Sequence chart of the contract " + contract.id(),
                        Text.of(contract.id(), Style.HEADING),
                        ContractMessages.caption(contract)
                                .and(contract.faulty() ? " · faulty" : "", Style.STRONG.in(Paint.BAD)),
                        Lifeline.inOrder(lifelines, layer),
                        new Block("", 0, duration, activations, messages, null),
                        Definitions.legend(contract.states())),
                aim);
    }

    private static Activation activation(Contract contract, Bar bar) {
        Look look = contract.faulty() ? Look.FAULTY : Look.VALID;
        Text label = Text.of(contract.name(), Style.STRONG.in(look.line))
                .and(" duration " + contract.duration(), Style.QUIET);
        Tag tag = Tag.of("contract", contract.id()).flag("faulty", contract.faulty());
        return new Activation(tag, look, List.of(bar), contract.duration(), label, null);
    }
}
