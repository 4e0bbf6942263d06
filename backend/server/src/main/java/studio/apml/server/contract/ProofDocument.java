package studio.apml.server.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Tree;

/** A proof, or one case of it, as JSON. Names and formulas are as the model writes them. */
public record ProofDocument(List<Step> steps, @Nullable Split split) {
    public static final ProofDocument EMPTY = new ProofDocument(List.of(), null);

    public ProofDocument {
        steps = List.copyOf(steps);
    }

    @Schema(name = "ProofStep")
    public record Step(
            String label,
            int time,

            @Schema(description = "The last time of an interval step.") @Nullable
            Integer until,

            @Schema(description = "A formula; for the rationale `let`, `x = A.i`.")
            String state,

            List<Reference> references,
            String rationale,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> map,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> hints) {
        static final String LET = "let";

        public Step {
            label = required(label);
            until = until == null || until == time ? null : until;
            state = required(state);
            references = orEmpty(references);
            rationale = required(rationale);
            map = new LinkedHashMap<>(Objects.requireNonNullElse(map, Map.of()));
            map.replaceAll((variable, term) -> required(term));
            hints = orEmpty(hints);
        }
    }

    @Schema(name = "ProofReference")
    public record Reference(
            String label,

            @Schema(description = "Each a connection's name, or a pair such as `(B.i, A.o)`.")
            List<String> connections) {
        public Reference {
            label = required(label);
            connections = orEmpty(connections);
        }
    }

    /** On the alternatives {@code either}, or else on conditions at {@code time}. */
    @Schema(name = "ProofSplit")
    public record Split(@Nullable String either, @Nullable Integer time, List<Reference> references, List<Case> cases) {
        public Split {
            references = orEmpty(references);
            cases = orEmpty(cases);
        }
    }

    @Schema(name = "ProofCase")
    public record Case(String label, @Nullable String condition, ProofDocument proof) {
        public Case {
            label = required(label);
            condition = condition == null ? null : condition.strip();
            proof = Objects.requireNonNullElse(proof, EMPTY);
        }
    }

    public static ProofDocument of(Tree.@Nullable Proof proof, String text) {
        if (proof == null) {
            return EMPTY;
        }
        Tree.Split split = proof.split();
        return new ProofDocument(
                proof.steps().stream().map(step -> step(step, text)).toList(),
                split == null ? null : split(split, text));
    }

    private static Step step(Tree.Step step, String text) {
        Map<String, String> map = new LinkedHashMap<>();
        step.mappings()
                .forEach(one -> map.put(one.variable().text(), one.term().span().in(text)));
        return new Step(
                step.label().text(),
                step.times().from(),
                step.times().to(),
                step.state().span().in(text),
                references(step.references()),
                step.introduces() != null ? Step.LET : Objects.toString(step.rationale(), ""),
                map,
                step.hints().stream().map(Tree.Hint::method).toList());
    }

    private static Split split(Tree.Split split, String text) {
        List<Case> cases = new ArrayList<>();
        for (Tree.Case one : split.cases()) {
            String condition =
                    one.condition() == null ? null : one.condition().span().in(text);
            cases.add(new Case(one.label().text(), condition, of(one.proof(), text)));
        }
        return split.either() == null
                ? new Split(null, split.time().from(), references(split.references()), cases)
                : new Split(split.either().toString(), null, List.of(), cases);
    }

    private static List<Reference> references(List<Tree.Reference> references) {
        return references.stream()
                .map(reference -> new Reference(
                        reference.label().text(),
                        reference.links().stream().map(ProofDocument::link).toList()))
                .toList();
    }

    private static String link(Tree.Link link) {
        return link instanceof Tree.Pair pair
                ? "(" + pair.first() + ", " + pair.second() + ")"
                : ((Tree.NamedLink) link).name().toString();
    }

    private static String required(@Nullable String text) {
        return Objects.requireNonNull(text).strip();
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : List.copyOf(list);
    }
}
