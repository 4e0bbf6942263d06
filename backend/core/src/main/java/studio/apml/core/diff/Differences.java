package studio.apml.core.diff;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Compares lists with a bounded effort: long ones with little in common would take hours. */
public final class Differences {
    private static final long MOST_COMPARISONS = 50_000_000;

    private static final class TooDifferent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private long comparisons;

    private Differences() {}

    /** No two deltas of the patch touch. Past the bound, it simply replaces the one list by the other. */
    public static <T> Patch<T> between(List<T> before, List<T> after) {
        List<Change> changes;
        try {
            changes = joined(new MyersDiffWithLinearSpace<T>(new Differences()::same).computeDiff(before, after, null));
        } catch (TooDifferent gaveUp) {
            changes = List.of(new Change(DeltaType.CHANGE, 0, before.size(), 0, after.size()));
        }
        return Patch.generate(before, after, changes);
    }

    /** This algorithm reports a replacement as insertions and deletions side by side. */
    private static List<Change> joined(List<Change> changes) {
        Deque<Change> joined = new ArrayDeque<>();
        for (Change change : changes) {
            boolean touches = !joined.isEmpty() && joined.getLast().endOriginal == change.startOriginal;
            Change first = touches ? joined.removeLast() : change;
            joined.add(new Change(
                    DeltaType.CHANGE, first.startOriginal, change.endOriginal, first.startRevised, change.endRevised));
        }
        return List.copyOf(joined);
    }

    private boolean same(Object one, Object other) {
        if (++comparisons > MOST_COMPARISONS) {
            throw new TooDifferent();
        }
        return one.equals(other);
    }
}
