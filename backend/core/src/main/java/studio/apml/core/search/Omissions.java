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
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.QualifiedName;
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
            Term states = Term.all(waiting.remove().states()).unfolded();
            usesOperations |= states.has(term -> term instanceof Term.Call
                    || term.sort().parts().anyMatch(sort -> sort.kind() == Sort.Kind.UNINTERPRETED));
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
        Container layer = architecture.syntax();
        for (Tree.Contract goal : layer.contracts()) {
            if (goal.span().encloses(place)) {
                return mayCiteConnection(goal, fault) && hasLooseInput();
            }
        }
        for (Tree.Connection connection : layer.connections()) {
            if (connection.span().encloses(place)) {
                return mayJoin(connection);
            }
        }
        for (Tree.Component type : tree.components()) {
            if (type.span().encloses(place)) {
                return type.name().equals(layer.name()) || bears(type, place);
            }
        }
        if (!architecture.isRoot()
                && tree.sections().stream()
                        .anyMatch(section ->
                                isOfTheRoot(section) && section.body().encloses(place))) {
            return false;
        }
        // A faulty sort or operation is an error again wherever it is used.
        return usesOperations
                || tree.dataTypes().stream().noneMatch(type -> type.span().encloses(place));
    }

    private static boolean isOfTheRoot(Tree.Section section) {
        return !section.keyword().text().equals("DTSpec")
                && !section.keyword().text().equals("CTypes");
    }

    private boolean mayCiteConnection(Tree.Contract goal, Diagnostic fault) {
        return architecture.takesConnectionsFromProofs()
                && (goal.broken()
                        || goal.blocks()
                                .flatMap(block -> block.steps().stream())
                                .flatMap(step -> step.references().stream())
                                .flatMap(reference -> reference.links().stream())
                                .anyMatch(link -> link.span().encloses(fault.span())));
    }

    private boolean hasLooseInput() {
        return ports.stream()
                .anyMatch(port -> port.isTarget() && architecture.feeding(port).isEmpty());
    }

    private boolean bears(Tree.Component type, Span place) {
        if (isHiddenInside(type, place)) {
            return false;
        }
        List<Component> parts = architecture.components().stream()
                .filter(part -> part.type().equals(type.name().text()))
                .toList();
        boolean inPort = type.ports().stream().anyMatch(port -> port.span().encloses(place));
        return parts.stream().anyMatch(part -> bears(part, place))
                || (inPort
                        && hasLooseInput()
                        && tree.tokens().canonical(type.span()).contains("connects"));
    }

    /** From outside, a type is only the statements of its contracts. A syntax error may spoil those from anywhere. */
    private boolean isHiddenInside(Tree.Component type, Span place) {
        boolean whole = architecture.type(type.name().text()).stream()
                .flatMap(outside -> outside.contracts().stream())
                .noneMatch(Contract::faulty);
        return type.isLayer()
                && whole
                && !problem.analysis().hasSyntaxError()
                && type.ports().stream().noneMatch(port -> port.span().encloses(place))
                && type.contracts().stream()
                        .noneMatch(goal -> !goal.lemma() && goal.name().span().encloses(place));
    }

    private boolean bears(Component part, Span place) {
        Term promises = part.contracts().stream()
                .filter(contract -> contract.span().encloses(place)
                        && contract.either() == null
                        && !contract.syntax().broken())
                .map(Contract::promises)
                .findFirst()
                .orElse(new Term.Broken(""));
        return promises.has(term -> term instanceof Term.Broken)
                ? part.ports().stream().anyMatch(ports::contains)
                : promises.reads().stream().anyMatch(read -> ports.contains(read.port()));
    }

    /** Unless its target is known, and neither of its ports matters. */
    private boolean mayJoin(Tree.Connection connection) {
        Tree.Pair pair = connection.ports();
        List<Port> named = pair == null
                ? List.of()
                : Stream.concat(
                                architecture.ports().stream(),
                                architecture.components().stream().flatMap(part -> part.ports().stream()))
                        .filter(port -> Stream.of(pair.first(), pair.second())
                                .map(QualifiedName::toString)
                                .anyMatch(name -> name.equals(port.toString()) || name.equals(port.name())))
                        .toList();
        return named.stream().anyMatch(ports::contains)
                || (named.stream().noneMatch(Port::isTarget) && hasLooseInput());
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
