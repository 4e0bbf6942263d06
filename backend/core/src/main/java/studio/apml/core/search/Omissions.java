package studio.apml.core.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** What the model says, or was meant to say, and the search had to leave out. A run that ignores it refutes nothing. */
final class Omissions {
    private static final Set<String> IDLE = Set.of("Param", "Parameters", "ArchGuarantee", "SubPattern");

    private final Problem problem;
    private final Tree tree;
    private final Architecture architecture;

    /** The ports on which the goal can depend, at any time. */
    private final Set<Port> ports = new HashSet<>();

    private boolean usesOperations;

    Omissions(Problem problem) {
        this.problem = problem;
        this.tree = problem.analysis().tree();
        this.architecture = problem.architecture();
        Deque<Contract> waiting = new ArrayDeque<>(List.of(problem.contract()));
        Set<Contract> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            Term states = Term.all(waiting.remove().states());
            usesOperations |=
                    states.has(term -> term instanceof Term.Call || term.sort().kind() == Sort.Kind.UNINTERPRETED);
            for (Term.Read read :
                    Term.of(Operator.AND, states, problem.wired(states)).reads()) {
                if (ports.add(read.port())) {
                    problem.rationales().promising(read.port()).stream()
                            .filter(seen::add)
                            .forEach(waiting::add);
                }
            }
        }
    }

    /** The first error that could bear on the goal, a cause before its effects; without one, the first skipped notation that could. */
    Optional<Diagnostic> first() {
        List<Diagnostic> all = problem.analysis().diagnostics();
        boolean someUnseen = all.stream().filter(Diagnostic::isError).count() >= Limits.DIAGNOSTICS;
        return Stream.concat(
                        all.stream()
                                .filter(one -> one.isError() && (someUnseen || bears(one)))
                                .sorted(Comparator.comparing(one -> one.code() == Code.FAULTY_DECLARATION)),
                        all.stream()
                                .filter(one -> one.code() == Code.UNSUPPORTED
                                        && !IDLE.contains(one.span().in(tree.text()))
                                        && bears(one)))
                .findFirst();
    }

    private boolean bears(Diagnostic fault) {
        Span place = fault.span();
        for (Tree.Contract goal : tree.contracts()) {
            if (goal.span().encloses(place)) {
                return mayCiteConnection(goal, fault) && hasLooseInput();
            }
        }
        for (Tree.Component component : tree.components()) {
            if (component.span().encloses(place)) {
                return bears(component, place);
            }
        }
        for (Tree.Connection connection : tree.connections()) {
            if (connection.span().encloses(place)) {
                return mayJoin(connection);
            }
        }
        // A faulty sort or operation is an error again wherever it is used.
        return usesOperations
                || tree.dataTypes().stream().noneMatch(type -> type.span().encloses(place));
    }

    private boolean mayCiteConnection(Tree.Contract goal, Diagnostic fault) {
        return tree.takesConnectionsFromProofs()
                && (goal.broken()
                        || goal.blocks()
                                .flatMap(block -> block.steps().stream())
                                .flatMap(step -> step.references().stream())
                                .flatMap(reference -> reference.links().stream())
                                .anyMatch(link -> link.span().encloses(fault.span())));
    }

    private boolean hasLooseInput() {
        return ports.stream()
                .anyMatch(port -> port.input() && architecture.feeding(port).isEmpty());
    }

    private boolean bears(Tree.Component component, Span place) {
        String name = component.name().text();
        Optional<Contract> faulty = architecture.component(name).stream()
                .flatMap(owner -> owner.contracts().stream())
                .filter(contract -> contract.span().encloses(place))
                .findFirst();
        if (faulty.isPresent()
                && faulty.get().either() == null
                && !faulty.get().syntax().broken()) {
            Term promises = faulty.get().promises();
            if (!promises.has(term -> term instanceof Term.Broken)) {
                return promises.reads().stream().anyMatch(read -> ports.contains(read.port()));
            }
        }
        boolean inPort = faulty.isEmpty()
                && component.ports().stream().anyMatch(port -> port.span().encloses(place));
        return ports.stream().anyMatch(port -> port.component().equals(name))
                || (inPort
                        && hasLooseInput()
                        && tree.tokens().canonical(component.span()).contains("connects"));
    }

    /** Unless both of its ports are known, and neither matters. */
    private boolean mayJoin(Tree.Connection connection) {
        List<Port> named = architecture.uses().stream()
                .filter(use -> connection.span().encloses(use.name()))
                .flatMap(use -> architecture.components().stream()
                        .flatMap(component -> component.ports().stream())
                        .filter(port -> port.span().encloses(use.declaration())))
                .toList();
        return named.stream().anyMatch(ports::contains) || (named.stream().noneMatch(Port::input) && hasLooseInput());
    }

    /** As the reason for a verdict. */
    String advice(Diagnostic omission) {
        String where = "line " + new Lines(tree.text()).line(omission.span().start());
        return omission.isError()
                ? "mend " + (omission.contract() == null ? "the error" : omission.contract()) + " in " + where
                        + " first (" + omission.message() + "); without it there is a run that breaks the contract"
                : "what is skipped in " + where
                        + " may rule out the run that breaks the contract; say it in a contract or an axiom";
    }
}
