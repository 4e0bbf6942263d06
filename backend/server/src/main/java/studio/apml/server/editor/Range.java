package studio.apml.server.editor;

import studio.apml.core.syntax.Span;

/** A span in CodeMirror's words. Java and JavaScript count offsets alike. */
record Range(int from, int to) {
    static Range of(Span span) {
        return new Range(span.start(), span.end());
    }
}
