package studio.apml.core.syntax;

/** A stretch of a model's text, in UTF-16 offsets; the end is exclusive. */
public record Span(int start, int end) {
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public boolean contains(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean encloses(Span inner) {
        return start <= inner.start && inner.end <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
