package studio.apml.core.logic;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.EnumSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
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

    /** The facts in their order, then the laws, then that no {@code nat} is negative. */
    BoolExpr[] assertions(Query query) {
        List<BoolExpr> assertions = new ArrayList<>();
        Set<Term> naturals = new LinkedHashSet<>();
        for (Term fact : query.facts()) {
            assertions.add((BoolExpr) of(fact));
            naturals.addAll(naturals(fact));
        }
        query.laws().forEach(law -> assertions.add(forAll(law.variables(), law.formula())));
        for (Axiom law : query.laws()) {
            for (Term natural : naturals(law.formula())) {
                List<Term.Variable> bound = law.variables().stream()
                        .filter(variable -> natural.has(variable::equals))
                        .toList();
                if (bound.isEmpty()) {
                    naturals.add(natural);
                } else if (natural instanceof Term.Call) {
                    assertions.add(forAll(bound, notNegative(natural)));
                }
            }
        }
        naturals.forEach(natural -> assertions.add((BoolExpr) of(notNegative(natural))));
        return assertions.toArray(BoolExpr[]::new);
    }

    private static Set<Term> naturals(Term formula) {
        Set<Term> found = new LinkedHashSet<>();
        formula.visit(term -> {
            if (!(term instanceof Term.Compound)
                    && !(term instanceof Term.Numeral)
                    && term.sort().equals(Sort.NAT)) {
                found.add(term);
            }
        });
        return found;
    }

    private static Term notNegative(Term term) {
        return Term.of(Operator.AT_LEAST, term, Term.numeral(0));
    }

    private BoolExpr forAll(List<Term.Variable> variables, Term formula) {
        if (variables.isEmpty()) {
            return (BoolExpr) of(formula);
        }
        List<Term> guards = variables.stream()
                .filter(variable -> variable.sort().equals(Sort.NAT))
                .map(Z3Terms::notNegative)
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
            return symbol(call.symbol()).apply(operands);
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

    /** Lets an example's element stand in later terms. */
    void name(Term element, Expr<?> value) {
        translated.put(element, value);
    }

    private Expr<?> compound(Operator operator, Expr<?>[] operands) {
        if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            return operator == Operator.EQUAL ? context.mkEq(operands[0], operands[1]) : context.mkDistinct(operands);
        }
        if (operator.isConnective()) {
            BoolExpr[] parts = Arrays.copyOf(operands, operands.length, BoolExpr[].class);
            return switch (operator) {
                case AND -> context.mkAnd(parts);
                case OR -> context.mkOr(parts);
                case NOT -> context.mkNot(parts[0]);
                default -> context.mkImplies(parts[0], parts[1]);
            };
        }
        ArithExpr<?>[] numbers = Arrays.copyOf(operands, operands.length, ArithExpr[].class);
        return switch (operator) {
            case LESS -> context.mkLt(numbers[0], numbers[1]);
            case AT_MOST -> context.mkLe(numbers[0], numbers[1]);
            case GREATER -> context.mkGt(numbers[0], numbers[1]);
            case AT_LEAST -> context.mkGe(numbers[0], numbers[1]);
            case PLUS -> context.mkAdd(numbers[0], numbers[1]);
            case MINUS -> context.mkSub(numbers[0], numbers[1]);
            case TIMES -> context.mkMul(numbers[0], numbers[1]);
            default -> context.mkUnaryMinus(numbers[0]);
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
        String name = "s" + sorts.size();
        return sorts.computeIfAbsent(sort, key -> switch (sort.kind()) {
            case BOOL -> context.getBoolSort();
            case INT, NAT -> context.getIntSort();
            case UNINTERPRETED -> context.mkUninterpretedSort(name);
            case ENUMERATION ->
                context.mkEnumSort(
                        name,
                        IntStream.range(0, sort.values().size())
                                .mapToObj(i -> name + "_" + i)
                                .toArray(String[]::new));
            case BROKEN -> throw new IllegalArgumentException("A faulty term has no meaning");
        });
    }
}
