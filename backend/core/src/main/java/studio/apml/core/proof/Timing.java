package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;

/** When a step's rationale can have been started (condition 2). */
final class Timing {
    private final Contract rationale;
    private final int[] triggerTimes;

    Timing(Contract rationale) {
        this.rationale = rationale;
        this.triggerTimes = rationale.triggerTimes();
    }

    Contract rationale() {
        return rationale;
    }

    /** The starts from which the rationale promises something at the time; that for its guarantee comes first. */
    IntStream startsFor(int time) {
        return IntStream.rangeClosed(Math.max(0, time - rationale.duration()), time - rationale.firstPromise());
    }

    /** The times of triggers at which there is no reference. */
    IntStream uncovered(int start, List<Proof.Reference> references) {
        return Arrays.stream(triggerTimes).map(time -> start + time).filter(time -> !anyCovers(references, time));
    }

    private static boolean anyCovers(List<Proof.Reference> references, int time) {
        for (Proof.Reference reference : references) {
            if (reference.claim().covers(time)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the claim holds at one of the times of the triggers. */
    boolean meets(int start, Claim claim) {
        int next = firstFrom(claim.from() - start);
        return next < triggerTimes.length && start + triggerTimes[next] <= claim.to();
    }

    private int firstFrom(int offset) {
        int index = Arrays.binarySearch(triggerTimes, offset);
        return index >= 0 ? index : -index - 1;
    }

    /** With {@code exactly}, every reference must be of use; the times of an interval step may share them out. */
    boolean fits(int start, List<Proof.Reference> references, boolean exactly) {
        return uncovered(start, references).findAny().isEmpty()
                && (!exactly || references.stream().allMatch(reference -> meets(start, reference.claim())));
    }

    /** Each reference at each of the triggers' times at which it holds. */
    List<Derivation.Premise> premises(int start, List<Proof.Reference> references) {
        List<Derivation.Premise> premises = new ArrayList<>();
        for (Proof.Reference reference : references) {
            Claim claim = reference.claim();
            for (int i = firstFrom(claim.from() - start);
                    i < triggerTimes.length && start + triggerTimes[i] <= claim.to();
                    i++) {
                premises.add(new Derivation.Premise(
                        new Derivation.Fact(claim, start + triggerTimes[i]), reference.connections()));
            }
        }
        return premises;
    }

    int[] triggerTimes(int start) {
        return Arrays.stream(triggerTimes).map(time -> start + time).toArray();
    }
}
