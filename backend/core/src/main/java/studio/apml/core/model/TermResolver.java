package studio.apml.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;

/** Turns formulas into terms, and checks their sorts. */
final class TermResolver {
    /** Told of each port that is named, so that it can object. */
    interface PortRule {
        PortRule ANY = (port, use, diagnostics) -> {};

        void check(Port port, Span use, Diagnostics diagnostics);
    }

    private static final Term BROKEN = new Term.Broken("?");
    private static final String CONDITION = "A condition is true or false";

    private final Names names;
    private final NameResolver meanings;
    private final PortRule portRule;
    private final Diagnostics diagnostics;

    /** {@code owner} is the type or data type that the formula stands in; null in a goal. */
    TermResolver(Names names, Variables variables, @Nullable String owner, PortRule portRule, Diagnostics diagnostics) {
        this(names, new NameResolver(names, variables, owner == null ? "" : owner), portRule, diagnostics);
    }

    private TermResolver(Names names, NameResolver meanings, PortRule portRule, Diagnostics diagnostics) {
        this.names = names;
        this.meanings = meanings;
        this.portRule = portRule;
        this.diagnostics = diagnostics;
    }

    /** No port is declared yet, so none can be named. */
    static TermResolver inDataType(Names names, Variables variables, String owner, Diagnostics diagnostics) {
        return new TermResolver(names, variables, owner, PortRule.ANY, diagnostics);
    }

    Term formula(Expr expr) {
        return value(expr, Sort.BOOL, CONDITION);
    }

    /** It must be known to fit the sort, if one is given. */
    Term value(Expr expr, @Nullable Sort sort, String rule) {
        return whole(expr, sort == null ? resolve(expr, null) : expect(expr, sort, rule));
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
        if (term instanceof Term.Broken
                || (wanted.conditionsOn(term).isEmpty() ? wanted.takes(term.sort()) : term.fits(wanted))) {
            return term;
        }
        Diagnostic mismatch = Diagnostic.of(Code.SORT_MISMATCH, expr.span(), rule + ", but " + described(term));
        if (wanted.kind() == Sort.Kind.RANGE && term.sort().isWhole()) {
            Bounds bounds = wanted.bounds();
            mismatch = mismatch.withNote("it must be known to lie in " + bounds + ", as max(" + bounds.low()
                    + ", min(x, " + bounds.high() + ")) is");
        } else if (wanted.isWhole() && term.sort().isNumeric()) {
            mismatch = mismatch.withNote(
                    term.sort().isWhole()
                            ? "an int, and any difference, may be negative"
                            : "a real, and any quotient with /, may not be whole; 'div' gives a whole number");
        }
        diagnostics.add(mismatch);
        return BROKEN;
    }

    private static String described(Term term) {
        return Spelling.shortened(Notation.PROSE.term(term)) + " has the sort " + term.sort();
    }

    private Term resolve(Expr expr, @Nullable Sort wanted) {
        if (expr instanceof Expr.Named named) {
            return meanings.asField(named).map(this::field).orElseGet(() -> named(named.name(), wanted));
        }
        if (expr instanceof Expr.Numeral numeral) {
            return new Term.Numeral(numeral.value());
        }
        if (expr instanceof Expr.Decimal decimal) {
            return Fraction.of(decimal.value()).term();
        }
        if (expr instanceof Expr.Field field) {
            return field(field);
        }
        if (expr instanceof Expr.Call call) {
            return meanings.builtIn(call.name())
                    .map(operator -> function(operator, call))
                    .orElseGet(() -> call(call, wanted));
        }
        if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        }
        return expr instanceof Expr.Compound compound ? compound(compound, wanted) : BROKEN;
    }

    private Term named(QualifiedName name, @Nullable Sort wanted) {
        Term term = meanings.named(name, wanted, diagnostics);
        if (term instanceof Term.Read read) {
            portRule.check(read.port(), name.span(), diagnostics);
        }
        return term == null ? BROKEN : unfoldable(term, name.span());
    }

    private Term unfoldable(Term term, Span span) {
        return term instanceof Term.Defined && !names.canUnfold(term, span, diagnostics) ? BROKEN : term;
    }

    private Term field(Expr.Field written) {
        Term record = resolve(written.record(), null);
        if (record instanceof Term.Broken) {
            return BROKEN;
        }
        Name name = written.field();
        List<String> fields =
                record.sort().fields().stream().map(Sort.Field::name).toList();
        int index = fields.indexOf(name.text());
        if (index >= 0) {
            names.uses.add(
                    new Use(name.span(), record.sort().fields().get(index).span()));
            return new Term.Field(record, index);
        }
        diagnostics.add(
                fields.isEmpty()
                        ? Diagnostic.of(
                                Code.SORT_MISMATCH, name.span(), "Only a record has fields, but " + described(record))
                        : Spelling.suggest(
                                Diagnostic.of(
                                        Code.UNKNOWN_NAME,
                                        name.span(),
                                        record.sort() + " has no field named " + name + ", only "
                                                + Spelling.listed(fields)),
                                name.text(),
                                fields));
        return BROKEN;
    }

    private Term function(Operator operator, Expr.Call call) {
        int count = operator == Operator.ABS ? 1 : 2;
        Term term = applied(operator, call.arguments(), Sort.REAL, "'" + operator.spelling() + "' needs a number");
        if (call.arguments().size() != count) {
            diagnostics.add(
                    Code.WRONG_ARITY,
                    call.span(),
                    operator.spelling() + " takes " + (count == 1 ? "1 number" : "2 numbers") + ", but is given "
                            + call.arguments().size());
            return BROKEN;
        }
        return term;
    }

    private Term call(Expr.Call call, @Nullable Sort wanted) {
        List<Expr> arguments = call.arguments();
        Callee callee = meanings.callee(call, wanted, diagnostics);
        if (callee == null || arguments.size() != callee.head().arguments().size()) {
            // Only so that a rename finds the names in them.
            TermResolver quiet = new TermResolver(names, meanings, PortRule.ANY, new Diagnostics());
            arguments.forEach(argument -> quiet.resolve(argument, null));
            if (callee != null) {
                diagnostics.add(NameResolver.wrongArity(callee.head(), arguments.size(), call.span()));
            }
            return BROKEN;
        }
        List<Term> operands = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Sort sort = callee.head().arguments().get(i);
            operands.add(expect(
                    arguments.get(i),
                    sort,
                    "Argument " + (i + 1) + " of " + callee.head() + " needs the sort " + sort));
        }
        return operands.contains(BROKEN) ? BROKEN : unfoldable(callee.to(List.copyOf(operands)), call.span());
    }

    private Term chain(Expr.Chain chain) {
        Term numbers = applied(Operator.LESS, chain.operands(), Sort.REAL, "A chain of comparisons needs numbers");
        return numbers instanceof Term.Broken
                ? BROKEN
                : Term.all(IntStream.range(0, chain.comparisons().size())
                        .mapToObj(i -> Term.of(
                                chain.comparisons().get(i),
                                numbers.operands().get(i),
                                numbers.operands().get(i + 1)))
                        .toList());
    }

    private Term compound(Expr.Compound compound, @Nullable Sort wanted) {
        Operator operator = compound.operator();
        List<Expr> operands = compound.operands();
        return switch (operator) {
            case EQUAL, UNEQUAL -> alike(operator, List.of(), compound, null, "These cannot be compared");
            case IF ->
                alike(
                        operator,
                        List.of(expect(operands.get(0), Sort.BOOL, CONDITION)),
                        compound,
                        wanted,
                        "The two values of 'if' differ in sort");
            case DIV, MOD -> wholeDivision(compound);
            case IMPLIES ->
                applied(
                        operator,
                        operands,
                        Sort.BOOL,
                        names.text.startsWith("=>", arrowIn(compound))
                                ? "'=>' means 'implies', and 'at least' is written >=. " + CONDITION
                                : CONDITION);
            default ->
                operator.isConnective()
                        ? applied(operator, operands, Sort.BOOL, CONDITION)
                        : applied(operator, operands, Sort.REAL, "'" + operator.spelling() + "' needs a number");
        };
    }

    private int arrowIn(Expr.Compound implication) {
        int at = implication.operands().get(0).span().end();
        while (at < names.text.length() && Character.isWhitespace(names.text.charAt(at))) {
            at++;
        }
        return at;
    }

    private Term applied(Operator operator, List<Expr> written, Sort sort, String rule) {
        List<Term> operands =
                written.stream().map(operand -> expect(operand, sort, rule)).toList();
        return operands.contains(BROKEN) ? BROKEN : new Term.Compound(operator, operands);
    }

    private Term wholeDivision(Expr.Compound division) {
        String word = "'" + division.operator().spelling() + "'";
        Term term = applied(division.operator(), division.operands(), Sort.INT, word + " needs a whole number");
        if (term instanceof Term.Broken
                || Names.wholeValue(term.operands().get(1))
                        .filter(divisor -> divisor.signum() > 0)
                        .isPresent()) {
            return term;
        }
        diagnostics.add(Diagnostic.of(
                        Code.SORT_MISMATCH,
                        division.operands().get(1).span(),
                        word + " divides by a known, positive constant, and this is not one")
                .withNote("/ divides by anything, and gives a real"));
        return BROKEN;
    }

    /** The last two operands, which must be comparable. The one whose sort is plain goes first, and tells what the other means. */
    private Term alike(
            Operator operator, List<Term> before, Expr.Compound written, @Nullable Sort wanted, String otherwise) {
        List<Expr> sides = written.operands().subList(before.size(), before.size() + 2);
        int first = meanings.isPlain(sides.get(0)) || !meanings.isPlain(sides.get(1)) ? 0 : 1;
        Term[] terms = new Term[2];
        terms[first] = resolve(sides.get(first), wanted);
        terms[1 - first] =
                resolve(sides.get(1 - first), terms[first] instanceof Term.Broken ? null : terms[first].sort());
        List<Term> operands = Stream.concat(before.stream(), Stream.of(terms)).toList();
        if (operands.contains(BROKEN)) {
            return BROKEN;
        }
        if (!terms[0].sort().isComparableTo(terms[1].sort())) {
            diagnostics.add(
                    Code.SORT_MISMATCH,
                    written.span(),
                    otherwise + ": " + described(terms[0]) + ", but " + described(terms[1]));
            return BROKEN;
        }
        return new Term.Compound(operator, operands);
    }
}
