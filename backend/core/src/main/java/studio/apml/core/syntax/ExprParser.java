package studio.apml.core.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads conditions and terms, which share one grammar. {@link Words} says when a word is an operator. */
final class ExprParser {
    private static final List<Operator> COMPARISONS =
            Arrays.stream(Operator.values()).filter(Operator::isComparison).toList();
    private static final List<Operator> SUMS = List.of(Operator.PLUS, Operator.MINUS);
    private static final List<Operator> PRODUCTS = List.of(Operator.TIMES, Operator.DIVIDE, Operator.DIV, Operator.MOD);

    private final Cursor in;
    private final Words words;

    /** Where the innermost square bracket's content begins, and where the latest condition does. */
    private int bracketed = -1;

    private int latest = -1;
    private boolean inSquare;

    ExprParser(Cursor in) {
        this.in = in;
        this.words = in.words();
    }

    /** Where what follows can only be an error, this is a mere beginning, and its sort would be a second message. */
    Expr condition() {
        Expr formula = formula();
        boolean goesOn =
                !in.kind(0).isSymbol() && !in.at(Token.END) && !words.mayFollowOperand(in.index()) && !in.atLabel();
        return goesOn && !in.kind(-1).closes() ? new Expr.Broken(formula.span()) : formula;
    }

    Expr formula() {
        int start = in.start();
        Expr left = implication();
        if (!accept(Operator.IFF)) {
            return left;
        }
        Expr equivalence = compound(Operator.IFF, start, left, implication());
        if (at(Operator.IFF)) {
            throw in.mistake(
                    Code.SYNTAX,
                    in.span(),
                    "A chain of 'iff' needs parentheses; to say that all are alike, write (a iff b) and (b iff c)");
        }
        return equivalence;
    }

    private Expr implication() {
        int start = in.start();
        Expr premise = junction(Operator.OR);
        return accept(Operator.IMPLIES)
                ? compound(Operator.IMPLIES, start, premise, in.nested(this::implication))
                : premise;
    }

    private Expr junction(Operator operator) {
        int start = in.start();
        List<Expr> operands = new ArrayList<>();
        do {
            operands.add(operator == Operator.OR ? junction(Operator.AND) : negation());
        } while (accept(operator));
        return operands.size() == 1
                ? operands.get(0)
                : new Expr.Compound(operator, List.copyOf(operands), in.since(start));
    }

    private Expr negation() {
        int start = in.start();
        latest = in.index();
        return acceptNot() ? compound(Operator.NOT, start, in.nested(this::negation)) : comparison();
    }

    private Expr comparison() {
        int start = in.start();
        boolean inBrackets = in.index() == bracketed;
        Expr first = term();
        Operator operator = next(COMPARISONS);
        if (operator == null) {
            return first;
        }
        in.marks.condition(inBrackets);
        List<Operator> operators = new ArrayList<>();
        List<Expr> operands = new ArrayList<>(List.of(first));
        for (; operator != null; operator = next(COMPARISONS)) {
            if (!operators.isEmpty()
                    && (direction(operator) == 0 || direction(operator) != direction(operators.get(0)))) {
                throw in.mistake(
                        Code.SYNTAX,
                        in.span(),
                        "Only comparisons that all rise or all fall can be chained; join these with 'and', or add parentheses");
            }
            in.advance();
            operators.add(operator);
            operands.add(term());
        }
        return operators.size() == 1
                ? new Expr.Compound(operators.get(0), List.copyOf(operands), in.since(start))
                : new Expr.Chain(List.copyOf(operators), List.copyOf(operands), in.since(start));
    }

    private static int direction(Operator comparison) {
        return switch (comparison) {
            case LESS, AT_MOST -> 1;
            case GREATER, AT_LEAST -> -1;
            default -> 0;
        };
    }

    /** What binds tighter than a comparison. */
    Expr term() {
        int start = in.start();
        return operations(SUMS, start, product(), this::product);
    }

    private Expr product() {
        int start = in.start();
        return operations(PRODUCTS, start, factor(), this::factor);
    }

    /** Each further operand makes the tree deeper, so it counts as nesting. */
    private Expr operations(List<Operator> level, int start, Expr left, Supplier<Expr> operand) {
        Operator operator = next(level);
        if (operator == null) {
            return left;
        }
        in.advance();
        return in.nested(() -> operations(level, start, compound(operator, start, left, operand.get()), operand));
    }

    private Expr factor() {
        int start = in.start();
        if (in.accept(Token.MINUS)) {
            in.marks.tighten(in.index());
            return compound(Operator.NEGATIVE, start, in.nested(this::factor));
        }
        if (acceptNot()) {
            return compound(Operator.NOT, start, in.nested(this::factor));
        }
        return words.isIf(in.index()) ? in.nested(this::choice) : fields(start, primary());
    }

    private Expr choice() {
        int start = in.start();
        in.advance();
        Expr test = formula();
        in.expect("then", "after the condition of 'if'");
        Expr yes = formula();
        in.marks.joint(in.index());
        in.expect("else", "and the other value; for a condition with no 'else', write: a implies b");
        return compound(Operator.IF, start, test, yes, formula());
    }

    private Expr fields(int start, Expr record) {
        if (!in.at(Token.DOT) || record instanceof Expr.Numeral || record instanceof Expr.Decimal) {
            return record;
        }
        in.advance();
        Expr field = shallow(new Expr.Field(record, in.use(Role.FIELD, "the name of a field"), in.since(start)));
        return in.nested(() -> fields(start, field));
    }

    private Expr primary() {
        if (in.at(Token.OPEN_PAREN) || in.at(Token.OPEN_BRACKET)) {
            return enclosed();
        }
        if (in.at(Token.NUMBER) || in.at(Token.DECIMAL)) {
            return number();
        }
        boolean whole = in.index() == latest && in.index() != bracketed;
        String wanted = whole ? "a condition, such as speed <= 80" : "a port, a variable or a value";
        if (words.beginsClause(in.index())) {
            throw in.expected(wanted);
        }
        QualifiedName name = in.qualifiedName(whole ? Role.PREDICATE : Role.TERM, wanted);
        if (!in.at(Token.OPEN_BRACKET) && !in.at(Token.OPEN_PAREN)) {
            return new Expr.Named(name, name.span());
        }
        in.marks.tighten(in.index());
        in.marks.condition(in.at(Token.OPEN_BRACKET));
        Token open = in.kind(0);
        List<Expr> arguments = in.nested(() -> Block.enclosed(in, open, "the arguments of " + name, this::argument));
        return new Expr.Call(name, arguments, in.since(name.span().start()));
    }

    private Expr argument() {
        bracketed = in.index();
        return formula();
    }

    private Expr number() {
        Span span = in.span();
        String digits = in.tokens.text(in.index());
        if (digits.length() > Limits.DIGITS) {
            throw in.mistake(Code.LIMIT, span, "This number has more than the limit of " + Limits.DIGITS + " digits");
        }
        boolean whole = in.at(Token.NUMBER);
        in.advance();
        return whole ? new Expr.Numeral(new BigInteger(digits), span) : new Expr.Decimal(new BigDecimal(digits), span);
    }

    /** Square brackets hold a condition, and parentheses anything. */
    private Expr enclosed() {
        int start = in.start();
        boolean square = in.at(Token.OPEN_BRACKET);
        in.advance();
        bracketed = square || in.index() - 1 == bracketed ? in.index() : bracketed;
        // The brackets of a comparison are no level of nesting, unless they stand in others.
        boolean outermost = square && !inSquare;
        Expr inner;
        try {
            inSquare |= square;
            inner = outermost ? formula() : in.nested(this::formula);
        } finally {
            inSquare &= !outermost;
        }
        boolean numeric = inner instanceof Expr.Numeral
                || inner instanceof Expr.Decimal
                || (inner instanceof Expr.Compound sum && sum.operator().isArithmetic());
        if (square && numeric) {
            throw in.expected("one of = != < <= > >=");
        }
        in.expect(
                square ? Token.CLOSE_BRACKET : Token.CLOSE_PAREN,
                square ? "to end the comparison" : "to close the bracket");
        return spanning(inner, in.since(start));
    }

    private static Expr spanning(Expr inner, Span span) {
        if (inner instanceof Expr.Compound compound) {
            return new Expr.Compound(compound.operator(), compound.operands(), span);
        }
        if (inner instanceof Expr.Chain chain) {
            return new Expr.Chain(chain.comparisons(), chain.operands(), span);
        }
        if (inner instanceof Expr.Call call) {
            return new Expr.Call(call.name(), call.arguments(), span);
        }
        if (inner instanceof Expr.Field field) {
            return new Expr.Field(field.record(), field.field(), span);
        }
        if (inner instanceof Expr.Named named) {
            return new Expr.Named(named.name(), span);
        }
        return inner instanceof Expr.Decimal decimal
                ? new Expr.Decimal(decimal.value(), span)
                : new Expr.Numeral(((Expr.Numeral) inner).value(), span);
    }

    private @Nullable Operator next(List<Operator> level) {
        for (Operator operator : level) {
            if (at(operator)) {
                return operator;
            }
        }
        return null;
    }

    /** A word before a colon is the label of the next axiom. */
    private boolean at(Operator infix) {
        return in.kind(0) == infix.token
                || (infix == Operator.IMPLIES && in.at(Token.ARROW))
                || (infix.word != null && in.ahead(0, infix.word) && !in.atLabel());
    }

    private boolean accept(Operator connective) {
        if (!at(connective)) {
            return false;
        }
        in.marks.joint(in.index());
        pass();
        return true;
    }

    private boolean acceptNot() {
        boolean found = in.at(Token.NOT) || words.isNot(in.index());
        if (found) {
            pass();
        }
        return found;
    }

    private void pass() {
        in.marks.connective("&|!".contains(in.tokens.text(in.index()).substring(0, 1)) ? Habit.SIGNS : Habit.WORDS);
        in.advance();
    }

    private Expr compound(Operator operator, int start, Expr... operands) {
        Expr compound = new Expr.Compound(operator, List.of(operands), in.since(start));
        return operator.isArithmetic() ? shallow(compound) : compound;
    }

    /** A sum's first operand sinks as the sum grows, which the count of open brackets does not see. */
    private Expr shallow(Expr expr) {
        Expr first = expr;
        for (int level = 0; !first.operands().isEmpty(); level++) {
            if (level == Limits.NESTING) {
                throw in.tooDeep();
            }
            first = first.operands().get(0);
        }
        return expr;
    }
}
