package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;

/** What the next step of a proof or a case may rest on. */
final class Scope {
    private final @Nullable Scope outer;
    private final @Nullable Contract alternative;
    private final Map<Integer, List<Claim>> byTime = new HashMap<>();
    private final Map<Claim, CheckedStep> steps = new HashMap<>();

    Scope(@Nullable Scope outer, @Nullable Contract alternative) {
        this.outer = outer;
        this.alternative = alternative;
    }

    void add(Claim claim) {
        for (int time = claim.from(); time <= claim.to(); time++) {
            byTime.computeIfAbsent(time, key -> new ArrayList<>(2)).add(claim);
        }
    }

    void add(CheckedStep step) {
        add(step.step().claim());
        steps.put(step.step().claim(), step);
    }

    List<Claim> claimsAt(int time) {
        List<Claim> claims = outer == null ? new ArrayList<>() : outer.claimsAt(time);
        claims.addAll(byTime.getOrDefault(time, List.of()));
        return claims;
    }

    @Nullable
    CheckedStep stepOf(Claim claim) {
        CheckedStep step = steps.get(claim);
        return step != null || outer == null ? step : outer.stepOf(claim);
    }

    boolean keeps(Contract contract) {
        return contract.equals(alternative) || (outer != null && outer.keeps(contract));
    }
}
