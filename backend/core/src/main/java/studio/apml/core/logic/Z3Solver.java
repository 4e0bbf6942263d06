package studio.apml.core.logic;

import com.microsoft.z3.Version;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Z3 in this process. A context costs milliseconds, so none is made until an answer is not already known. */
final class Z3Solver implements Solver {
    private static @Nullable SolverUnavailable unavailable;

    private final Effort effort;
    private final Set<String> undecided = new HashSet<>();
    private @Nullable Z3Session shared;
    private @Nullable Z3Session forExample;

    Z3Solver(Effort effort) {
        this.effort = effort;
    }

    /** The first failure is kept: the JVM tells its cause only to the thread that met it. */
    static synchronized void load() {
        if (unavailable != null) {
            throw unavailable;
        }
        try {
            Version.getMajor();
        } catch (LinkageError failure) {
            unavailable = new SolverUnavailable(failure);
            throw unavailable;
        }
    }

    private static Z3Session session() {
        load();
        return new Z3Session();
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public Answer glance(Query query) {
        return effort.isSpent() ? Answer.UNKNOWN : glance(query, keyOf(query));
    }

    /** Z3 is quickest on small questions between push and pop, and strongest on a question that it has to itself. */
    @Override
    public Answer decide(Query query) {
        if (effort.isSpent()) {
            return Answer.UNKNOWN;
        }
        String key = keyOf(query);
        Answer answer = glance(query, key);
        if (answer == Answer.UNKNOWN && !undecided.contains(key)) {
            try (Z3Session own = session()) {
                answer = own.solve(query);
            }
            Answers.remember(key, answer);
            if (answer == Answer.UNKNOWN) {
                undecided.add(key);
            }
        }
        return answer;
    }

    private String keyOf(Query query) {
        Shape shape = new Shape(query);
        effort.spend(shape.size());
        return shape.text();
    }

    private Answer glance(Query query, String key) {
        Answer answer = Answers.recall(key);
        if (answer == null) {
            if (shared == null || shared.isWorn()) {
                close(shared);
                shared = session();
            }
            answer = shared.glance(query);
            Answers.remember(key, answer);
        }
        return answer;
    }

    @Override
    public Optional<Example> example(Query query) {
        if (effort.isSpent()) {
            return Optional.empty();
        }
        close(forExample);
        forExample = session();
        return forExample.example(query);
    }

    @Override
    public BitSet core(Query query) {
        try (Z3Session own = session()) {
            return own.core(query);
        }
    }

    @Override
    public void close() {
        close(shared);
        close(forExample);
        shared = null;
        forExample = null;
    }

    private static void close(@Nullable Z3Session session) {
        if (session != null) {
            session.close();
        }
    }
}
