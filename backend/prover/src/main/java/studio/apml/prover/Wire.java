package studio.apml.prover;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.prover.Monitor.Phase;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** What {@link RemoteProver} and {@link ProverService} say to each other. */
final class Wire {
    static final String HEALTH = "/health";
    static final String STATUS = "/v1/status";
    static final String RUNS = "/v1/runs";

    /** Four times the largest model; Isabelle would need hours for more. */
    static final int MAX_REQUEST_BYTES = 64 << 20;

    static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    record Status(String isabelle, boolean busy) {}

    record Request(String theory, List<String> facts, long limitMillis) {}

    /** A line of the answer to a request. The last one has a run or a failure; the others show that work goes on. */
    record Event(
            Phase phase,
            int percent,
            @Nullable IsabelleAnswer run,
            @Nullable String failure) {}

    private Wire() {}
}
