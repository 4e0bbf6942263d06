package studio.apml.server.structure;

import static studio.apml.server.structure.Members.orEmpty;
import static studio.apml.server.structure.Members.required;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.server.contract.KeptTimes;
import studio.apml.server.contract.ProofDocument;
import studio.apml.server.contract.Timing;

/** A contract or a lemma as JSON. Sorts and formulas are as the model writes them. */
record ContractDocument(
        String name,

        @Schema(description = "What stands in quotes after the name." + ModelDocument.KEPT) @Nullable
        String description,

        @Schema(description = "True for a lemma") @Nullable Boolean lemma,
        List<Typed> variables,
        List<Trigger> triggers,
        String guarantee,
        @Nullable String meanwhile,
        int duration,
        @Schema(description = Timing.NAME) @Nullable String durationName,
        @Nullable ProofDocument proof)
        implements Members {
    public ContractDocument {
        name = required(name);
        lemma = Members.flag(lemma);
        variables = orEmpty(variables);
        triggers = orEmpty(triggers);
        guarantee = required(guarantee);
    }

    Timing timing() {
        return Timing.at(duration, durationName);
    }

    /** Each with what it is the time of. */
    Stream<Map.Entry<String, Timing>> timings() {
        return Stream.of(
                        triggers.stream().map(one -> Map.entry("the trigger " + one.label(), one.timing())),
                        Stream.of(Map.entry("the duration", timing())),
                        Stream.ofNullable(proof).flatMap(ProofDocument::timings))
                .flatMap(some -> some);
    }

    boolean statesOptional() {
        return description != null || timings().anyMatch(one -> one.getValue().statesName());
    }

    @Schema(name = "ModelVariable")
    public record Typed(String name, String sort) implements Members {
        public Typed {
            name = required(name);
            sort = required(sort);
        }
    }

    @Schema(name = "ModelTrigger")
    public record Trigger(
            String label,
            String state,

            @Schema(description = "0 unless given") @Nullable
            Integer time,

            @Schema(description = Timing.NAME) @Nullable String timeName,

            @Schema(description = "The last time of a held trigger") @Nullable
            Integer until,

            @Schema(description = Timing.NAME) @Nullable String untilName)
            implements Members, KeptTimes.Timed {
        public Trigger {
            label = required(label);
            state = required(state);
            time = time == null ? Integer.valueOf(0) : time;
        }

        static Trigger of(String label, String state, Timing timing) {
            return new Trigger(label, state, timing.time(), timing.timeName(), timing.until(), timing.untilName());
        }

        @Override
        public Timing timing() {
            return new Timing(Objects.requireNonNull(time), timeName, until, untilName);
        }
    }
}
