package studio.apml.core.syntax.printing;

/**
 * Something to be written. Each form of the language is one record, which alone says how it is spelt. No record holds a
 * string: its leaves are checked when they are made, so none can reach beyond its place.
 */
public sealed interface Construct
        permits Description,
                Word,
                DottedName,
                Formula,
                Time,
                Times,
                ProofHint,
                Copied,
                Section,
                DataPart,
                StructurePart,
                ContractPart,
                ProofPart {
    void print(Printer out);

    /** What a change rewrites in place. It leaves out the lists inside, which have their own upkeep. */
    default void printHead(Printer out) {
        print(out);
    }

    /** What tells it from the others of its list. */
    default String key() {
        return "";
    }
}
