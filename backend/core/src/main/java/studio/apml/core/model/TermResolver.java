package studio.apml.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;

/** Resolves the names in formulas and checks their sorts. */
final class TermResolver {
    /** Told of each port that is named, so that it can object. */
    interface PortRule {
        void check(Port port, Span use, Diagnostics diagnostics);
    }

    private static final Term BROKEN = new Term.Broken("?");

    private final Names names;
    private final Variables variables;
    private final @Nullable String owner;
    private final PortRule portRule;
    private final Diagnostics diagnostics;

    /** {@code owner} is the component or data type that the formula stands in. */
    TermResolver(Names names, Variables variables, @Nullable String owner, PortRule portRule, Diagnostics diagnostics) {
        this.names = names;
        this.variables = variables;
        this.owner = owner;
        this.portRule = portRule;
        this.diagnostics = diagnostics;
    }

    Term formula(Expr expr) {
        return whole(expr, expect(expr, Sort.BOOL, "A condition is true or false"));
    }

    /** {@code wanted} only decides between declarations of one name. */
    Term term(Expr expr, Sort wanted) {
        return whole(expr, resolve(expr, wanted));
    }

    private Term whole(Expr expr, Term term) {
        if (term instanceof Term.Broken) {
            diagnostics.markFailed();
            String written = expr.span().in(names.text).replaceAll("\\s+", " ");
            return new Term.Broken(written.isEmpty() ? "?" : written);
        }
        return term;
    }

    private Term expect(Expr expr, Sort wanted, String rule) {
        Term term = resolve(expr, wanted);
        if (term instanceof Term.Broken || term.sort().fits(wanted)) {
            return term;
        }
        Diagnostic mismatch = Diagnostic.of(Code.SORT_MISMATCH, expr.span(), rule + ", but " + described(term));
        diagnostics.add(
                term.sort().isComparableTo(wanted)
                        ? mismatch.withNote("an int, and any difference, may be negative")
                        : mismatch);
        return BROKEN;
    }

    private static String described(Term term) {
        return Spelling.shortened(Notation.PROSE.term(term)) + " has the sort " + term.sort();
    }

    private Term resolve(Expr expr, @Nullable Sort wanted) {
        if (expr instanceof Expr.Named named) {
            return named(named.name(), wanted);
        }
        if (expr instanceof Expr.Numeral numeral) {
            return new Term.Numeral(numeral.value());
        }
        if (expr instanceof Expr.Call call) {
            return call(call, wanted);
        }
        return expr instanceof Expr.Compound compound ? compound(compound) : BROKEN;
    }

    private Term named(QualifiedName name, @Nullable Sort wanted) {
        Term.Variable variable = name.qualifier() == null ? variables.use(name.name(), names.uses) : null;
        if (variable != null && variable.sort().isBroken()) {
            Names.faulty(name.span(), "The variable " + name, diagnostics);
            return BROKEN;
        }
        if (variable != null) {
            return variable;
        }
        Predicate<Sort> fits = sort -> wanted == null || sort.isComparableTo(wanted);
        List<Namespace.Entry<Port>> ports = names.ports.candidates(name, owner);
        List<Namespace.Entry<Term>> values = names.values.overloads(name);
        boolean plainlyPort = ports.size() == 1
                && (name.qualifier() != null || ports.get(0).owner().text().equals(owner));
        boolean portFits = plainlyPort && fitsAny(ports, port -> fits.test(port.sort()));
        if (!portFits && !values.isEmpty() && (ports.isEmpty() || fitsAny(values, value -> fits.test(value.sort())))) {
            return Objects.requireNonNullElse(
                    names.values.choose(name, owner, values, value -> fits.test(value.sort()), diagnostics), BROKEN);
        }
        boolean truth = name.toString().equals("true") || name.toString().equals("false");
        if (truth && (ports.isEmpty() || (owner != null && !plainlyPort))) {
            return new Term.Truth(name.toString().equals("true"));
        }
        if (ports.isEmpty()) {
            diagnostics.add(unknown(name, wanted));
            return BROKEN;
        }
        Port port = names.ports.choose(name, owner, ports, candidate -> fits.test(candidate.sort()), diagnostics);
        if (port == null) {
            return BROKEN;
        }
        portRule.check(port, name.span(), diagnostics);
        return new Term.Read(port, 0);
    }

    private static <T> boolean fitsAny(List<Namespace.Entry<T>> entries, Predicate<T> fits) {
        return entries.stream().map(Namespace.Entry::value).anyMatch(value -> value == null || fits.test(value));
    }

    private Diagnostic unknown(QualifiedName name, @Nullable Sort wanted) {
        if (!names.symbols.candidates(name, owner).isEmpty()) {
            return Diagnostic.of(
                            Code.UNKNOWN_NAME,
                            name.span(),
                            name + " is an operation, so square brackets follow it, even if they are empty")
                    .withFix("write " + name + "[]", TextEdit.insert(name.span().end(), "[]"));
        }
        Notation notation = name.qualifier() == null ? Notation.PROSE : Notation.SOURCE;
        Stream<Term> constants = wanted == null ? Stream.of() : wanted.constants().stream();
        List<String> others = Stream.concat(constants, variables.list().stream())
                .map(notation::term)
                .toList();
        return names.ports.unknown(name, owner, others, diagnostics);
    }

    private Term call(Expr.Call call, @Nullable Sort wanted) {
        List<Expr> arguments = call.arguments();
        List<Namespace.Entry<Symbol>> candidates = names.symbols.candidates(call.name(), owner);
        Predicate<Symbol> fits = symbol -> symbol.arguments().size() == arguments.size()
                && (wanted == null || symbol.result().isComparableTo(wanted))
                && IntStream.range(0, arguments.size())
                        .allMatch(i ->
                                mayHave(arguments.get(i), symbol.arguments().get(i)));
        Symbol symbol = names.symbols.choose(call.name(), owner, candidates, fits, diagnostics);
        if (symbol == null || arguments.size() != symbol.arguments().size()) {
            // Only so that a rename finds the names in them.
            TermResolver quiet =
                    new TermResolver(names, variables, owner, (port, use, ignored) -> {}, new Diagnostics());
            arguments.forEach(argument -> quiet.resolve(argument, null));
        }
        if (symbol == null) {
            return BROKEN;
        }
        int count = symbol.arguments().size();
        if (arguments.size() != count) {
            String takes = count == 0
                    ? "no arguments"
                    : (count == 1 ? "1 argument" : count + " arguments") + " (" + Spelling.listed(symbol.arguments())
                            + ")";
            diagnostics.add(
                    Code.WRONG_ARITY, call.span(), symbol + " takes " + takes + ", but is given " + arguments.size());
            return BROKEN;
        }
        List<Term> operands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Sort sort = symbol.arguments().get(i);
            operands.add(expect(
                    arguments.get(i), sort, "Argument " + (i + 1) + " of " + symbol + " needs the sort " + sort));
        }
        return operands.contains(BROKEN) ? BROKEN : new Term.Call(symbol, List.copyOf(operands));
    }

    private boolean mayHave(Expr expr, Sort sort) {
        List<Sort> sorts = possibleSorts(expr);
        return sorts.isEmpty() || sorts.stream().anyMatch(sort::isComparableTo);
    }

    /** Looks at the outermost name only, and reports nothing. */
    private List<Sort> possibleSorts(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return sorts(names.symbols.candidates(call.name(), owner), Symbol::result)
                    .toList();
        }
        if (!(expr instanceof Expr.Named named)) {
            return List.of(Sort.INT);
        }
        QualifiedName name = named.name();
        Term.Variable variable = name.qualifier() == null ? variables.use(name.name(), new ArrayList<>()) : null;
        if (variable != null) {
            return List.of(variable.sort());
        }
        List<Sort> sorts = Stream.concat(
                        sorts(names.ports.candidates(name, owner), Port::sort),
                        sorts(names.values.overloads(name), Term::sort))
                .distinct()
                .toList();
        boolean truth = name.toString().equals("true") || name.toString().equals("false");
        return sorts.isEmpty() && truth ? List.of(Sort.BOOL) : sorts;
    }

    private static <T> Stream<Sort> sorts(List<Namespace.Entry<T>> entries, Function<T, Sort> sort) {
        return entries.stream()
                .map(Namespace.Entry::value)
                .filter(Objects::nonNull)
                .map(sort);
    }

    private Term compound(Expr.Compound compound) {
        Operator operator = compound.operator();
        if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
            return equation(compound);
        }
        String rule = operator.isConnective()
                ? "A condition is true or false"
                : "'" + operator.spelling() + "' needs an int or a nat";
        List<Term> operands = new ArrayList<>();
        for (Expr operand : compound.operands()) {
            operands.add(expect(operand, operator.isConnective() ? Sort.BOOL : Sort.INT, rule));
        }
        return operands.contains(BROKEN) ? BROKEN : new Term.Compound(operator, List.copyOf(operands));
    }

    /** The side whose sort is plain goes first, and tells what the other means. */
    private Term equation(Expr.Compound equation) {
        List<Expr> sides = equation.operands();
        int first = isPlain(sides.get(0)) || !isPlain(sides.get(1)) ? 0 : 1;
        Term[] terms = new Term[2];
        terms[first] = resolve(sides.get(first), null);
        terms[1 - first] =
                resolve(sides.get(1 - first), terms[first] instanceof Term.Broken ? null : terms[first].sort());
        if (terms[0] instanceof Term.Broken || terms[1] instanceof Term.Broken) {
            return BROKEN;
        }
        if (!terms[0].sort().isComparableTo(terms[1].sort())) {
            diagnostics.add(
                    Code.SORT_MISMATCH,
                    equation.span(),
                    "These cannot be compared: " + described(terms[0]) + ", but " + described(terms[1]));
            return BROKEN;
        }
        return Term.of(equation.operator(), terms);
    }

    private boolean isPlain(Expr expr) {
        if (expr instanceof Expr.Named named
                && names.values.overloads(named.name()).isEmpty()) {
            QualifiedName name = named.name();
            return names.ports.candidates(name, owner).size() == 1 || variables.has(name.toString());
        }
        return possibleSorts(expr).size() == 1;
    }
}
