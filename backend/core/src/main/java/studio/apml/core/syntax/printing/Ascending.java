package studio.apml.core.syntax.printing;

import java.util.Arrays;
import java.util.BitSet;

/** Tells what can stay in place when a list gets a new order. */
final class Ascending {
    private Ascending() {}

    /** The indices of a longest ascending selection of the places. A negative place is never selected. */
    static BitSet longestIn(int[] places) {
        int[] previous = new int[places.length];
        int[] lastIndices = new int[places.length];
        int[] lastPlaces = new int[places.length];
        int length = 0;
        for (int i = 0; i < places.length; i++) {
            int found = places[i] < 0 ? 0 : Arrays.binarySearch(lastPlaces, 0, length, places[i]);
            if (found < 0) {
                int rank = -found - 1;
                previous[i] = rank == 0 ? -1 : lastIndices[rank - 1];
                lastIndices[rank] = i;
                lastPlaces[rank] = places[i];
                length = Math.max(length, rank + 1);
            }
        }
        BitSet selected = new BitSet();
        for (int i = length == 0 ? -1 : lastIndices[length - 1]; i >= 0; i = previous[i]) {
            selected.set(i);
        }
        return selected;
    }
}
