package studio.apml.core.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.kernel.Derivation.Weaken;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Span;

/** Derivations that are right in all but that they take a contract or a connection from another layer. */
final class Intrusion {
    private final Architecture layer;
    private final Contract goal;

    Intrusion(Architecture layer, Contract goal) {
        this.layer = layer;
        this.goal = goal;
    }

    private Stream<Architecture> others() {
        return layer.layers().stream().filter(other -> other != layer);
    }

    /** The goal from each promise of {@code false} that the model has elsewhere: of a type, of a part, or as a goal. */
    Stream<Derivation> byContracts() {
        Stream<Contract> kept = Stream.concat(
                        layer.types().stream(), others().flatMap(other -> other.components().stream()))
                .flatMap(component -> component.contracts().stream());
        return Stream.concat(
                        kept, others().flatMap(other -> other.goals().stream()).map(Goal::contract))
                .filter(contract -> contract.name().equals("never"))
                .map(never -> {
                    Fact absurd = fact(Term.FALSE, 1);
                    var step = new Inference(absurd, new Apply(never, 0, Map.of()), List.of(), List.of());
                    var targets = IntStream.rangeClosed(goal.firstPromise(), goal.duration())
                            .mapToObj(time -> new Target(time, List.of(absurd), List.of()))
                            .toList();
                    return new Derivation(List.of(step), new Conclude(targets));
                });
    }

    /** The derivation, after a step that learns what one connection of another layer says. */
    Stream<Derivation> byConnections(Derivation honest) {
        return others().flatMap(other -> other.connections().stream()).map(connection -> {
            Fact anything = fact(Term.TRUE, 0);
            var steps = new ArrayList<>(List.of(
                    new Inference(anything, new Weaken(), List.of(), List.of()),
                    new Inference(
                            fact(connection.at(0), 0),
                            new Weaken(),
                            List.of(new Premise(anything, List.of(connection))),
                            List.of())));
            steps.addAll(honest.inferences());
            return new Derivation(steps, honest.ending());
        });
    }

    private static Fact fact(Term state, int time) {
        return new Fact(new Claim(Claim.Kind.STEP, "", "foreign", time, time, state, Span.at(0)), time);
    }
}
