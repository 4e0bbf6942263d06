package studio.apml.core.syntax.printing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data type, and what it declares. */
public sealed interface DataPart extends Construct {
    Word name();

    @Override
    default String key() {
        return name().text();
    }

    record DataType(Word name, List<Section> sections) implements DataPart {
        @Override
        public void print(Printer out) {
            out.text("DT ").add(name).enclosed("(", sections, next -> false, ")");
        }
    }

    /** With values, it is an enumeration; with just a sort, another name for that. */
    record Sort(Word name, List<DottedName> values) implements DataPart {
        @Override
        public void print(Printer out) {
            out.add(name).text(values.isEmpty() ? "" : " = ").joined(values, " | ");
        }
    }

    record Range(Word name, Formula low, Formula high) implements DataPart {
        @Override
        public void print(Printer out) {
            out.add(name).text(" = ").add(low).text("..").add(high);
        }
    }

    /** A field of a record, or a parameter of a definition. */
    record Slot(Word name, DottedName sort) implements DataPart {
        @Override
        public void print(Printer out) {
            out.add(name).text(": ").add(sort);
        }
    }

    record RecordSort(Word name, List<Slot> fields) implements DataPart {
        @Override
        public void print(Printer out) {
            out.add(name).text(" { ").joined(fields, ", ").text(" }");
        }
    }

    /** It has a sort, a value or both. */
    record Constant(
            Word name, @Nullable DottedName sort, @Nullable Formula value) implements DataPart {
        @Override
        public void print(Printer out) {
            out.add(name).optional(": ", sort).optional(" = ", value);
        }
    }

    record Definition(
            Word name, List<Slot> parameters, @Nullable DottedName sort, Formula value) implements DataPart {
        public Definition(Word name, List<Slot> parameters, Formula value) {
            this(name, parameters, null, value);
        }

        @Override
        public void print(Printer out) {
            out.add(name);
            if (!parameters.isEmpty()) {
                out.text("(").joined(parameters, ", ").text(")");
            }
            out.optional(": ", sort).text(" = ").add(value);
        }
    }

    /** An operation, or a predicate if it has no result. */
    record Symbol(
            Word name, List<DottedName> arguments, @Nullable DottedName result) implements DataPart {
        public Heading heading() {
            return result == null ? Heading.PREDICATES : Heading.OPERATIONS;
        }

        @Override
        public void print(Printer out) {
            out.add(name)
                    .text(arguments.isEmpty() ? ":" : ": ")
                    .joined(arguments, ", ")
                    .optional(" => ", result);
        }
    }

    record Axiom(Word name, Formula formula) implements DataPart {
        @Override
        public void print(Printer out) {
            out.add(name).text(": ").add(formula);
        }
    }

    /** Of the axioms, or of a contract. */
    record Variable(Word name, DottedName sort) implements DataPart {
        @Override
        public void print(Printer out) {
            printHead(out.text("var "));
        }

        /** The keyword stays as it is, since it may be {@code rig} or {@code flex}. */
        @Override
        public void printHead(Printer out) {
            out.add(name).text(": ").add(sort);
        }
    }
}
