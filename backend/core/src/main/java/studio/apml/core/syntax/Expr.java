package studio.apml.core.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A formula or a term as written. A span includes the brackets around the expression. */
public sealed interface Expr {
    Span span();

    /** This and all that is in it, in the order of the text. */
    default Stream<Expr> parts() {
        List<Expr> inner = this instanceof Compound compound
                ? compound.operands
                : this instanceof Call call ? call.arguments : List.of();
        return Stream.concat(Stream.of(this), inner.stream().flatMap(Expr::parts));
    }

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
