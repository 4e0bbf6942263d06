package studio.apml.core.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads formulas and terms. */
final class ExprParser {
    private static final List<Operator> COMPARISONS =
            Arrays.stream(Operator.values()).filter(Operator::isComparison).toList();
    private static final List<String> AFTER_FORMULA = List.of("duration", "at", "during", "using", "by");

    private final Cursor in;

    ExprParser(Cursor in) {
        this.in = in;
    }

    Expr formula() {
        int start = in.start();
        Expr premise = chain(Operator.OR);
        return in.accept(Token.IMPLIES)
                ? compound(Operator.IMPLIES, start, premise, in.nested(this::formula))
                : premise;
    }

    private Expr chain(Operator operator) {
        int start = in.start();
        List<Expr> operands = new ArrayList<>();
        do {
            operands.add(operator == Operator.OR ? chain(Operator.AND) : literal());
        } while (in.accept(operator.token));
        return operands.size() == 1
                ? operands.get(0)
                : new Expr.Compound(operator, List.copyOf(operands), in.since(start));
    }

    private Expr literal() {
        int start = in.start();
        if (in.accept(Token.NOT)) {
            return compound(Operator.NOT, start, in.nested(this::literal));
        }
        if (in.at(Token.OPEN_PAREN)) {
            return parenthesised(this::formula);
        }
        if (in.accept(Token.OPEN_BRACKET)) {
            Expr left = term();
            Operator comparison = comparison();
            Expr right = term();
            in.expect(Token.CLOSE_BRACKET, "to end the comparison");
            return compound(comparison, start, left, right);
        }
        String wanted = "a condition, such as [port = value] or predicate[port]";
        if (in.kind(1) != Token.OPEN_BRACKET
                && in.kind(1) != Token.DOT
                && AFTER_FORMULA.stream().anyMatch(word -> in.ahead(0, word))) {
            throw in.expected(wanted);
        }
        QualifiedName predicate = in.qualifiedName(Role.PREDICATE, wanted);
        if (!in.at(Token.OPEN_BRACKET)) {
            throw notACondition(predicate);
        }
        return call(predicate);
    }

    private Cursor.Mistake notACondition(QualifiedName name) {
        Diagnostic mistake = Diagnostic.of(Code.SYNTAX, name.span(), name + " is not a condition by itself")
                .withNote("a comparison stands in square brackets, as in [" + name
                        + " = true], and so do the arguments of a predicate");
        boolean simpleRight = (in.kind(1) == Token.NAME || in.kind(1) == Token.NUMBER)
                && !Set.of(Token.DOT, Token.OPEN_BRACKET, Token.PLUS, Token.MINUS, Token.TIMES)
                        .contains(in.kind(2));
        if (simpleRight && COMPARISONS.stream().anyMatch(operator -> in.at(operator.token))) {
            mistake = mistake.withFix(
                    "put the comparison in square brackets",
                    TextEdit.insert(name.span().start(), "["),
                    TextEdit.insert(in.tokens.end(in.index() + 1), "]"));
        }
        int close = in.index() + 1;
        while (in.at(Token.OPEN_PAREN)
                && !in.tokens.kind(close).opens()
                && !in.tokens.kind(close).closes()
                && close < in.tokens.count()) {
            close++;
        }
        if (in.at(Token.OPEN_PAREN) && in.tokens.kind(close) == Token.CLOSE_PAREN) {
            mistake = Diagnostic.of(Code.SYNTAX, in.span(), "The arguments of " + name + " stand in square brackets")
                    .withFix("write them so", new TextEdit(in.span(), "["), new TextEdit(in.tokens.span(close), "]"));
        }
        in.report(mistake);
        return new Cursor.Mistake();
    }

    private Operator comparison() {
        for (Operator operator : COMPARISONS) {
            if (in.accept(operator.token)) {
                return operator;
            }
        }
        throw in.expected("one of = != < <= > >=");
    }

    Expr term() {
        int start = in.start();
        return sum(start, product());
    }

    /** Each further operand makes the tree deeper, so it counts as nesting. */
    private Expr sum(int start, Expr left) {
        Operator operator = in.at(Token.PLUS) ? Operator.PLUS : Operator.MINUS;
        return in.accept(operator.token)
                ? in.nested(() -> sum(start, compound(operator, start, left, product())))
                : left;
    }

    private Expr product() {
        int start = in.start();
        return product(start, factor());
    }

    private Expr product(int start, Expr left) {
        return in.accept(Token.TIMES)
                ? in.nested(() -> product(start, compound(Operator.TIMES, start, left, factor())))
                : left;
    }

    private Expr factor() {
        int start = in.start();
        if (in.accept(Token.MINUS)) {
            return compound(Operator.NEGATIVE, start, in.nested(this::factor));
        }
        if (in.at(Token.OPEN_PAREN)) {
            return parenthesised(this::term);
        }
        if (in.at(Token.NUMBER)) {
            String digits = in.tokens.text(in.index());
            if (digits.length() > Limits.DIGITS) {
                throw in.mistake(
                        Code.LIMIT, in.span(), "This number has more than the limit of " + Limits.DIGITS + " digits");
            }
            in.advance();
            return new Expr.Numeral(new BigInteger(digits), in.since(start));
        }
        QualifiedName name = in.qualifiedName(Role.TERM, "a port, a variable or a value");
        return in.at(Token.OPEN_BRACKET) ? call(name) : new Expr.Named(name, name.span());
    }

    private Expr call(QualifiedName name) {
        List<Expr> arguments = in.nested(() -> Block.bracketed(in, "the arguments of " + name, this::term));
        return new Expr.Call(name, arguments, in.since(name.span().start()));
    }

    private Expr parenthesised(Supplier<Expr> content) {
        int start = in.start();
        in.advance();
        Expr inner = in.nested(content);
        in.expect(Token.CLOSE_PAREN, "to close the bracket");
        Span span = in.since(start);
        if (inner instanceof Expr.Compound compound) {
            return new Expr.Compound(compound.operator(), compound.operands(), span);
        }
        if (inner instanceof Expr.Call call) {
            return new Expr.Call(call.name(), call.arguments(), span);
        }
        if (inner instanceof Expr.Named named) {
            return new Expr.Named(named.name(), span);
        }
        return new Expr.Numeral(((Expr.Numeral) inner).value(), span);
    }

    private Expr compound(Operator operator, int start, Expr... operands) {
        Expr compound = new Expr.Compound(operator, List.of(operands), in.since(start));
        if (operator.isArithmetic() && isDeeperThan(compound, Limits.NESTING)) {
            throw in.tooDeep();
        }
        return compound;
    }

    /** A sum's first operand sinks as the sum grows, which the count of open brackets does not see. */
    private static boolean isDeeperThan(Expr expr, int depth) {
        Expr first = expr;
        for (int level = 0; level <= depth; level++) {
            if (first instanceof Expr.Compound compound) {
                first = compound.operands().get(0);
            } else if (first instanceof Expr.Call call && !call.arguments().isEmpty()) {
                first = call.arguments().get(0);
            } else {
                return false;
            }
        }
        return true;
    }
}
