package studio.apml.core.logic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One Z3 context. It is not thread-safe, and closing it frees all that was made in it. */
final class Z3Session implements AutoCloseable {
    private static final int GLANCE = Effort.PER_QUESTION / 30;
    private static final int GLANCE_MILLIS = Effort.MILLIS_PER_QUESTION / 10;
    private static final int TERMS_UNTIL_WORN = 200_000;

    private final Context context = new Context();
    private final Z3Terms terms = new Z3Terms(context);
    private @Nullable Solver incremental;

    boolean isWorn() {
        return terms.count() > TERMS_UNTIL_WORN;
    }

    Answer glance(Query query) {
        if (incremental == null) {
            incremental = limited(context.mkSimpleSolver(), GLANCE, GLANCE_MILLIS);
        }
        Solver solver = incremental;
        Answer answer = guarded(() -> {
            solver.push();
            solver.add(terms.assertions(query));
            Status status = solver.check();
            solver.pop();
            return status;
        });
        if (answer == Answer.UNKNOWN) {
            // It may have stopped between push and pop, and what is left there must not decide a later question.
            incremental = null;
        }
        return answer;
    }

    Answer solve(Query query) {
        return solve(limited(context.mkSolver(), query), query);
    }

    Optional<Example> example(Query query) {
        for (Supplier<Solver> kind : List.<Supplier<Solver>>of(context::mkSimpleSolver, context::mkSolver)) {
            Solver solver = limited(kind.get(), query);
            Answer answer = solve(solver, query);
            if (answer != Answer.UNKNOWN) {
                return answer == Answer.POSSIBLE
                        ? Optional.of(new Z3Example(solver.getModel(), terms))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    BitSet core(Query query) {
        Solver solver = limited(context.mkSimpleSolver(), query);
        int count = query.facts().size() + query.laws().size();
        BoolExpr[] markers = new BoolExpr[count];
        Answer answer = guarded(() -> {
            BoolExpr[] assertions = terms.assertions(query);
            for (int i = 0; i < count; i++) {
                markers[i] = context.mkBoolConst("fact" + i);
                assertions[i] = context.mkImplies(markers[i], assertions[i]);
            }
            solver.add(assertions);
            return solver.check(markers);
        });
        Set<BoolExpr> used =
                new HashSet<>(Arrays.asList(answer == Answer.IMPOSSIBLE ? solver.getUnsatCore() : markers));
        BitSet core = new BitSet();
        IntStream.range(0, count).filter(i -> used.contains(markers[i])).forEach(core::set);
        return core;
    }

    /** A whole unrolled run is one question, and merely reading it takes effort in proportion to its size. */
    private Solver limited(Solver solver, Query query) {
        int effort = (int) Math.min(
                Integer.MAX_VALUE, Effort.PER_QUESTION + 2_000L * query.facts().size());
        return limited(solver, effort, Effort.MILLIS_PER_QUESTION);
    }

    private Answer solve(Solver solver, Query query) {
        return guarded(() -> {
            solver.add(terms.assertions(query));
            return solver.check();
        });
    }

    /** Outside {@code check}, Z3 reports a spent limit by throwing. */
    private static Answer guarded(Supplier<Status> question) {
        try {
            return switch (question.get()) {
                case SATISFIABLE -> Answer.POSSIBLE;
                case UNSATISFIABLE -> Answer.IMPOSSIBLE;
                case UNKNOWN -> Answer.UNKNOWN;
            };
        } catch (Z3Exception gaveUp) {
            return Answer.UNKNOWN;
        }
    }

    private Solver limited(Solver solver, int effort, int millis) {
        Params limits = context.mkParams();
        limits.add("rlimit", effort);
        limits.add("timeout", millis);
        // Otherwise each check replaces the process's handler for Ctrl-C, which is unsafe with several threads.
        limits.add("ctrl_c", false);
        solver.setParameters(limits);
        return solver;
    }

    @Override
    public void close() {
        terms.close();
        context.close();
    }
}
