package studio.apml.core.proof;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;

/** The result of checking one architecture contract or lemma. It cannot say proved without the kernel's theorem. */
public final class Outcome {
    private final Architecture layer;
    private final Goal goal;
    private final Verdict otherwise;
    private final @Nullable Theorem theorem;
    private final List<CheckedStep> steps;
    private final List<Gap> gaps;

    Outcome(
            Architecture layer,
            Goal goal,
            @Nullable Theorem theorem,
            Verdict otherwise,
            List<CheckedStep> steps,
            List<Gap> gaps) {
        if (otherwise == Verdict.PROVED) {
            throw new IllegalArgumentException("Only a theorem makes a contract proved");
        }
        this.layer = layer;
        this.goal = goal;
        this.theorem = theorem;
        this.otherwise = otherwise;
        this.steps = List.copyOf(steps);
        this.gaps = List.copyOf(gaps);
    }

    /** The layer whose goal it is, and whose parts its proof speaks of. */
    public Architecture layer() {
        return layer;
    }

    public Goal goal() {
        return goal;
    }

    public Contract contract() {
        return goal.contract();
    }

    public String name() {
        return goal.name();
    }

    public Verdict verdict() {
        return theorem == null ? otherwise : Verdict.PROVED;
    }

    public Optional<Theorem> theorem() {
        return Optional.ofNullable(theorem);
    }

    /** Those in the cases too, in the order of the text. */
    public List<CheckedStep> steps() {
        return steps;
    }

    /** Judged as if every step held. */
    public List<Gap> gaps() {
        return gaps;
    }
}
