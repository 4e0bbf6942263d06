package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;

/** The steps by which a result reaches the layer's own outputs: the same words, said of the ports that it feeds. */
final class PassingOn {
    private PassingOn() {}

    /** Empty if the claim says nothing of a port that feeds an own output, or if {@code known} has it all. */
    static Optional<FoundStep> of(Claim claim, Problem problem, List<Claim> known) {
        Set<Port> promised = promised(problem.contract());
        Map<Port, Connection> exits = new LinkedHashMap<>();
        problem.architecture().connections().stream()
                .filter(connection -> connection.input().isOwn())
                .sorted(Comparator.comparing(connection -> !promised.contains(connection.input())))
                .forEach(connection -> exits.putIfAbsent(connection.output(), connection));
        Set<Connection> used = new LinkedHashSet<>();
        List<Term> passed = new ArrayList<>();
        for (Term conjunct : claim.state().conjuncts()) {
            List<Connection> through = conjunct.reads().stream()
                    .flatMap(read -> Stream.ofNullable(exits.get(read.port())))
                    .toList();
            Term outside = conjunct.replace(term -> term instanceof Term.Read read && exits.containsKey(read.port())
                    ? new Term.Read(exits.get(read.port()).input(), read.time())
                    : null);
            if (!through.isEmpty()
                    && known.stream()
                            .noneMatch(other -> other.covers(claim.from())
                                    && other.covers(claim.to())
                                    && other.state().conjuncts().contains(outside))) {
                used.addAll(through);
                passed.add(outside);
            }
        }
        return passed.isEmpty()
                ? Optional.empty()
                : Optional.of(new FoundStep(
                        new Drafter(problem).nextLabel(),
                        claim.from(),
                        claim.to(),
                        new FoundStep.Content(
                                Term.all(passed),
                                List.of(new Options.Citation(claim.label(), List.copyOf(used))),
                                Rationale.Logic.NAME,
                                Map.of())));
    }

    /** Whether it speaks of a port at a time at which the goal promises something of that. */
    static boolean bearsOn(FoundStep step, Contract goal) {
        Set<Port> promised = promised(goal);
        return step.from() <= goal.duration()
                && step.to() >= goal.firstPromise()
                && step.content().state().reads().stream().anyMatch(read -> promised.contains(read.port()));
    }

    private static Set<Port> promised(Contract goal) {
        return goal.promises().reads().stream().map(Term.Read::port).collect(Collectors.toSet());
    }
}
