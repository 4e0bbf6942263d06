package studio.apml.core.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Port;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;

/** Describes declarations, for the word that the pointer is on. */
final class Glossary {
    /** The lines are made only for the one entry that is asked for. */
    private record Entry(Name name, String title, Supplier<Stream<String>> lines) {}

    private final Analysis analysis;
    private final Architecture architecture;
    private final Span word;

    Glossary(Analysis analysis, Span word) {
        this.analysis = analysis;
        this.architecture = analysis.architecture();
        this.word = word;
    }

    /** Empty unless the span is the name in a declaration. */
    Optional<Hover> describe(Span declaration) {
        Tree tree = analysis.tree();
        int at = declaration.start();
        return concat(
                        tree.dataTypes().stream()
                                .filter(one -> one.span().contains(at))
                                .flatMap(this::dataType),
                        tree.components().stream()
                                .filter(one -> one.span().contains(at))
                                .flatMap(this::component),
                        tree.connections().stream()
                                .filter(one -> one.span().contains(at))
                                .map(this::connection),
                        tree.contracts().stream()
                                .filter(one -> one.span().contains(at))
                                .flatMap(this::goal))
                .filter(entry -> entry.name.span().equals(declaration))
                .findFirst()
                .map(entry -> new Hover(word, entry.title, entry.lines.get().collect(Collectors.joining("\n"))));
    }

    private Stream<Entry> dataType(Tree.DataType type) {
        String owner = type.name() + ".";
        return concat(
                Stream.of(new Entry(
                        type.name(),
                        "Data type " + type.name(),
                        () -> concat(
                                listed("sorts", type.sorts().stream().map(Tree.Sort::name)),
                                listed(
                                        "operations and predicates",
                                        type.symbols().stream().map(Tree.Symbol::name)),
                                listed("axioms", type.axioms().stream().map(Tree.Axiom::name))))),
                type.sorts().stream()
                        .map(sort -> new Entry(sort.name(), "Sort " + owner + sort.name(), () -> values(sort))),
                type.sorts().stream()
                        .flatMap(sort -> sort.values().stream()
                                .map(value -> new Entry(value, "Value of " + owner + sort.name(), () -> values(sort)))),
                type.symbols().stream()
                        .map(symbol -> new Entry(
                                symbol.name(),
                                (symbol.result() == null ? "Predicate " : "Operation ") + owner + symbol.name(),
                                () -> Stream.of(written(symbol.span())))),
                type.axioms().stream()
                        .map(axiom -> new Entry(
                                axiom.name(),
                                "Axiom " + owner + axiom.name(),
                                () -> Stream.of(written(axiom.formula().span())))),
                type.variables().stream().map(Glossary::variable));
    }

    private static Stream<String> values(Tree.Sort sort) {
        return listed("values", sort.values().stream());
    }

    private static Entry variable(Tree.Variable variable) {
        return new Entry(variable.name(), "Variable " + variable.name(), () -> Stream.of("sort: " + variable.sort()));
    }

    private Stream<Entry> component(Tree.Component component) {
        String owner = component.name() + ".";
        return concat(
                Stream.of(new Entry(
                        component.name(),
                        "Component " + component.name(),
                        () -> concat(
                                listed(
                                        "inputs",
                                        component.ports().stream()
                                                .filter(Tree.Port::input)
                                                .map(Tree.Port::name)),
                                listed(
                                        "outputs",
                                        component.ports().stream()
                                                .filter(port -> !port.input())
                                                .map(Tree.Port::name)),
                                listed(
                                        "contracts",
                                        component.allContracts().stream().map(Tree.Contract::name))))),
                component.ports().stream()
                        .map(port -> new Entry(
                                port.name(),
                                (port.input() ? "Input " : "Output ") + owner + port.name(),
                                () -> port(component, port))),
                component.eithers().stream()
                        .map(either -> new Entry(
                                either.name(),
                                "Alternatives " + owner + either.name(),
                                () -> listed(
                                        "at least one is kept",
                                        either.alternatives().stream().map(Tree.Contract::name)))),
                component.allContracts().stream()
                        .flatMap(contract -> contract(
                                contract,
                                "Contract " + owner + contract.name(),
                                () -> users(owner + contract.name()))));
    }

    private Stream<String> port(Tree.Component component, Tree.Port written) {
        List<Port> peers = architecture.component(component.name().text()).stream()
                .flatMap(owner -> owner.ports().stream())
                .filter(port -> port.span().equals(written.span()))
                .flatMap(port -> architecture.connectionsAt(port).stream())
                .map(connection -> written.input() ? connection.output() : connection.input())
                .toList();
        return concat(
                Stream.ofNullable(written.sort()).map(sort -> "sort: " + sort),
                peers.isEmpty()
                        ? Stream.of("not connected")
                        : listed(written.input() ? "fed by" : "feeds", peers.stream()));
    }

    private Stream<String> users(String id) {
        return listed(
                "needed by",
                architecture.contract(id).stream()
                        .flatMap(contract -> analysis.proofsThatNeed(contract).stream())
                        .map(Outcome::name));
    }

    private Entry connection(Tree.Connection written) {
        return new Entry(
                written.name(),
                "Connection " + written.name(),
                () -> architecture.connections().stream()
                        .filter(connection -> connection.span().equals(written.span()))
                        .map(connection -> connection.output() + " feeds " + connection.input()));
    }

    private Stream<Entry> goal(Tree.Contract goal) {
        Optional<Outcome> outcome = analysis.outcomes().stream()
                .filter(one -> one.contract().span().equals(goal.span()))
                .findFirst();
        String title = (goal.lemma() ? "Lemma " : "Contract ")
                + goal.name()
                + outcome.map(one -> ", " + one.verdict().id()).orElse("");
        return concat(
                contract(goal, title, () -> users(goal.name().text())),
                outcome.stream().flatMap(one -> one.steps().stream()).flatMap(this::step),
                goal.blocks().flatMap(block -> Stream.ofNullable(block.split())).flatMap(this::conditions));
    }

    private Stream<Entry> contract(Tree.Contract contract, String title, Supplier<Stream<String>> more) {
        return concat(
                Stream.of(new Entry(contract.name(), title, () -> concat(statement(contract), more.get()))),
                contract.variables().stream().map(Glossary::variable),
                contract.triggers().stream()
                        .map(trigger -> new Entry(
                                trigger.label(),
                                "Trigger " + trigger.label(),
                                () -> Stream.of(timed(trigger.times(), trigger.formula())))));
    }

    private Stream<String> statement(Tree.Contract contract) {
        return concat(
                contract.triggers().stream().map(trigger -> "if " + timed(trigger.times(), trigger.formula())),
                Stream.ofNullable(contract.meanwhile())
                        .map(clause -> "meanwhile: " + written(clause.formula().span())),
                Stream.of("then "
                                + timed(
                                        contract.duration(),
                                        contract.guarantee().formula()))
                        .filter(line -> !contract.brokenStatement()));
    }

    private Stream<Entry> step(CheckedStep checked) {
        Tree.Step step = checked.step().syntax();
        return concat(
                Stream.of(new Entry(
                        step.label(),
                        "Step " + step.label() + ", " + checked.status().id(),
                        () -> concat(
                                Stream.of(timed(step.times(), step.state())),
                                Stream.ofNullable(step.rationale()).map(rationale -> "using " + rationale)))),
                Stream.ofNullable(step.introduces())
                        .map(name -> new Entry(name, "Variable " + name, () -> Stream.of(Wording.naming(step)))));
    }

    private Stream<Entry> conditions(Tree.Split split) {
        return split.cases().stream()
                .flatMap(one -> Stream.ofNullable(one.condition())
                        .map(condition -> new Entry(
                                one.label(), "Case " + one.label(), () -> Stream.of(timed(split.time(), condition)))));
    }

    private String timed(Tree.Times times, Expr formula) {
        return Tree.Times.spelt(times.from(), times.to()) + ": " + written(formula.span());
    }

    private String written(Span span) {
        return LineLayout.inline(analysis.tree().tokens(), span);
    }

    private static Stream<String> listed(String what, Stream<?> items) {
        List<?> all = items.toList();
        return all.isEmpty() ? Stream.of() : Stream.of(what + ": " + Spelling.listed(all));
    }

    @SafeVarargs
    private static <T> Stream<T> concat(Stream<T>... parts) {
        return Stream.of(parts).flatMap(part -> part);
    }
}
