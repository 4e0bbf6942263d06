package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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

/** Says what a name in a formula means. Where several declarations have it, the sort that is wanted decides. */
final class NameResolver {
    private final Names names;
    private final Variables variables;
    private final String owner;

    /** {@code owner} is the type or data type that the formula stands in; empty in a goal. */
    NameResolver(Names names, Variables variables, String owner) {
        this.names = names;
        this.variables = variables;
        this.owner = owner;
    }

    /** Null, with an error, if it means nothing or something faulty. */
    @Nullable
    Term named(QualifiedName name, @Nullable Sort wanted, Diagnostics diagnostics) {
        Term.Variable variable = name.qualifier() == null ? variables.use(name.name(), names.uses) : null;
        if (variable != null && variable.sort().isBroken()) {
            Names.faulty(name.span(), "The variable " + name, diagnostics);
            return null;
        }
        if (variable != null) {
            return variable;
        }
        Predicate<Sort> fits = sort -> wanted == null || sort.isComparableTo(wanted);
        List<Namespace.Entry<Port>> ports = names.ports.candidates(name, owner);
        List<Namespace.Entry<Term>> values = values(name);
        boolean plainlyPort = ports.size() == 1
                && (name.qualifier() != null || ports.get(0).owner().text().equals(owner));
        boolean portFits = plainlyPort && fitsAny(ports, port -> fits.test(port.sort()));
        if (!portFits && !values.isEmpty() && (ports.isEmpty() || fitsAny(values, value -> fits.test(value.sort())))) {
            return names.values.choose(name, owner, values, value -> fits.test(value.sort()), diagnostics);
        }
        if (isTruth(name) && (ports.isEmpty() || (!owner.isEmpty() && !plainlyPort))) {
            return new Term.Truth(name.toString().equals("true"));
        }
        if (ports.isEmpty()) {
            return operationAlone(name, wanted, diagnostics);
        }
        Port port = names.ports.choose(name, owner, ports, candidate -> fits.test(candidate.sort()), diagnostics);
        return port == null ? null : new Term.Read(port, 0);
    }

    private static boolean isTruth(QualifiedName name) {
        return name.toString().equals("true") || name.toString().equals("false");
    }

    /** Inside a data type, its own constant hides those of others. Values of enumerations are told apart by sort alone. */
    private List<Namespace.Entry<Term>> values(QualifiedName name) {
        List<Namespace.Entry<Term>> all = names.values.overloads(name);
        List<Namespace.Entry<Term>> constants = all.size() < 2
                ? List.of()
                : all.stream()
                        .filter(entry -> entry.owner().text().equals(owner)
                                && names.symbols.has(entry.owner(), entry.name())
                                && names.ports.isEmpty())
                        .toList();
        return constants.isEmpty() ? all : constants;
    }

    private static <T> boolean fitsAny(List<Namespace.Entry<T>> entries, Predicate<T> fits) {
        return entries.stream().map(Namespace.Entry::value).anyMatch(value -> value == null || fits.test(value));
    }

    /** One that takes no arguments needs no brackets. */
    private @Nullable Term operationAlone(QualifiedName name, @Nullable Sort wanted, Diagnostics diagnostics) {
        List<Namespace.Entry<Callee>> candidates = names.symbols.candidates(name, owner);
        if (candidates.isEmpty()) {
            Notation notation = name.qualifier() == null ? Notation.PROSE : Notation.SOURCE;
            Stream<Term> constants = wanted == null ? Stream.of() : wanted.constants().stream();
            List<String> others = Stream.concat(
                            Stream.concat(constants, variables.list().stream()).map(notation::term),
                            name.qualifier() == null && !diagnostics.isFull() ? names.values.bareNames() : Stream.of())
                    .toList();
            diagnostics.add(names.ports.unknown(name, owner, others, diagnostics));
            return null;
        }
        Callee callee = names.symbols.choose(
                name,
                owner,
                candidates,
                one -> one.head().arguments().isEmpty()
                        && (wanted == null || one.head().result().isComparableTo(wanted)),
                diagnostics);
        if (callee != null && !callee.head().arguments().isEmpty()) {
            diagnostics.add(wrongArity(callee.head(), 0, name.span()));
            return null;
        }
        return callee == null ? null : callee.to(List.of());
    }

    static Diagnostic wrongArity(Symbol head, int given, Span span) {
        int count = head.arguments().size();
        String takes = count == 0
                ? "no arguments"
                : (count == 1 ? "1 argument" : count + " arguments") + " (" + Spelling.listed(head.arguments()) + ")";
        return Diagnostic.of(Code.WRONG_ARITY, span, head + " takes " + takes + ", but is given " + given);
    }

    /** In {@code a.b}, a qualifier wins over a field. */
    Optional<Expr.Field> asField(Expr.Named named) {
        QualifiedName name = named.name();
        Name qualifier = name.qualifier();
        if (qualifier == null || isDeclared(name)) {
            return Optional.empty();
        }
        Expr.Named record = new Expr.Named(new QualifiedName(null, qualifier), qualifier.span());
        boolean meant = names.ports.isOwner(qualifier)
                ? possibleSorts(record).stream()
                        .anyMatch(sort -> sort.fields().stream()
                                .anyMatch(
                                        field -> field.name().equals(name.name().text())))
                : isDeclared(record.name());
        return meant ? Optional.of(new Expr.Field(record, name.name(), named.span())) : Optional.empty();
    }

    boolean isDeclared(QualifiedName name) {
        return variables.has(name.toString())
                || !names.ports.candidates(name, owner).isEmpty()
                || !names.values.overloads(name).isEmpty()
                || !names.symbols.candidates(name, owner).isEmpty();
    }

    /** {@code abs}, {@code min} or {@code max}, unless the model has something of that name. */
    Optional<Operator> builtIn(QualifiedName name) {
        return Arrays.stream(Operator.values())
                .filter(operator -> operator.isFunction() && operator.spelling().equals(name.toString()))
                .filter(operator -> names.symbols.candidates(name, owner).isEmpty() && !isRecord(name))
                .findFirst();
    }

    private boolean isRecord(QualifiedName name) {
        return names.sorts.candidates(name, owner).stream()
                .map(Namespace.Entry::value)
                .anyMatch(sort -> sort == null || sort.kind() == Sort.Kind.RECORD);
    }

    /** Null, with an error, if it means nothing or something faulty. */
    @Nullable
    Callee callee(Expr.Call call, @Nullable Sort wanted, Diagnostics diagnostics) {
        QualifiedName name = call.name();
        List<Expr> arguments = call.arguments();
        List<Namespace.Entry<Callee>> candidates = names.symbols.candidates(name, owner);
        if (candidates.isEmpty() && isRecord(name)) {
            Sort record = names.sorts.choose(
                    name,
                    owner,
                    names.sorts.candidates(name, owner),
                    sort -> sort.kind() == Sort.Kind.RECORD && (wanted == null || sort.equals(wanted)),
                    diagnostics);
            return record == null ? null : Callee.of(record);
        }
        Optional<Diagnostic> missingForm =
                candidates.isEmpty() ? MissingOperations.of(call, isDeclared(name)) : Optional.empty();
        if (missingForm.isPresent()) {
            diagnostics.add(missingForm.get());
            return null;
        }
        Predicate<Symbol> fits = head -> head.arguments().size() == arguments.size()
                && (wanted == null || head.result().isComparableTo(wanted))
                && IntStream.range(0, arguments.size())
                        .allMatch(
                                i -> mayHave(arguments.get(i), head.arguments().get(i)));
        return names.symbols.choose(name, owner, candidates, callee -> fits.test(callee.head()), diagnostics);
    }

    private boolean mayHave(Expr expr, Sort sort) {
        List<Sort> sorts = possibleSorts(expr);
        return sorts.isEmpty() || sorts.stream().anyMatch(sort::isComparableTo);
    }

    /** Whether its sort is clear without knowing which is wanted. */
    boolean isPlain(Expr expr) {
        if (expr instanceof Expr.Named named
                && names.values.overloads(named.name()).isEmpty()
                && asField(named).isEmpty()) {
            QualifiedName name = named.name();
            return names.ports.candidates(name, owner).size() == 1 || variables.has(name.toString());
        }
        return possibleSorts(expr).size() == 1;
    }

    /** Looks at the outermost name only, and reports nothing. Any number counts as an {@code int}. */
    private List<Sort> possibleSorts(Expr expr) {
        if (expr instanceof Expr.Call call) {
            Stream<Sort> results = sorts(
                    names.symbols.candidates(call.name(), owner),
                    callee -> callee.head().result());
            return builtIn(call.name()).isPresent() ? List.of(Sort.INT) : results.toList();
        }
        if (expr instanceof Expr.Field field) {
            return possibleSorts(field.record()).stream()
                    .flatMap(sort -> sort.fields().stream())
                    .filter(one -> one.name().equals(field.field().text()))
                    .map(Sort.Field::sort)
                    .toList();
        }
        if (expr instanceof Expr.Named named) {
            return asField(named).map(this::possibleSorts).orElseGet(() -> possibleSorts(named.name()));
        }
        if (expr instanceof Expr.Compound compound && !compound.operator().isArithmetic()) {
            return compound.operator() == Operator.IF
                    ? possibleSorts(compound.operands().get(1))
                    : List.of(Sort.BOOL);
        }
        return List.of(expr instanceof Expr.Chain ? Sort.BOOL : Sort.INT);
    }

    private List<Sort> possibleSorts(QualifiedName name) {
        Term.Variable variable = name.qualifier() == null ? variables.use(name.name(), new ArrayList<>()) : null;
        if (variable != null) {
            return List.of(variable.sort());
        }
        List<Sort> sorts = Stream.concat(
                        sorts(names.ports.candidates(name, owner), Port::sort), sorts(values(name), Term::sort))
                .distinct()
                .toList();
        return sorts.isEmpty() && isTruth(name) ? List.of(Sort.BOOL) : sorts;
    }

    private static <T> Stream<Sort> sorts(List<Namespace.Entry<T>> entries, Function<T, Sort> sort) {
        return entries.stream()
                .map(Namespace.Entry::value)
                .filter(Objects::nonNull)
                .map(sort);
    }
}
