package studio.apml.core.syntax.printing;

import java.util.List;

/** The pattern, its components, and what joins them. */
public sealed interface StructurePart extends Construct {
    record Pattern(Word name, List<Section> sections) implements StructurePart {
        @Override
        public void print(Printer out) {
            out.text("Pattern ").add(name).body(sections);
        }
    }

    record ComponentType(Word name, List<Section> sections) implements StructurePart {
        @Override
        public void print(Printer out) {
            out.text("CType ").add(name).body(sections);
        }
    }

    /** A component of a type. */
    record Part(Word name, Word type) implements StructurePart {
        @Override
        public void print(Printer out) {
            out.add(name).text(": ").add(type);
        }
    }

    record Port(Word name, boolean input, DottedName sort, List<DottedName> connects) implements StructurePart {
        public Heading heading() {
            return input ? Heading.INPUTS : Heading.OUTPUTS;
        }

        @Override
        public void print(Printer out) {
            out.text(input ? "InputPort " : "OutputPort ")
                    .add(name)
                    .text(" (Type: ")
                    .add(sort);
            out.optional(" ", connects.isEmpty() ? null : new Connects(connects))
                    .text(")");
        }
    }

    /** What follows the sort of a port. */
    record Connects(List<DottedName> ports) implements StructurePart {
        @Override
        public void print(Printer out) {
            out.text("connects ").joined(ports, ", ");
        }
    }

    record Connection(Word name, Pair ports) implements StructurePart {
        @Override
        public void print(Printer out) {
            out.add(name).text(": ").add(ports);
        }
    }

    /** A connection as a step cites it. */
    sealed interface Link extends StructurePart {}

    record Pair(DottedName input, DottedName output) implements Link {
        @Override
        public void print(Printer out) {
            out.text("(").add(input).text(", ").add(output).text(")");
        }
    }

    record NamedLink(DottedName name) implements Link {
        @Override
        public void print(Printer out) {
            out.add(name);
        }
    }
}
