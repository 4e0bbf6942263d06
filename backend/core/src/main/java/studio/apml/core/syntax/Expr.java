package studio.apml.core.syntax;

import java.math.BigInteger;
import java.util.List;

/** A formula or a term as written. A span includes the brackets around the expression. */
public sealed interface Expr {
    Span span();

    /** A variable, a port, a value of an enumeration, {@code true} or {@code false}. */
    record Named(QualifiedName name, Span span) implements Expr {}

    record Numeral(BigInteger value, Span span) implements Expr {}

    /** An operation or a predicate with its arguments. */
    record Call(QualifiedName name, List<Expr> arguments, Span span) implements Expr {}

    /** {@code /\} and {@code \/} have two operands or more. */
    record Compound(Operator operator, List<Expr> operands, Span span) implements Expr {}

    /** What could not be read. Its error is already reported. */
    record Broken(Span span) implements Expr {}
}
