package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Status;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Definition 7, unrolled over time and written straight from a random design as SMT-LIB. It shares no code with the
 * parser, the kernel or the search.
 */
final class Unrolled implements AutoCloseable {
    private static final String SIGNATURE = """
            (declare-sort Msg 0) (declare-datatypes () ((Mode Red Green Blue)))
            (declare-fun f (Msg) Msg) (declare-const k Msg) (declare-fun p (Msg) Bool) (declare-fun q (Msg) Bool)
            """;

    private final Context context = new Context();

    /** Whether every run up to the goal's duration that keeps the components' contracts keeps the goal. */
    boolean holds(Design design, Statement goal) {
        return holds(design, goal, goal.duration());
    }

    boolean holds(Design design, Statement goal, int end) {
        var script = new StringBuilder(SIGNATURE);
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
        solver.add(context.parseSMTLIB2String(script.toString(), null, null, null, null));
        Status status = solver.check();
        assertThat(status).as(script.toString()).isNotEqualTo(Status.UNKNOWN);
        return status == Status.UNSATISFIABLE;
    }

    private static String declare(String name, String sort) {
        return "(declare-const " + name + " " + smt(sort) + ")"
                + (sort.equals("nat") ? "(assert (>= " + name + " 0))\n" : "\n");
    }

    private static String smt(String sort) {
        return Map.of("int", "Int", "nat", "Int", "bool", "Bool").getOrDefault(sort, sort);
    }

    private static String always(Statement contract, int end) {
        var bound = new StringBuilder();
        var guards = new StringBuilder("(and true");
        contract.variables().forEach((name, sort) -> {
            bound.append("(" + name + " " + smt(sort) + ")");
            guards.append(sort.equals("nat") ? " (>= " + name + " 0)" : "");
        });
        return IntStream.range(0, end - contract.last())
                .mapToObj(start -> from(contract, start, end))
                .map(body -> bound.isEmpty() ? body : "(forall (" + bound + ") (=> " + guards + ") " + body + "))")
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
