package studio.apml.core.sanity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;
import studio.apml.core.syntax.Operator;

/** What components promise of the outputs that a goal's triggers speak of. A proof need not cite that to be empty. */
final class Observations {
    private static final int MOST = 200;

    private final Architecture architecture;

    Observations(Architecture architecture) {
        this.architecture = architecture;
    }

    List<Premise> bearingOn(List<Premise> triggers) {
        List<Premise> found = new ArrayList<>();
        Set<Term.Read> seen = new HashSet<>();
        Deque<Term.Read> waiting = new ArrayDeque<>();
        Consumer<Premise> follow = premise -> premise.wired().reads().stream()
                .filter(read -> !read.port().input() && seen.add(read))
                .forEach(waiting::add);
        triggers.forEach(follow);
        while (!waiting.isEmpty() && found.size() < MOST) {
            promisesOf(waiting.remove()).limit(MOST - found.size()).forEach(follow.andThen(found::add));
        }
        return found;
    }

    private Stream<Premise> promisesOf(Term.Read read) {
        return architecture.component(read.port().component()).stream()
                .flatMap(component -> component.contracts().stream())
                .filter(contract -> !contract.faulty() && contract.either() == null)
                .flatMap(contract -> IntStream.rangeClosed(
                                Math.max(0, read.time() - contract.duration()), read.time() - contract.firstPromise())
                        .mapToObj(start -> new Derivation.Apply(
                                contract, start, new Instantiation(contract, start).forced(Map.of()))))
                .filter(apply ->
                        apply.values().size() == apply.contract().variables().size()
                                && apply.gives(read.time()).has(read::equals))
                .map(apply -> {
                    Term gives = apply.gives(read.time());
                    Term kept =
                            apply.needs().isEmpty() ? gives : Term.of(Operator.IMPLIES, Term.all(apply.needs()), gives);
                    return new Premise(
                            apply.contract().id(),
                            kept,
                            architecture.atSources(kept).unfolded(),
                            true,
                            apply.contract().span());
                });
    }
}
