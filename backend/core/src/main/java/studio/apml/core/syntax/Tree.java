package studio.apml.core.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model as written. Parsing always gives one. A declaration with a syntax error stays in it, marked {@code broken},
 * with the parts that could be read; nothing may be concluded from such a declaration.
 *
 * @param body the braces of the {@code Pattern}, if there is one
 * @param sections the braces of each {@code DTSpec}, {@code CTypes}, {@code Connections} and {@code Contracts}
 * @param declaresConnections whether anything, even something broken, stands in a {@code Connections} section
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
        boolean declaresConnections) {

    public static Tree parse(String text, Diagnostics diagnostics) {
        return Repairs.parse(text, diagnostics);
    }

    /** A model that declares no connection, by name or on a port, has those that its proofs cite. */
    public boolean takesConnectionsFromProofs() {
        return !declaresConnections
                && components.stream()
                        .flatMap(component -> component.ports().stream())
                        .allMatch(port -> port.connects().isEmpty());
    }

    public String text() {
        return tokens.source();
    }

    /** A keyword and what it introduces: in most cases a pair of braces, which {@code body} includes. */
    public record Section(Name keyword, Span body) {
        public Span span() {
            return keyword.span().to(body);
        }
    }

    /** Its sections are {@code Sort}, {@code Operation} and {@code Predicate}, without braces, and {@code DTA}. */
    public record DataType(
            Name name,
            List<Section> sections,
            List<Sort> sorts,
            List<Symbol> symbols,
            List<Variable> variables,
            List<Axiom> axioms,
            Span span) {}

    /** An enumeration has values. */
    public record Sort(Name name, List<Name> values, boolean broken, Span span) {}

    /** An operation, or a predicate if it has no result. */
    public record Symbol(
            Name name,
            List<QualifiedName> arguments,
            @Nullable QualifiedName result,
            boolean broken,
            Span span) {}

    public record Variable(Name name, QualifiedName sort, Span span) {}

    public record Axiom(Name name, Expr formula, Span span) {}

    /** {@code contracts} holds those outside any {@code Either}. */
    public record Component(
            Name name,
            List<Section> sections,
            List<Port> ports,
            List<Contract> contracts,
            List<Either> eithers,
            Span span) {

        /** The alternatives too, in the order of the text. */
        public List<Contract> allContracts() {
            return Stream.concat(contracts.stream(), eithers.stream().flatMap(either -> either.alternatives.stream()))
                    .sorted(Comparator.comparingInt(contract -> contract.span.start()))
                    .toList();
        }
    }

    /** A broken port has no sort. */
    public record Port(
            Name name, boolean input, @Nullable QualifiedName sort, List<QualifiedName> connects, Span span) {}

    public record Either(Name name, List<Contract> alternatives, boolean broken, Span span) {}

    /** A named connection whose ports could not be read has none. */
    public record Connection(Name name, @Nullable Pair ports, Span span) {}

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
            Span span) {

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
                    span);
        }

        /** Its proof and those of all cases in it. */
        public Stream<Proof> blocks() {
            return proof == null ? Stream.of() : proof.blocks();
        }
    }

    /** A formula with its keyword, and its braces in the paper's dialect. */
    public record Clause(Expr formula, Span span) {}

    public record Trigger(Name label, Expr formula, Times times, Span span) {}

    /** {@code at 3}, {@code during 1..3} or {@code duration 3}. Where it is left out, time 0 with an empty span. */
    public record Times(int from, int to, Span span) {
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
