package studio.apml.core.bench;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Status;
import com.microsoft.z3.UninterpretedSort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The usual method, for comparison: each contract at each time, as one question to Z3. It has no quantifiers, and no
 * variables for connected inputs or for the contracts' variables, which are all substituted away.
 */
final class UnrolledLadder {
    private final Context context = new Context();
    private final UninterpretedSort message = context.mkUninterpretedSort("Msg");
    private final Map<String, Expr<UninterpretedSort>> values = new HashMap<>();
    private final List<BoolExpr> facts = new ArrayList<>();

    private UnrolledLadder() {}

    /**
     * The milliseconds that Z3 takes once the formulas are built. {@code sliced} keeps only the one start of each
     * contract that bears on the goal, which takes the search's own first phase to know.
     */
    static double millis(Ladder ladder, boolean sliced, boolean preprocessing) {
        var unrolled = new UnrolledLadder();
        try (var context = unrolled.context) {
            unrolled.build(ladder, sliced);
            var solver = preprocessing ? context.mkSolver("QF_UF") : context.mkSimpleSolver();
            long start = System.nanoTime();
            solver.add(unrolled.facts.toArray(BoolExpr[]::new));
            Benchmark.require(solver.check() == Status.UNSATISFIABLE, "Z3 proves the ladder");
            return (System.nanoTime() - start) / 1e6;
        }
    }

    private void build(Ladder ladder, boolean sliced) {
        for (int time = 0; time < ladder.duration(); time++) {
            if (!sliced || time == 0) {
                facts.add(context.mkEq(at("J0", time + 1), at("in", time)));
            }
            for (int k = 1; k <= ladder.stages(); k++) {
                if (!sliced || time == 2 * k - 1) {
                    facts.add(context.mkEq(at("A" + k, time + 1), at("J" + (k - 1), time)));
                    facts.add(context.mkEq(at("B" + k, time + 1), at("J" + (k - 1), time)));
                }
                if (!sliced || time == 2 * k) {
                    var agreed = at("A" + k, time);
                    facts.add(context.mkImplies(
                            context.mkEq(agreed, at("B" + k, time)), context.mkEq(at("J" + k, time + 1), agreed)));
                }
            }
        }
        facts.add(context.mkNot(context.mkEq(at("J" + ladder.stages(), ladder.duration()), at("in", 0))));
    }

    private Expr<UninterpretedSort> at(String port, int time) {
        return values.computeIfAbsent(port + "@" + time, name -> context.mkConst(name, message));
    }
}
