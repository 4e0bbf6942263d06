package studio.apml.core.logic;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.EnumSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.RealExpr;
import com.microsoft.z3.TupleSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Translates terms for one context. Z3 sees numbered names only, never a user's. Every translation stays referenced,
 * because Z3 reuses the ids of collected terms, and its choices depend on ids.
 */
final class Z3Terms {
    private final Context context;
    private final Map<Sort, com.microsoft.z3.Sort> sorts = new HashMap<>();
    private final Map<Symbol, FuncDecl<?>> symbols = new HashMap<>();
    private final Map<Term, Expr<?>> translated = new HashMap<>();
    private final List<BoolExpr> quantified = new ArrayList<>();

    private boolean closed;

    Z3Terms(Context context) {
        this.context = context;
    }

    int count() {
        return translated.size();
    }

    /** The facts in their order, then the laws, then that each value is within the bounds of its sort. */
    BoolExpr[] assertions(Query query) {
        List<BoolExpr> assertions = new ArrayList<>();
        Set<Term> bounded = new LinkedHashSet<>();
        for (Term fact : query.facts()) {
            assertions.add((BoolExpr) of(fact));
            bounded.addAll(bounded(fact));
        }
        query.laws().forEach(law -> assertions.add(forAll(law.variables(), law.formula())));
        for (Axiom law : query.laws()) {
            for (Term unknown : bounded(law.formula())) {
                List<Term.Variable> bound = law.variables().stream()
                        .filter(variable -> unknown.has(variable::equals))
                        .toList();
                if (bound.isEmpty()) {
                    bounded.add(unknown);
                } else if (unknown instanceof Term.Call) {
                    assertions.add(forAll(bound, Term.all(withinBounds(unknown))));
                }
            }
        }
        bounded.forEach(unknown -> assertions.add((BoolExpr) of(Term.all(withinBounds(unknown)))));
        return assertions.toArray(BoolExpr[]::new);
    }

    private static Set<Term> bounded(Term formula) {
        Set<Term> found = new LinkedHashSet<>();
        formula.visit(term -> {
            if (term.isUnknown() && !withinBounds(term).isEmpty()) {
                found.add(term);
            }
        });
        return found;
    }

    private static List<Term> withinBounds(Term unknown) {
        return unknown.sort().conditionsOn(unknown);
    }

    private BoolExpr forAll(List<Term.Variable> variables, Term formula) {
        if (variables.isEmpty()) {
            return (BoolExpr) of(formula);
        }
        List<Term> guards = variables.stream()
                .flatMap(variable -> withinBounds(variable).stream())
                .toList();
        BoolExpr body =
                (BoolExpr) of(guards.isEmpty() ? formula : Term.of(Operator.IMPLIES, Term.all(guards), formula));
        BoolExpr law = context.mkForall(
                variables.stream().map(this::of).toArray(Expr<?>[]::new), body, 1, null, null, null, null);
        quantified.add(law);
        return law;
    }

    /** Z3 does not notice a call on a closed context: it crashes the process. */
    void close() {
        closed = true;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("This example's solver is closed, or has made another example");
        }
    }

    Expr<?> of(Term term) {
        requireOpen();
        Expr<?> expr = translated.get(term);
        if (expr == null) {
            expr = translate(term);
            translated.put(term, expr);
        }
        return expr;
    }

    private Expr<?> translate(Term term) {
        Expr<?>[] operands = term.operands().stream().map(this::of).toArray(Expr<?>[]::new);
        if (term instanceof Term.Compound compound) {
            return compound(compound.operator(), operands);
        }
        if (term instanceof Term.Call call) {
            return applied(symbol(call.symbol()), call.symbol().arguments(), operands);
        }
        if (term instanceof Term.Make) {
            return applied(
                    ((TupleSort) sort(term.sort())).mkDecl(),
                    term.sort().fields().stream().map(Sort.Field::sort).toList(),
                    operands);
        }
        if (term instanceof Term.Field field) {
            return ((TupleSort) sort(field.record().sort())).getFieldDecls()[field.index()].apply(operands);
        }
        if (term instanceof Term.Rational rational) {
            return context.mkReal(
                    rational.value().numerator() + "/" + rational.value().denominator());
        }
        if (term instanceof Term.Numeral numeral) {
            return context.mkInt(numeral.value().toString());
        }
        if (term instanceof Term.Truth truth) {
            return context.mkBool(truth.value());
        }
        if (term instanceof Term.Literal literal) {
            return ((EnumSort<?>) sort(literal.sort()))
                    .getConst(literal.sort().values().indexOf(literal.name()));
        }
        return context.mkConst("v" + translated.size(), sort(term.sort()));
    }

    private Expr<?> applied(FuncDecl<?> function, List<Sort> arguments, Expr<?>[] operands) {
        Arrays.setAll(operands, i -> arguments.get(i).equals(Sort.REAL) ? real(operands[i]) : operands[i]);
        return function.apply(operands);
    }

    /** An int is a real wherever they meet. */
    private Expr<?> real(Expr<?> operand) {
        return operand instanceof IntExpr whole ? context.mkInt2Real(whole) : operand;
    }

    /** Lets an example's element stand in later terms. */
    void name(Term element, Expr<?> value) {
        translated.put(element, value);
    }

    private Expr<?> compound(Operator operator, Expr<?>[] operands) {
        if (operator == Operator.DIVIDE || Arrays.stream(operands).anyMatch(operand -> operand instanceof RealExpr)) {
            Arrays.setAll(operands, i -> real(operands[i]));
        }
        return switch (operator) {
            case EQUAL, IFF -> context.mkEq(operands[0], operands[1]);
            case UNEQUAL -> context.mkDistinct(operands);
            case AND -> context.mkAnd(Arrays.copyOf(operands, operands.length, BoolExpr[].class));
            case OR -> context.mkOr(Arrays.copyOf(operands, operands.length, BoolExpr[].class));
            case NOT -> context.mkNot((BoolExpr) operands[0]);
            case IMPLIES -> context.mkImplies((BoolExpr) operands[0], (BoolExpr) operands[1]);
            case IF -> context.mkITE((BoolExpr) operands[0], operands[1], operands[2]);
            default -> arithmetic(operator, (ArithExpr<?>) operands[0], (ArithExpr<?>) operands[operands.length - 1]);
        };
    }

    /** Z3, too, knows nothing of a division by 0, and rounds down where the divisor is positive. */
    private Expr<?> arithmetic(Operator operator, ArithExpr<?> first, ArithExpr<?> last) {
        return switch (operator) {
            case LESS -> context.mkLt(first, last);
            case AT_MOST -> context.mkLe(first, last);
            case GREATER -> context.mkGt(first, last);
            case AT_LEAST -> context.mkGe(first, last);
            case PLUS -> context.mkAdd(first, last);
            case MINUS -> context.mkSub(first, last);
            case TIMES -> context.mkMul(first, last);
            case DIVIDE, DIV -> context.mkDiv(first, last);
            case MOD -> context.mkMod((IntExpr) first, (IntExpr) last);
            case MIN -> context.mkITE(context.mkLe(first, last), first, last);
            case MAX -> context.mkITE(context.mkLe(first, last), last, first);
            case ABS -> arithmetic(Operator.MAX, first, context.mkUnaryMinus(first));
            default -> context.mkUnaryMinus(first);
        };
    }

    private FuncDecl<?> symbol(Symbol symbol) {
        FuncDecl<?> known = symbols.get(symbol);
        if (known == null) {
            com.microsoft.z3.Sort[] arguments =
                    symbol.arguments().stream().map(this::sort).toArray(com.microsoft.z3.Sort[]::new);
            known = context.mkFuncDecl("f" + symbols.size(), arguments, sort(symbol.result()));
            symbols.put(symbol, known);
        }
        return known;
    }

    com.microsoft.z3.Sort sort(Sort sort) {
        requireOpen();
        com.microsoft.z3.Sort known = sorts.get(sort);
        if (known != null) {
            return known;
        }
        com.microsoft.z3.Sort[] fields =
                sort.fields().stream().map(field -> sort(field.sort())).toArray(com.microsoft.z3.Sort[]::new);
        String name = "s" + sorts.size();
        return sorts.computeIfAbsent(sort, key -> switch (sort.kind()) {
            case BOOL -> context.getBoolSort();
            case INT, NAT, RANGE -> context.getIntSort();
            case REAL -> context.mkRealSort();
            case UNINTERPRETED -> context.mkUninterpretedSort(name);
            case ENUMERATION ->
                context.mkEnumSort(
                        context.mkSymbol(name), numbered(name, sort.values().size()));
            case RECORD -> context.mkTupleSort(context.mkSymbol(name), numbered(name, fields.length), fields);
            case BROKEN -> throw new IllegalArgumentException("A faulty term has no meaning");
        });
    }

    private com.microsoft.z3.Symbol[] numbered(String name, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> context.mkSymbol(name + "_" + i))
                .toArray(com.microsoft.z3.Symbol[]::new);
    }
}
