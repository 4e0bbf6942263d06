package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/**
 * Definition 6, for a component or for the architecture. A faulty contract is kept for display only.
 *
 * @param component null for an architecture contract or a lemma
 * @param either the id of the alternatives that it is one of
 * @param faulty whether its statement has an error; errors in its proof do not count
 * @param layer the type whose goal it is; null for a goal of the {@code Pattern}, and for a component's contract
 * @param origin the type's contract that a part's is a copy of, or the goal that a type's is the outside of
 */
public record Contract(
        @Nullable String component,
        String name,
        @Nullable String either,
        List<Term.Variable> variables,
        List<Claim> triggers,
        Term guarantee,
        @Nullable Term meanwhile,
        int duration,
        boolean faulty,
        Tree.Contract syntax,
        @Nullable String layer,
        @Nullable Contract origin) {

    /** In the order of the text. The parts of one type share their place in it. */
    public static final Comparator<Contract> IN_TEXT = Comparator.<Contract>comparingInt(
                    contract -> contract.span().start())
            .thenComparing(Contract::id);

    public Contract(
            @Nullable String component,
            String name,
            @Nullable String either,
            List<Term.Variable> variables,
            List<Claim> triggers,
            Term guarantee,
            @Nullable Term meanwhile,
            int duration,
            boolean faulty,
            Tree.Contract syntax) {
        this(component, name, either, variables, triggers, guarantee, meanwhile, duration, faulty, syntax, null, null);
    }

    /** {@code A.pass} for a component's contract, {@code Pair.pass} for a type's goal, {@code g} otherwise. */
    public String id() {
        return layer == null ? cited() : layer + "." + name;
    }

    /** As a step names it. */
    public String cited() {
        return component == null ? name : component + "." + name;
    }

    /** The one that the text declares: a contract of a type with no parts, or a goal. */
    public Contract declared() {
        return origin == null ? this : origin.declared();
    }

    public Optional<String> description() {
        return Optional.ofNullable(syntax.description()).map(Tree.Description::text);
    }

    /** The same promise, made by a component that has these ports in place of ours. */
    Contract of(String owner, Map<Port, Port> ports) {
        UnaryOperator<Term> moved = state -> state.replace(term -> term instanceof Term.Read read
                ? new Term.Read(ports.getOrDefault(read.port(), read.port()), read.time())
                : null);
        return new Contract(
                owner,
                name,
                either == null ? null : owner + either.substring(either.indexOf('.')),
                variables,
                triggers.stream()
                        .map(one -> new Claim(
                                one.kind(),
                                one.scope(),
                                one.label(),
                                one.from(),
                                one.to(),
                                moved.apply(one.state()),
                                one.span()))
                        .toList(),
                moved.apply(guarantee),
                meanwhile == null ? null : moved.apply(meanwhile),
                duration,
                faulty || syntax.broken(),
                syntax,
                null,
                this);
    }

    /** Without triggers, 0. */
    public int lastTriggerTime() {
        int last = 0;
        for (Claim trigger : triggers) {
            last = Math.max(last, trigger.to());
        }
        return last;
    }

    /** In order, each once. */
    public int[] triggerTimes() {
        int[] times = new int
                [triggers.stream()
                        .mapToInt(trigger -> trigger.to() - trigger.from() + 1)
                        .sum()];
        int count = 0;
        for (Claim trigger : triggers) {
            for (int time = trigger.from(); time <= trigger.to(); time++) {
                if (count == 0 || time > times[count - 1]) {
                    times[count++] = time;
                }
            }
        }
        return Arrays.copyOf(times, count);
    }

    /** Each trigger at each of its times, when the contract is started at {@code start}. */
    public List<Term> triggersFrom(int start) {
        List<Term> formulas = new ArrayList<>();
        for (Claim trigger : triggers) {
            for (int time = trigger.from(); time <= trigger.to(); time++) {
                formulas.add(trigger.state().at(start + time));
            }
        }
        return formulas;
    }

    /** It promises something at each time from this one up to its duration. */
    public int firstPromise() {
        return meanwhile == null ? duration : lastTriggerTime() + 1;
    }

    /** The state that it promises so long after its start; {@code true} where it promises nothing. */
    public Term promiseAfter(int time) {
        if (time == duration) {
            return guarantee;
        }
        return meanwhile != null && firstPromise() <= time && time < duration ? meanwhile : Term.TRUE;
    }

    /** Its guarantee and in-between condition together. */
    public Term promises() {
        return meanwhile == null ? guarantee : Term.of(Operator.AND, guarantee, meanwhile);
    }

    /** Its triggers, guarantee and in-between condition. */
    public List<Term> states() {
        List<Term> states = new ArrayList<>();
        triggers.forEach(trigger -> states.add(trigger.state()));
        states.add(guarantee);
        if (meanwhile != null) {
            states.add(meanwhile);
        }
        return states;
    }

    public Span span() {
        return syntax.span();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return syntax.span().start() + (origin == null ? 0 : Objects.hashCode(component));
    }

    @Override
    public String toString() {
        return id();
    }
}
