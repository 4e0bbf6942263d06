package studio.apml.core.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Container;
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
                                .flatMap(type -> component(type, at)),
                        layer(tree, "", at))
                .filter(entry -> entry.name.span().equals(declaration))
                .findFirst()
                .map(entry -> new Hover(word, entry.title, entry.lines.get().collect(Collectors.joining("\n"))));
    }

    /** What the pattern and a type with parts both have. */
    private Stream<Entry> layer(Container written, String id, int at) {
        return architecture.layer(id).stream()
                .flatMap(layer -> concat(
                        written.ports().stream()
                                .filter(one -> one.span().contains(at))
                                .map(port -> port(id.isEmpty() ? "" : id + ".", port)),
                        Stream.ofNullable(written.parts())
                                .flatMap(List::stream)
                                .filter(one -> one.span().contains(at))
                                .map(part -> new Entry(
                                        part.name(),
                                        "Component " + part.name(),
                                        () -> Stream.of("type: " + part.type()))),
                        written.connections().stream()
                                .filter(one -> one.span().contains(at))
                                .map(one -> connection(layer, one)),
                        written.contracts().stream()
                                .filter(one -> one.span().contains(at))
                                .flatMap(this::goal)));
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
                        .map(sort -> new Entry(
                                sort.name(),
                                (sort.fields().isEmpty() ? "Sort " : "Record ") + owner + sort.name(),
                                () -> sort.values().size() > 1
                                                || sort.span()
                                                        .equals(sort.name().span())
                                        ? values(sort)
                                        : Stream.of(written(sort.span())))),
                type.sorts().stream()
                        .flatMap(sort -> sort.fields().stream()
                                .map(field -> new Entry(
                                        field.name(),
                                        "Field of " + owner + sort.name(),
                                        () -> Stream.of("sort: " + field.sort())))),
                type.definitions().stream()
                        .flatMap(one -> concat(
                                Stream.of(new Entry(
                                        one.name(),
                                        (one.constant() ? "Constant " : "Definition ") + owner + one.name(),
                                        () -> Stream.of(written(one.span())))),
                                one.parameters().stream().map(Glossary::variable))),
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

    private Stream<Entry> component(Tree.Component component, int at) {
        String owner = component.name() + ".";
        return concat(
                Stream.of(new Entry(
                        component.name(),
                        (architecture
                                                .component(component.name().text())
                                                .filter(part -> part.span().equals(component.span()))
                                                .isPresent()
                                        ? "Component "
                                        : "Type ")
                                + component.name(),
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
                component.ports().stream().map(port -> port(owner, port)),
                component.eithers().stream()
                        .map(either -> new Entry(
                                either.name(),
                                "Alternatives " + owner + either.name(),
                                () -> listed(
                                        "at least one is kept",
                                        either.alternatives().stream().map(Tree.Contract::name)))),
                component.isLayer()
                        ? layer(component, component.name().text(), at)
                        : component.allContracts().stream()
                                .flatMap(contract -> contract(
                                        contract,
                                        "Contract " + owner + contract.name(),
                                        () -> users(owner + contract.name()))));
    }

    private Entry port(String owner, Tree.Port written) {
        return new Entry(written.name(), (written.input() ? "Input " : "Output ") + owner + written.name(), () -> {
            List<Connection> connections = architecture.layers().stream()
                    .flatMap(layer -> layer.connections().stream())
                    .toList();
            List<Port> sources = connections.stream()
                    .filter(one -> one.input().span().equals(written.span()))
                    .map(Connection::output)
                    .toList();
            List<Port> targets = connections.stream()
                    .filter(one -> one.output().span().equals(written.span()))
                    .map(Connection::input)
                    .toList();
            return concat(
                    Stream.ofNullable(written.sort()).map(sort -> "sort: " + sort),
                    sources.isEmpty() && targets.isEmpty()
                            ? Stream.of("not connected")
                            : concat(listed("fed by", sources.stream()), listed("feeds", targets.stream())));
        });
    }

    private Stream<String> users(String id) {
        return listed(
                "needed by",
                architecture.contract(id).stream()
                        .flatMap(contract -> analysis.proofsThatNeed(contract).stream())
                        .map(Outcome::name));
    }

    private Entry connection(Architecture layer, Tree.Connection written) {
        return new Entry(
                written.name(),
                "Connection " + written.name(),
                () -> layer.connections().stream()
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
                contract(goal, title, () -> outcome.stream().flatMap(one -> users(one.name()))),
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
                Stream.ofNullable(contract.description()).map(Tree.Description::text),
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
        return Wording.times(times) + ": " + written(formula.span());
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
