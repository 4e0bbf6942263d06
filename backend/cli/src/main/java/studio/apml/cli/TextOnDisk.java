package studio.apml.cli;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import studio.apml.core.search.Finding;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;

/** Leads places in a completed text back to the file, into which the new proofs were not written. */
final class TextOnDisk {
    private record Replaced(Span old, int length) {}

    private final String text;
    private final Deque<Replaced> latestFirst = new ArrayDeque<>();

    private TextOnDisk(String text) {
        this.text = text;
    }

    static TextOnDisk sameAs(String text) {
        return new TextOnDisk(text);
    }

    /** The edits of each finding apply to the text that those before it left. */
    static TextOnDisk before(List<Finding> findings, String text) {
        TextOnDisk disk = new TextOnDisk(text);
        String lineBreak = Lines.breakOf(text);
        for (Finding finding : findings) {
            if (finding instanceof Finding.Proved proved) {
                proved.edits().stream()
                        .sorted(Comparator.comparingInt(
                                (TextEdit edit) -> -edit.span().start()))
                        .forEach(edit -> disk.latestFirst.push(new Replaced(
                                edit.span(),
                                Lines.withBreaks(edit.replacement(), lineBreak).length())));
            }
        }
        return disk;
    }

    String text() {
        return text;
    }

    /** Fixes are left out if the texts differ: they are edits of the other one. */
    Diagnostic place(Diagnostic found) {
        return latestFirst.isEmpty()
                ? found
                : new Diagnostic(
                        found.code(),
                        place(found.span()),
                        found.message(),
                        found.contract(),
                        found.scope(),
                        found.step(),
                        found.notes(),
                        List.of());
    }

    /** A place inside a new proof becomes the place where that proof would go. */
    Span place(Span span) {
        return new Span(place(span.start()), place(span.end()));
    }

    private int place(int completed) {
        int offset = completed;
        for (Replaced replaced : latestFirst) {
            int end = replaced.old.start() + replaced.length;
            offset = offset >= end ? offset - end + replaced.old.end() : Math.min(offset, replaced.old.start());
        }
        return offset;
    }
}
