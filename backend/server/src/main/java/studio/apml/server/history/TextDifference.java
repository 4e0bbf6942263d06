package studio.apml.server.history;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.diff.Differences;

/** Two texts compared line by line. */
final class TextDifference {
    private static final int CONTEXT = 3;

    /**
     * A line as the page shows it: {@code changed} is the stretch in which it differs from its counterpart.
     *
     * @param kind same, removed, added, or gap for lines that are left out
     */
    record Row(
            String kind, @Nullable Integer before, @Nullable Integer after, String start, String changed, String end) {}

    private final List<String> before;
    private final List<String> after;
    private final Patch<String> patch;

    TextDifference(String before, String after) {
        this.before = before.lines().toList();
        this.after = after.lines().toList();
        this.patch = Differences.between(this.before, this.after);
    }

    String unified(String beforeName, String afterName) {
        return UnifiedDiffUtils.generateUnifiedDiff(beforeName, afterName, before, patch, CONTEXT).stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        int done = 0;
        int shift = 0;
        for (AbstractDelta<String> delta : patch.getDeltas()) {
            Chunk<String> removed = delta.getSource();
            Chunk<String> added = delta.getTarget();
            unchanged(rows, done, removed.getPosition(), shift, rows.isEmpty() ? 0 : CONTEXT, CONTEXT);
            for (int i = 0; i < removed.size(); i++) {
                rows.add(changed("removed", removed.getPosition() + i + 1, null, removed, added, i));
            }
            for (int i = 0; i < added.size(); i++) {
                rows.add(changed("added", null, removed.getPosition() + shift + i + 1, added, removed, i));
            }
            done = removed.getPosition() + removed.size();
            shift += added.size() - removed.size();
        }
        if (!rows.isEmpty()) {
            unchanged(rows, done, before.size(), shift, CONTEXT, 0);
        }
        return rows;
    }

    private void unchanged(List<Row> rows, int from, int to, int shift, int leading, int trailing) {
        for (int line = from; line < to; line++) {
            if (line < from + leading || line >= to - trailing) {
                rows.add(new Row("same", line + 1, line + shift + 1, before.get(line), "", ""));
            } else if (line == from + leading) {
                int count = to - trailing - line;
                rows.add(new Row(
                        "gap", null, null, count + (count == 1 ? " unchanged line" : " unchanged lines"), "", ""));
            }
        }
    }

    private static Row changed(
            String kind,
            @Nullable Integer before,
            @Nullable Integer after,
            Chunk<String> own,
            Chunk<String> other,
            int index) {
        String line = own.getLines().get(index);
        if (own.size() != other.size()) {
            return new Row(kind, before, after, line, "", "");
        }
        String counterpart = other.getLines().get(index);
        int shorter = Math.min(line.length(), counterpart.length());
        int start = 0;
        while (start < shorter
                && line.charAt(start) == counterpart.charAt(start)
                && !Character.isSurrogate(line.charAt(start))) {
            start++;
        }
        int end = line.length();
        while (line.length() - end < shorter - start
                && line.charAt(end - 1) == counterpart.charAt(counterpart.length() - line.length() + end - 1)
                && !Character.isSurrogate(line.charAt(end - 1))) {
            end--;
        }
        return new Row(kind, before, after, line.substring(0, start), line.substring(start, end), line.substring(end));
    }
}
