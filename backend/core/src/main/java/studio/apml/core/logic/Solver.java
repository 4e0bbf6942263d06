package studio.apml.core.logic;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Term;

/** Decides formulas within a limit. It belongs to one thread, and holds native memory until it is closed. */
public interface Solver extends AutoCloseable {
    static Solver open(Effort effort) {
        return new Z3Solver(effort);
    }

    /**
     * Starts loading the native library on another thread, for a process that will need it in a moment. Wait for the
     * result before exiting, or the library's temporary copy is left behind.
     */
    static CompletableFuture<Void> preload() {
        return CompletableFuture.runAsync(Z3Solver::load, task -> new Thread(task, "solver-preload").start());
    }

    Answer decide(Query query);

    /** Like {@link #decide}, with a small part of the effort: for questions on which no verdict depends. */
    Answer glance(Query query);

    /** The same query always gives the same example. Empty if the query is impossible or the limit is reached. */
    Optional<Example> example(Query query);

    /** For an impossible query, the facts and laws that are enough to make it so, numbered in one row; at worst, all. */
    BitSet core(Query query);

    Effort effort();

    default boolean implies(List<Term> premises, Term conclusion, List<Axiom> laws) {
        return decide(Query.against(premises, conclusion, laws)) == Answer.IMPOSSIBLE;
    }

    @Override
    void close();
}
