package studio.apml.core.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** The steps of a proof or of one case, with names resolved. {@code scope} is as in {@link Claim}. */
public record Proof(
        String scope, List<Step> steps, @Nullable Split split, Tree.Proof syntax) {

    /** {@code references} holds those that could be resolved. */
    public record Step(
            Claim claim,
            List<Reference> references,
            Rationale rationale,
            Map<Term.Variable, Term> mappings,
            List<Hint> hints,
            boolean faulty,
            Tree.Step syntax) {

        public String label() {
            return claim.label();
        }

        /** {@code s1}, or {@code fast/s1} inside a case. */
        public String id() {
            return claim.scope().isEmpty() ? label() : claim.scope() + "/" + label();
        }
    }

    public record Reference(Claim claim, List<Connection> connections, Tree.Reference syntax) {}

    /** On alternatives if {@code syntax.either()} is given; otherwise on conditions at {@code time}. */
    public record Split(
            @Nullable Either either,
            int time,
            List<Reference> references,
            List<Case> cases,
            boolean faulty,
            Tree.Split syntax) {}

    /** It has a condition or an alternative, unless it is faulty. */
    public record Case(
            String label,
            @Nullable Claim condition,
            @Nullable Contract alternative,
            Proof proof,
            Span span) {}

    /** This proof and those of all cases in it, in the order of the text. */
    public Stream<Proof> blocks() {
        Stream<Proof> inner = split == null
                ? Stream.of()
                : split.cases().stream().flatMap(one -> one.proof().blocks());
        return Stream.concat(Stream.of(this), inner);
    }

    /** Those of all steps and splits in it. */
    public Stream<Reference> references() {
        return blocks().flatMap(block -> Stream.concat(
                block.steps.stream().flatMap(step -> step.references.stream()),
                Stream.ofNullable(block.split).flatMap(inner -> inner.references.stream())));
    }

    /** Those of all cases in it. */
    public List<Claim> conditions() {
        return blocks().flatMap(block -> Stream.ofNullable(block.split))
                .flatMap(inner -> inner.cases().stream())
                .flatMap(one -> Stream.ofNullable(one.condition()))
                .toList();
    }
}
