package studio.apml.core.syntax.printing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proof, its steps and its cases. */
public sealed interface ProofPart extends Construct {
    /** @param items the steps, and last any {@link Split} */
    record Proof(List<? extends Construct> items) implements ProofPart {
        @Override
        public void print(Printer out) {
            out.text("proof").list(items);
        }
    }

    record Step(
            Word label,
            Times times,
            Formula state,
            @Nullable ProofHint stateHint,
            List<Reference> references,
            Using using,
            @Nullable ProofHint hint)
            implements ProofPart {
        public Step(Word label, Times times, Formula state, List<Reference> references, Using using) {
            this(label, times, state, null, references, using, null);
        }

        @Override
        public void print(Printer out) {
            out.add(label)
                    .text(": ")
                    .add(times)
                    .clause()
                    .text("have ")
                    .add(state)
                    .optional(" ", stateHint);
            if (!references.isEmpty()) {
                out.clause().add(new From(references));
            }
            out.clause().add(using).optional(" ", hint);
        }

        @Override
        public String key() {
            return label.text();
        }
    }

    /** The step {@code let x = A.i}. */
    record Naming(Word label, Times times, Word variable, DottedName port) implements ProofPart {
        @Override
        public void print(Printer out) {
            out.add(label)
                    .text(": ")
                    .add(times)
                    .text(" let ")
                    .add(variable)
                    .text(" = ")
                    .add(port);
        }

        @Override
        public String key() {
            return label.text();
        }
    }

    record From(List<Reference> references) implements ProofPart {
        @Override
        public void print(Printer out) {
            out.text("from [").joined(references, ", ").text("]");
        }
    }

    record Reference(
            Word label,
            List<StructurePart.Link> links,
            @Nullable ProofHint hint) implements ProofPart {
        public Reference(Word label, List<StructurePart.Link> links) {
            this(label, links, null);
        }

        @Override
        public void print(Printer out) {
            out.add(label);
            if (!links.isEmpty()) {
                out.text(" with [").joined(links, ", ").text("]");
            }
            out.optional(" ", hint);
        }
    }

    record Using(DottedName rationale, List<Mapping> mappings) implements ProofPart {
        @Override
        public void print(Printer out) {
            out.text("using ")
                    .add(rationale)
                    .text(mappings.isEmpty() ? "" : " map ")
                    .joined(mappings, ", ");
        }
    }

    record Mapping(Word variable, Formula term) implements ProofPart {
        @Override
        public void print(Printer out) {
            out.add(variable).text(" = ").add(term);
        }
    }

    /** Its key is no label, and differs with its kind: the cases of one kind cannot stay in the other. */
    sealed interface Split extends ProofPart {
        String ON_ALTERNATIVES = "cases on alternatives";
        String ON_CONDITIONS = "cases on conditions";

        List<Case> cases();

        @Override
        default void print(Printer out) {
            printHead(out);
            out.list(cases());
        }
    }

    record EitherSplit(DottedName either, List<Case> cases) implements Split {
        @Override
        public void printHead(Printer out) {
            out.text("cases ").add(either);
        }

        @Override
        public String key() {
            return ON_ALTERNATIVES;
        }
    }

    record ConditionSplit(Time time, List<Reference> references, List<Case> cases) implements Split {
        @Override
        public void printHead(Printer out) {
            out.text("cases ")
                    .add(new Times(time, time))
                    .optional(" ", references.isEmpty() ? null : new From(references));
        }

        @Override
        public String key() {
            return ON_CONDITIONS;
        }
    }

    /** The case of an alternative has no condition. */
    record Case(Word label, @Nullable Formula condition, Proof proof) implements ProofPart {
        /** With no steps yet. */
        public Case(Word label, @Nullable Formula condition) {
            this(label, condition, new Proof(List.of()));
        }

        @Override
        public void print(Printer out) {
            printHead(out);
            out.list(proof.items());
        }

        @Override
        public void printHead(Printer out) {
            out.text("case ").add(label).optional(": ", condition);
        }

        @Override
        public String key() {
            return label.text();
        }
    }
}
