package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;

/** Which parts of a text have come through a series of edits, and where they are now. */
final class Trace {
    private record Kept(int before, int after, int length) {}

    private List<Kept> kept;

    Trace(int length) {
        kept = List.of(new Kept(0, 0, length));
    }

    /** The edits are in order, and their replacements are as long as they will be in the text. */
    void follow(List<TextEdit> edits) {
        List<Kept> next = new ArrayList<>();
        int edit = 0;
        int shift = 0;
        for (Kept part : kept) {
            int end = part.after + part.length;
            for (int at = part.after; at < end; ) {
                Span span = edit < edits.size() ? edits.get(edit).span() : Span.at(end);
                if (at < span.start()) {
                    int length = Math.min(end, span.start()) - at;
                    next.add(new Kept(part.before + at - part.after, at + shift, length));
                    at += length;
                } else if (at < span.end()) {
                    at = span.end();
                } else {
                    shift += edits.get(edit++).replacement().length() - (span.end() - span.start());
                }
            }
        }
        kept = next;
    }

    /** Where a character of the first text is now, or -1. */
    int forward(int offset) {
        return map(offset, Kept::before, Kept::after);
    }

    /** Where a character of the present text was at first, or -1. */
    int back(int offset) {
        return map(offset, Kept::after, Kept::before);
    }

    private int map(int offset, ToIntFunction<Kept> from, ToIntFunction<Kept> to) {
        int found = Collections.binarySearch(kept, new Kept(offset, offset, 0), Comparator.comparingInt(from));
        int index = found >= 0 ? found : -found - 2;
        if (index < 0) {
            return -1;
        }
        Kept part = kept.get(index);
        int inside = offset - from.applyAsInt(part);
        return inside < part.length ? to.applyAsInt(part) + inside : -1;
    }

    /** A span of the first text, and the span of the present one that stands in its place. */
    record Change(Span before, Span after) {}

    List<Change> changes(String first, String present) {
        List<Change> changes = new ArrayList<>();
        Kept last = new Kept(0, 0, 0);
        List<Kept> all = new ArrayList<>(kept);
        all.add(new Kept(first.length(), present.length(), 0));
        for (Kept part : all) {
            Span before = new Span(last.before + last.length, part.before);
            Span after = new Span(last.after + last.length, part.after);
            if (!before.in(first).equals(after.in(present))) {
                changes.add(new Change(before, after));
            }
            last = part;
        }
        return changes;
    }
}
