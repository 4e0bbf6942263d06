package studio.apml.core.syntax;

import org.jspecify.annotations.Nullable;

/** {@code A.o}, or just {@code o}. */
public record QualifiedName(@Nullable Name qualifier, Name name) {
    public Span span() {
        return qualifier == null ? name.span() : qualifier.span().to(name.span());
    }

    @Override
    public String toString() {
        return qualifier == null ? name.text() : qualifier.text() + "." + name.text();
    }
}
