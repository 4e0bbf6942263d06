package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Definition 7, unrolled over time and written straight from a random design as SMT-LIB. It shares no code with the
 * parser, the kernel or the search.
 */
final class Unrolled implements AutoCloseable {
    /** Only axioms and the {@link Everyday} forms make an answer unknown. */
    enum Truth {
        TRUE,
        FALSE,
        UNKNOWN
    }

    private static final int EFFORT_WITH_AXIOMS = 100_000;
    private static final int EFFORT_WITH_EVERYDAY_FORMS = 1_000_000;

    private final Context context = new Context();

    /** Whether every run up to the goal's duration that keeps the components' contracts keeps the goal. */
    boolean holds(Design design, Statement goal) {
        return decide(design, goal, goal.duration()) == Truth.TRUE;
    }

    Truth decide(Design design, Statement goal, int end) {
        var script = new StringBuilder();
        for (int time = 0; time <= end; time++) {
            for (var port : design.ports().entrySet()) {
                script.append(declare(port.getKey() + "@" + time, port.getValue()));
            }
            for (var feed : design.feeds().entrySet()) {
                script.append("(assert (= %s@%d %s@%d))\n".formatted(feed.getKey(), time, feed.getValue(), time));
            }
        }
        for (var part : design.parts()) {
            part.contracts().forEach(contract -> script.append("(assert " + always(contract, end) + ")\n"));
            if (!part.alternatives().isEmpty()) {
                script.append(part.alternatives().stream()
                        .map(contract -> always(contract, end))
                        .collect(Collectors.joining(" ", "(assert (or ", "))\n")));
            }
        }
        goal.variables().forEach((name, sort) -> script.append(declare(name, sort)));
        script.append("(assert (not " + from(goal, 0, end) + "))");
        var solver = context.mkSimpleSolver();
        boolean axioms = !design.signature().laws().isEmpty();
        int effort =
                axioms ? EFFORT_WITH_AXIOMS : design.signature().everyday() == null ? 0 : EFFORT_WITH_EVERYDAY_FORMS;
        var limits = context.mkParams();
        limits.add("rlimit", effort);
        solver.setParameters(limits);
        String whole = design.signature().smtBefore(script.toString());
        solver.add(context.parseSMTLIB2String(whole, null, null, null, null));
        Status status = solver.check();
        assertThat(effort > 0 || status != Status.UNKNOWN).as(whole).isTrue();
        return switch (status) {
            case UNSATISFIABLE -> Truth.TRUE;
            case SATISFIABLE -> Truth.FALSE;
            case UNKNOWN -> Truth.UNKNOWN;
        };
    }

    private static String declare(String name, String sort) {
        return "(declare-const %s %s) (assert %s)\n".formatted(name, Signature.smt(sort), Signature.within(name, sort));
    }

    private static String always(Statement contract, int end) {
        return IntStream.range(0, end - contract.last())
                .mapToObj(start -> Signature.forAll(contract.variables(), from(contract, start, end)))
                .collect(Collectors.joining(" ", "(and true ", ")"));
    }

    private static String from(Statement contract, int start, int end) {
        var text = new StringBuilder("(=> (and true");
        for (var trigger : contract.triggers()) {
            IntStream.rangeClosed(trigger.from(), trigger.to())
                    .forEach(time -> text.append(" " + trigger.formula().smt(start + time)));
        }
        text.append(") (and true");
        for (int time = contract.last() + 1; time <= Math.min(contract.duration(), end - start); time++) {
            var promise = time == contract.duration() ? contract.guarantee() : contract.meanwhile();
            text.append(promise == null ? "" : " " + promise.smt(start + time));
        }
        return text + "))";
    }

    @Override
    public void close() {
        context.close();
    }
}
