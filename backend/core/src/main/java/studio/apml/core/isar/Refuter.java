package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Minimal;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Term;

/** Asks the solver about formulas without quantifiers, as they look through a view such as an {@link Abstraction}. */
record Refuter(Solver solver, UnaryOperator<Term> view) {
    /** From this many items on, one question for an unsatisfiable core is cheaper than halving. */
    private static final int MANY = 40;

    static Refuter at(Abstraction.Level level, Solver solver) {
        return new Refuter(solver, new Abstraction(level)::of);
    }

    static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    boolean refutes(List<Term> formulas) {
        return solver.decide(query(formulas)) == Answer.IMPOSSIBLE;
    }

    /** The value of any term in some world where the formulas hold. It is good until the next call. */
    Optional<UnaryOperator<Term>> example(List<Term> formulas) {
        return solver.example(query(formulas)).map(example -> term -> example.value(view.apply(term)));
    }

    /** The items that cannot be left out, given that all of them together with {@code fixed} are contradictory. */
    <T> List<T> needed(List<Term> fixed, List<T> items, Function<T, Term> formula) {
        List<T> likely = items;
        if (items.size() >= MANY) {
            likely = solver.core(query(join(items.stream().map(formula).toList(), fixed))).stream()
                    .filter(index -> index < items.size())
                    .mapToObj(items::get)
                    .toList();
        }
        // Taking out one of hundreds that are nearly all needed would cost much and gain little.
        Predicate<List<T>> enough =
                some -> refutes(join(fixed, some.stream().map(formula).toList()));
        return likely.size() > 4 * MANY ? likely : Minimal.subset(likely, enough);
    }

    private Query query(List<Term> formulas) {
        return new Query(formulas.stream().map(view).toList(), List.of());
    }
}
