package studio.apml.server.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Tree;

/** A proof, or one case of it, as JSON. Names and formulas are as the model writes them. */
public record ProofDocument(List<Step> steps, @Nullable Split split) {
    public static final ProofDocument EMPTY = new ProofDocument(List.of(), null);

    public ProofDocument {
        steps = List.copyOf(steps);
    }

    List<Case> cases() {
        return split == null ? List.of() : split.cases();
    }

    /** Those in the cases too, each with what it is the time of. */
    public Stream<Map.Entry<String, Timing>> timings() {
        return Stream.of(
                        steps.stream().map(step -> Map.entry("the step " + step.label(), step.timing())),
                        Stream.ofNullable(split == null ? null : split.timing())
                                .map(one -> Map.entry("the cases", one)),
                        cases().stream().flatMap(one -> one.proof().timings()))
                .flatMap(some -> some);
    }

    @Schema(name = "ProofStep")
    public record Step(
            String label,
            int time,
            @Schema(description = Timing.NAME) @Nullable String timeName,

            @Schema(description = "The last time of an interval step.") @Nullable
            Integer until,

            @Schema(description = Timing.NAME) @Nullable String untilName,

            @Schema(description = "A formula; for the rationale `let`, `x = A.i`.")
            String state,

            List<Reference> references,
            String rationale,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> map,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> hints)
            implements KeptTimes.Timed {
        static final String LET = "let";

        public Step {
            label = required(label);
            state = required(state);
            references = orEmpty(references);
            rationale = required(rationale);
            map = new LinkedHashMap<>(Objects.requireNonNullElse(map, Map.of()));
            map.replaceAll((variable, term) -> required(term));
            hints = orEmpty(hints);
        }

        @Override
        public Timing timing() {
            return new Timing(time, timeName, until, untilName);
        }

        Step with(Timing other) {
            return new Step(
                    label,
                    other.time(),
                    other.timeName(),
                    other.until(),
                    other.untilName(),
                    state,
                    references,
                    rationale,
                    map,
                    hints);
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
    public record Split(
            @Nullable String either,
            @Nullable Integer time,
            @Schema(description = Timing.NAME) @Nullable String timeName,
            List<Reference> references,
            List<Case> cases) {
        public Split {
            references = orEmpty(references);
            cases = orEmpty(cases);
        }

        @Nullable
        Timing timing() {
            return time == null ? null : Timing.at(time, timeName);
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

    public static ProofDocument of(Tree.@Nullable Proof proof, String text, TimeConstants constants) {
        if (proof == null) {
            return EMPTY;
        }
        Tree.Split split = proof.split();
        return new ProofDocument(
                proof.steps().stream().map(step -> step(step, text, constants)).toList(),
                split == null ? null : split(split, text, constants));
    }

    private static Step step(Tree.Step step, String text, TimeConstants constants) {
        Map<String, String> map = new LinkedHashMap<>();
        step.mappings()
                .forEach(one -> map.put(one.variable().text(), one.term().span().in(text)));
        Timing timing = Timing.of(step.times(), constants);
        String state = step.state().span().in(text);
        // A contract may be named let. Then only brackets tell a step that uses it from one that names a value.
        boolean likeNaming = String.valueOf(step.rationale()).equals(Step.LET) && !state.contains("[");
        return new Step(
                step.label().text(),
                timing.time(),
                timing.timeName(),
                timing.until(),
                timing.untilName(),
                likeNaming ? "[" + state + "]" : state,
                references(step.references()),
                step.introduces() != null ? Step.LET : Objects.toString(step.rationale(), ""),
                map,
                step.hints().stream().map(Tree.Hint::method).toList());
    }

    private static Split split(Tree.Split split, String text, TimeConstants constants) {
        List<Case> cases = new ArrayList<>();
        for (Tree.Case one : split.cases()) {
            String condition =
                    one.condition() == null ? null : one.condition().span().in(text);
            cases.add(new Case(one.label().text(), condition, of(one.proof(), text, constants)));
        }
        Timing timing = Timing.of(split.time(), constants);
        return split.either() == null
                ? new Split(null, timing.time(), timing.timeName(), references(split.references()), cases)
                : new Split(split.either().toString(), null, null, List.of(), cases);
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
