package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Dot;
import studio.apml.core.chart.sequence.Sequence.End;
import studio.apml.core.chart.sequence.Sequence.Message;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Proof;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.syntax.Spelling;

/** The arrows of one block that lead to its steps: its triggers, and a message for each other reference. */
final class ReferenceMessages {
    private final Map<Claim, DrawnStep> steps = new LinkedHashMap<>();
    private final Map<Claim, List<End>> atTriggers = new LinkedHashMap<>();
    private final Map<Claim, Bar> heldTriggers = new HashMap<>();
    private final List<Message> messages = new ArrayList<>();

    private ReferenceMessages() {}

    /** @param triggers those drawn in this block, which is none inside a case */
    static List<Message> of(List<Claim> triggers, List<DrawnStep> steps) {
        ReferenceMessages references = new ReferenceMessages();
        steps.forEach(drawn -> references.steps.put(drawn.step().claim(), drawn));
        triggers.forEach(trigger -> references.atTriggers.put(trigger, new ArrayList<>()));
        List<Runnable> others = new ArrayList<>();
        for (DrawnStep user : steps) {
            for (Proof.Reference reference : user.step().references()) {
                if (!references.joinTrigger(user, reference)) {
                    others.add(() -> references.arrow(user, reference));
                }
            }
        }
        references.atTriggers.forEach(references::trigger);
        others.forEach(Runnable::run);
        return references.messages;
    }

    /** A trigger's own arrow serves a step that takes it as it comes. */
    private boolean joinTrigger(DrawnStep user, Proof.Reference reference) {
        Claim claim = reference.claim();
        List<End> ends = atTriggers.get(claim);
        if (ends == null || !reference.connections().isEmpty() || user.timeOf(claim) != claim.from()) {
            return false;
        }
        Map<String, Dot> dots =
                claim.state().readsPorts() ? Dot.of(claim.state()) : Map.of(user.ownBar().lifeline, Dot.INPUT);
        return ends.addAll(user.bars().stream()
                .map(bar -> new End(bar.lifeline, bar, dots.getOrDefault(bar.lifeline, Dot.NONE), tag(claim, user)))
                .filter(end -> end.dot() != Dot.NONE)
                .toList());
    }

    private void trigger(Claim trigger, List<End> joined) {
        List<End> targets = new ArrayList<>(joined);
        ContractMessages.ends(trigger.state(), component -> null).stream()
                .filter(end ->
                        joined.stream().noneMatch(other -> other.lifeline().equals(end.lifeline())))
                .forEach(targets::add);
        Message message = ContractMessages.trigger(trigger, targets);
        Stream.ofNullable(message.held()).forEach(bar -> heldTriggers.put(trigger, bar));
        messages.add(message);
    }

    /** What stands outside the block has no bar in it, so its arrow starts on a lifeline and carries its label. */
    private void arrow(DrawnStep user, Proof.Reference reference) {
        Claim claim = reference.claim();
        DrawnStep source = steps.get(claim);
        int time = user.timeOf(claim);
        Set<End> sources = new LinkedHashSet<>();
        Set<End> targets = new LinkedHashSet<>();
        List<String> ports = new ArrayList<>();
        for (Connection connection : reference.connections()) {
            String giver = Lifeline.of(connection.output());
            Bar bar = Objects.requireNonNullElse(user.barOn(Lifeline.of(connection.input())), user.ownBar());
            sources.add(End.on(giver, source == null ? null : source.barOn(giver), Dot.of(connection.output())));
            targets.add(End.on(bar.lifeline, bar, Dot.of(connection.input())));
            ports.add(FormulaLabels.name(connection.input(), bar.lifeline));
        }
        if (ports.isEmpty()) {
            Map<String, Dot> dots = Dot.of(claim.state());
            Bar bar = user.bars().stream()
                    .filter(one -> dots.get(one.lifeline) == Dot.INPUT)
                    .findFirst()
                    .orElse(user.ownBar());
            sources.add(origin(claim, source, bar.lifeline));
            targets.add(
                    End.on(bar.lifeline, bar, source == null ? dots.getOrDefault(bar.lifeline, Dot.NONE) : Dot.NONE));
        }
        sources.removeIf(end -> end.bar() == null && user.barOn(end.lifeline()) != null);
        Text label = Text.of(source != null ? "" : claim.label() + (ports.isEmpty() ? "" : ": "), Style.STRONG)
                .and(FormulaLabels.cut(String.join(", ", ports), 400), Style.PORT);
        boolean misses = user.checked().status() == CheckedStep.Status.FAULTY
                && !user.ownBar().covers(time);
        Look look = misses ? Look.FAULTY : source != null && ports.isEmpty() ? Look.FAINT : Look.NEUTRAL;
        String with = reference.connections().isEmpty() ? "" : " with " + Spelling.listed(reference.connections());
        Tag tag = tag(claim, user).saying(user.step().label() + " cites " + claim.label() + with);
        Message.Kind kind = source == null || sources.isEmpty() ? Message.Kind.PASSED : Message.Kind.CONNECTED;
        messages.add(new Message(tag, look, kind, time, List.copyOf(sources), List.copyOf(targets), label, null));
    }

    private End origin(Claim claim, @Nullable DrawnStep source, String target) {
        if (source != null) {
            return End.on(source.ownBar().lifeline, source.ownBar(), Dot.NONE);
        }
        List<String> named = FormulaLabels.lifelines(claim.state());
        if (claim.kind() == Claim.Kind.TRIGGER) {
            return End.on(Sequence.ENVIRONMENT, heldTriggers.get(claim), Dot.NONE);
        }
        return End.on(named.isEmpty() || named.contains(target) ? target : named.get(0), null, Dot.NONE);
    }

    private static Tag tag(Claim cited, DrawnStep user) {
        String from = cited.kind() == Claim.Kind.CONDITION
                ? cited.scope()
                : cited.scope().isEmpty() ? cited.label() : cited.scope() + "/" + cited.label();
        return Tag.of("reference").with("from", from).with("to", user.step().id());
    }
}
