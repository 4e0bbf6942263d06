package studio.apml.core.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A formula or a term as written. A span includes the brackets around the expression. */
public sealed interface Expr {
    Span span();

    /** This and all that is in it, in the order of the text. */
    default Stream<Expr> parts() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Expr::parts));
    }

    default List<Expr> operands() {
        return List.of();
    }

    /** A variable, a port, a constant, a value of an enumeration, {@code true} or {@code false}. */
    record Named(QualifiedName name, Span span) implements Expr {}

    record Numeral(BigInteger value, Span span) implements Expr {}

    /** An operation, predicate, definition or record with its arguments. */
    record Call(QualifiedName name, List<Expr> arguments, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return arguments;
        }
    }

    record Decimal(BigDecimal value, Span span) implements Expr {}

    /** Where the text is just {@code a.b}, it is a {@link Named}, and only the declarations tell which is meant. */
    record Field(Expr record, Name field, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(record);
        }
    }

    /** {@code 0 <= v < 10}: two comparisons or more, all in one direction. */
    record Chain(List<Operator> comparisons, List<Expr> operands, Span span) implements Expr {}

    /** {@code /\} and {@code \/} have two operands or more. */
    record Compound(Operator operator, List<Expr> operands, Span span) implements Expr {}

    /** What could not be read. Its error is already reported. */
    record Broken(Span span) implements Expr {}
}
