package studio.apml.core.syntax.printing;

import java.util.Arrays;
import java.util.List;
import studio.apml.core.syntax.QualifiedName;

/** A name as it is used: {@code A.o}, or just {@code o}. */
public record DottedName(List<Word> words) implements Construct {
    public DottedName {
        words = List.copyOf(words);
        if (words.isEmpty()) {
            throw new IllegalArgumentException("A dotted name has at least one name");
        }
    }

    /** From an id of the model, such as {@code A.o}. What a user typed goes through {@link Typed}. */
    public static DottedName of(String id) {
        return new DottedName(Arrays.stream(id.split("\\.", -1)).map(Word::new).toList());
    }

    public static DottedName of(QualifiedName name) {
        return of(name.toString());
    }

    @Override
    public void print(Printer out) {
        out.joined(words, ".");
    }

    @Override
    public String toString() {
        return Printer.line(this);
    }
}
