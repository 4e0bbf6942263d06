package studio.apml.core.syntax;

/** What a name must mean in the place where it is used. */
public enum Role {
    SORT,
    PORT,
    INPUT,
    OUTPUT,
    PREDICATE,
    TERM,
    RATIONALE,
    REFERENCE,
    CONNECTION,
    /** A variable of a step's rationale. */
    PARAMETER,
    EITHER,
    ALTERNATIVE,
    FIELD,
    /** A {@code CType}, for a component. */
    TYPE,
    /** A constant that serves as a time. */
    TIME
}
