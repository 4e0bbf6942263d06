package studio.apml.server.merge;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import studio.apml.core.diff.Differences;

/** What stands in one place of a sequence, in the base and on both sides. */
record Stretch(String base, String mine, String theirs) {
    /** Cuts three sequences at the same places. Changes that overlap or touch fall into one stretch. */
    static List<Stretch> align(List<String> base, List<String> mine, List<String> theirs) {
        Side my = new Side(base, mine);
        Side their = new Side(base, theirs);
        List<Stretch> stretches = new ArrayList<>();
        int done = 0;
        while (done < base.size() || my.hasChange() || their.hasChange()) {
            int end = Math.min(my.nextChange(), their.nextChange());
            if (end == done) {
                while (my.changesBy(end) || their.changesBy(end)) {
                    end = Math.max(end, (my.changesBy(end) ? my : their).passChange());
                }
            }
            stretches.add(new Stretch(String.join("", base.subList(done, end)), my.upTo(end), their.upTo(end)));
            done = end;
        }
        return stretches;
    }

    /** Empty if the sides changed it in different ways. */
    Optional<String> agreed() {
        if (mine.equals(base) || mine.equals(theirs)) {
            return Optional.of(theirs);
        }
        return theirs.equals(base) ? Optional.of(mine) : Optional.empty();
    }

    private static final class Side {
        private final List<String> pieces;
        private final Deque<AbstractDelta<String>> changes;
        private final int lengthOfBase;
        private int shift;
        private int done;

        Side(List<String> base, List<String> pieces) {
            this.pieces = pieces;
            this.changes = new ArrayDeque<>(Differences.between(base, pieces).getDeltas());
            this.lengthOfBase = base.size();
        }

        boolean hasChange() {
            return !changes.isEmpty();
        }

        int nextChange() {
            return hasChange() ? changes.getFirst().getSource().getPosition() : lengthOfBase;
        }

        boolean changesBy(int position) {
            return hasChange() && nextChange() <= position;
        }

        /** Returns where it ends in the base. */
        int passChange() {
            AbstractDelta<String> change = changes.removeFirst();
            shift += change.getTarget().size() - change.getSource().size();
            return change.getSource().getPosition() + change.getSource().size();
        }

        String upTo(int endInBase) {
            int start = done;
            done = endInBase + shift;
            return String.join("", pieces.subList(start, done));
        }
    }
}
