package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model as written. Parsing always gives one. A declaration with a syntax error stays in it, marked {@code broken},
 * with the parts that could be read; nothing may be concluded from such a declaration.
 *
 * @param body the braces of the {@code Pattern}, if there is one
 * @param sections the braces of each section of the {@code Pattern}
 * @param components the types
 * @param parts null without a {@code Components} section
 * @param declaresConnections whether there is a {@code Connections} section, or text that may have been meant as one
 * @param sure false if a syntax error leaves open where declarations begin and end, so that nothing can be proved
 */
public record Tree(
        Tokens tokens,
        @Nullable Name name,
        @Nullable Span body,
        List<Section> sections,
        List<DataType> dataTypes,
        List<Component> components,
        List<Connection> connections,
        List<Contract> contracts,
        boolean declaresConnections,
        boolean sure,
        List<Port> ports,
        @Nullable List<Part> parts)
        implements Container {

    public Tree(
            Tokens tokens,
            @Nullable Name name,
            @Nullable Span body,
            List<Section> sections,
            List<DataType> dataTypes,
            List<Component> components,
            List<Connection> connections,
            List<Contract> contracts,
            boolean declaresConnections) {
        this(
                tokens,
                name,
                body,
                sections,
                dataTypes,
                components,
                connections,
                contracts,
                declaresConnections,
                true,
                List.of(),
                null);
    }

    /** A text with no syntax error is read by the grammar alone. Any other is guessed at, and the guess is audited. */
    public static Tree parse(String text, Diagnostics diagnostics) {
        Diagnostics reading = diagnostics.part();
        Tokens written = Lexer.read(text, reading);
        if (reading.failed() || written.count() == 0) {
            return GuessAudit.confirm(RecoveringCursor.guess(written, null, reading));
        }
        try {
            return Parser.parse(new Cursor(written, diagnostics), written);
        } catch (Stuck stuck) {
            return GuessAudit.confirm(RecoveringCursor.guess(written, stuck.stop, reading));
        }
    }

    /** A pattern with no {@code Connections}, {@code connects}, {@code Components} or ports has those that its proofs cite. */
    public boolean takesConnectionsFromProofs() {
        return !declaresConnections
                && parts == null
                && ports.isEmpty()
                && components.stream()
                        .flatMap(component -> component.ports().stream())
                        .allMatch(port -> port.connects().isEmpty());
    }

    /** Every place where a sort is named. */
    public Stream<QualifiedName> sortNames() {
        List<QualifiedName> names = new ArrayList<>();
        for (DataType type : dataTypes) {
            type.sorts.forEach(sort -> names.add(sort.alias));
            type.symbols.forEach(symbol -> names.addAll(symbol.arguments));
            type.symbols.forEach(symbol -> names.add(symbol.result));
            type.variables.forEach(variable -> names.add(variable.sort));
            type.sorts.forEach(sort -> sort.fields.forEach(field -> names.add(field.sort)));
            for (Definition definition : type.definitions) {
                names.add(definition.sort);
                definition.parameters.forEach(parameter -> names.add(parameter.sort));
            }
        }
        ports.forEach(port -> names.add(port.sort));
        components.forEach(component -> component.ports.forEach(port -> names.add(port.sort)));
        allContracts().forEach(contract -> contract.variables.forEach(variable -> names.add(variable.sort)));
        return names.stream().filter(Objects::nonNull);
    }

    /** Those of the components, then the goals. */
    public Stream<Contract> allContracts() {
        return Stream.concat(
                components.stream().flatMap(component -> component.allContracts().stream()), contracts.stream());
    }

    public String text() {
        return tokens.source();
    }

    public Habit habit() {
        return tokens.marks.habit();
    }

    /** A keyword and what it introduces: in most cases a pair of braces, which {@code body} includes. */
    public record Section(Name keyword, Span body) {
        public Span span() {
            return keyword.span().to(body);
        }
    }

    /** Its sections are lists after a keyword, such as {@code Sort}, without braces, and {@code DTA}. Records are among the sorts. */
    public record DataType(
            Name name,
            List<Section> sections,
            List<Sort> sorts,
            List<Symbol> symbols,
            List<Variable> variables,
            List<Axiom> axioms,
            Span span,
            List<Definition> definitions) {
        public DataType(
                Name name,
                List<Section> sections,
                List<Sort> sorts,
                List<Symbol> symbols,
                List<Variable> variables,
                List<Axiom> axioms,
                Span span) {
            this(name, sections, sorts, symbols, variables, axioms, span, List.of());
        }
    }

    /** A {@code Const}, which has a sort, a value or both; or a {@code Define}, which has a value. */
    public record Definition(
            Name name,
            boolean constant,
            List<Variable> parameters,
            @Nullable QualifiedName sort,
            @Nullable Expr value,
            boolean broken,
            Span span) {
        Definition asBroken() {
            return new Definition(name, constant, parameters, sort, value, true, span);
        }
    }

    /** The two ends of {@code 0..100}. */
    public record Range(Expr low, Expr high) {}

    /**
     * An enumeration has values, a range its ends, and a record fields.
     *
     * @param alias the one name after {@code =}. It is also among the values, unless it is qualified: whether it names a
     *     sort is not known until names are resolved
     */
    public record Sort(
            Name name,
            List<Name> values,
            @Nullable QualifiedName alias,
            @Nullable Range range,
            List<Variable> fields,
            boolean broken,
            Span span) {
        public Sort(Name name, List<Name> values, boolean broken, Span span) {
            this(name, values, null, null, List.of(), broken, span);
        }

        Sort asBroken() {
            return new Sort(name, values, alias, range, fields, true, span);
        }
    }

    /** An operation, or a predicate if it has no result. */
    public record Symbol(
            Name name,
            List<QualifiedName> arguments,
            @Nullable QualifiedName result,
            boolean broken,
            Span span) {
        Symbol asBroken() {
            return new Symbol(name, arguments, result, true, span);
        }
    }

    public record Variable(Name name, QualifiedName sort, Span span) {}

    public record Axiom(Name name, Expr formula, Span span) {
        Axiom asBroken() {
            return new Axiom(name, new Expr.Broken(formula.span()), span);
        }
    }

    /**
     * A {@code CType}.
     *
     * @param contracts those outside any {@code Either}; in a layer they are goals
     * @param parts null without a {@code Components} section
     */
    public record Component(
            Name name,
            List<Section> sections,
            List<Port> ports,
            List<Contract> contracts,
            List<Either> eithers,
            Span span,
            @Nullable List<Part> parts,
            List<Connection> connections)
            implements Container {
        public Component(
                Name name,
                List<Section> sections,
                List<Port> ports,
                List<Contract> contracts,
                List<Either> eithers,
                Span span) {
            this(name, sections, ports, contracts, eithers, span, null, List.of());
        }

        /** The alternatives too, in the order of the text. */
        public List<Contract> allContracts() {
            return Stream.concat(contracts.stream(), eithers.stream().flatMap(either -> either.alternatives.stream()))
                    .sorted(Comparator.comparingInt(contract -> contract.span.start()))
                    .toList();
        }
    }

    /** {@code first: Delay}. A broken one has no type. */
    public record Part(Name name, @Nullable Name type, Span span) {
        Part asBroken() {
            return new Part(name, null, span);
        }
    }

    /** What stands in quotes after a contract's name, with single blanks and without its backslashes. */
    public record Description(String text, Span span) {}

    /** A broken port has no sort. */
    public record Port(
            Name name, boolean input, @Nullable QualifiedName sort, List<QualifiedName> connects, Span span) {
        Port asBroken() {
            return new Port(name, input, null, connects, span);
        }
    }

    public record Either(Name name, List<Contract> alternatives, boolean broken, Span span) {
        Either asBroken() {
            return new Either(name, alternatives, true, span);
        }
    }

    /** A named connection whose ports could not be read has none. */
    public record Connection(Name name, @Nullable Pair ports, Span span) {
        Connection asBroken() {
            return new Connection(name, null, span);
        }
    }

    public record Contract(
            Name name,
            boolean lemma,
            List<Variable> variables,
            @Nullable Section triggerSection,
            List<Trigger> triggers,
            Clause guarantee,
            @Nullable Clause meanwhile,
            Times duration,
            @Nullable Proof proof,
            boolean brokenStatement,
            boolean broken,
            Span span,
            @Nullable Description description) {
        public Contract(
                Name name,
                boolean lemma,
                List<Variable> variables,
                @Nullable Section triggerSection,
                List<Trigger> triggers,
                Clause guarantee,
                @Nullable Clause meanwhile,
                Times duration,
                @Nullable Proof proof,
                boolean brokenStatement,
                boolean broken,
                Span span) {
            this(
                    name,
                    lemma,
                    variables,
                    triggerSection,
                    triggers,
                    guarantee,
                    meanwhile,
                    duration,
                    proof,
                    brokenStatement,
                    broken,
                    span,
                    null);
        }

        Contract asBroken() {
            return new Contract(
                    name,
                    lemma,
                    variables,
                    triggerSection,
                    triggers,
                    guarantee,
                    meanwhile,
                    duration,
                    proof,
                    true,
                    true,
                    span,
                    description);
        }

        /** Its triggers, guarantee and in-between condition. */
        public Stream<Expr> formulas() {
            return Stream.concat(
                    triggers.stream().map(Trigger::formula),
                    Stream.of(guarantee, meanwhile).filter(Objects::nonNull).map(Clause::formula));
        }

        /** Its proof and those of all cases in it. */
        public Stream<Proof> blocks() {
            return proof == null ? Stream.of() : proof.blocks();
        }
    }

    /** A formula with its keyword, and its braces in the paper's dialect. */
    public record Clause(Expr formula, Span span) {}

    public record Trigger(Name label, Expr formula, Times times, Span span) {}

    /**
     * {@code at 3}, {@code during 1..3} or {@code duration 3}. Where it is left out, time 0 with an empty span. An end that is
     * the name of a constant has the number 0 here, and its value in the resolved claim or contract.
     */
    public record Times(
            int from,
            int to,
            Span span,
            @Nullable QualifiedName fromName,
            @Nullable QualifiedName toName) {
        public Times(int from, int to, Span span) {
            this(from, to, span, null, null);
        }

        public boolean hasName() {
            return fromName != null || toName != null;
        }

        public static String spelt(int from, int to) {
            return from == to ? "at " + from : "during " + from + ".." + to;
        }
    }

    /** The steps of a proof or of a case; {@code body} includes the braces. */
    public record Proof(List<Step> steps, @Nullable Split split, Span body) {
        /** This and those of all cases in it, in the order of the text. */
        public Stream<Proof> blocks() {
            Stream<Proof> inner =
                    split == null ? Stream.of() : split.cases.stream().flatMap(one -> one.proof.blocks());
            return Stream.concat(Stream.of(this), inner);
        }
    }

    /**
     * A step that says {@code let x = A.i} has the state {@code [A.i = x]}, {@code x} as {@code introduces}, and no
     * rationale. A broken step may lack one too.
     *
     * @param from the references with their keyword and brackets; where they would stand, if there are none
     */
    public record Step(
            Name label,
            Times times,
            Expr state,
            @Nullable Name introduces,
            List<Hint> hints,
            List<Reference> references,
            Span from,
            @Nullable QualifiedName rationale,
            List<Mapping> mappings,
            boolean broken,
            Span span) {}

    /** The text between the quotes after {@code by}. */
    public record Hint(String method, Span span) {}

    public record Reference(Name label, List<Link> links, Span span) {}

    /** A connection as a step cites it. */
    public sealed interface Link {
        Span span();
    }

    public record Pair(QualifiedName first, QualifiedName second, Span span) implements Link {}

    public record NamedLink(QualifiedName name) implements Link {
        @Override
        public Span span() {
            return name.span();
        }
    }

    public record Mapping(Name variable, Expr term, Span span) {}

    /** On the alternatives of {@code either}; without one, on conditions at {@code time}. */
    public record Split(
            @Nullable QualifiedName either,
            Times time,
            List<Reference> references,
            List<Case> cases,
            Span head,
            Span span) {}

    public record Case(Name label, @Nullable Expr condition, Proof proof, Span span) {}
}
