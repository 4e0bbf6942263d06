package studio.apml.core.assist;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Evaluation;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** The names that can stand in a formula, and the sorts. */
final class TermOffers {
    private final Architecture architecture;
    private final Surroundings around;
    private final Tokens tokens;

    TermOffers(Architecture architecture, Surroundings around) {
        this.architecture = architecture;
        this.around = around;
        this.tokens = around.tokens;
    }

    private Stream<Sort> declaredSorts() {
        return architecture.dataTypes().stream().flatMap(type -> type.sorts().stream());
    }

    Stream<Offer> sorts() {
        Stream<Offer> declared = declaredSorts()
                .flatMap(sort -> around.member(
                        sort.dataType(),
                        around.owner(),
                        Offer.of(sort.name(), Completion.Kind.SORT, Wording.values(sort), sort.span())));
        Stream<Offer> aliases = architecture.dataTypes().stream()
                .flatMap(type -> type.aliases().entrySet().stream()
                        .flatMap(alias -> around.member(
                                type.name(),
                                around.owner(),
                                Offer.of(
                                        alias.getKey(),
                                        Completion.Kind.SORT,
                                        alias.getValue().toString(),
                                        type.span()))));
        return Stream.of(
                        declared,
                        aliases,
                        around.bare(Keywords.builtIn(Completion.Kind.SORT, "bool", "int", "nat", "real")))
                .flatMap(offers -> offers);
    }

    /** In a contract of a type with no parts, that type's; elsewhere the layer's own and those of its parts. */
    private Stream<Port> allPorts() {
        return inLeaf() && around.contract != null
                ? architecture.type(String.valueOf(around.owner())).stream().flatMap(type -> type.ports().stream())
                : Stream.concat(
                        architecture.ports().stream(),
                        architecture.components().stream().flatMap(component -> component.ports().stream()));
    }

    private boolean inLeaf() {
        return around.component != null && architecture.isRoot();
    }

    Stream<Offer> ports(Predicate<Port> wanted, @Nullable String inside) {
        return allPorts()
                .filter(wanted)
                .flatMap(port -> around.member(
                        port.component(),
                        inside,
                        Offer.of(
                                port.name(),
                                Completion.Kind.PORT,
                                Wording.direction(port.input()) + ", " + port.sort(),
                                port.span())));
    }

    private Stream<Offer> symbols(Predicate<Sort> fits) {
        return architecture.dataTypes().stream()
                .flatMap(type -> Stream.concat(
                        type.symbols().stream(), type.definitions().stream().map(Definition::head)))
                .filter(symbol -> fits.test(symbol.result()))
                .flatMap(symbol -> data(
                        symbol.dataType(),
                        Offer.of(symbol.name(), kind(symbol), Wording.signature(symbol), symbol.span())));
    }

    private static Completion.Kind kind(Symbol symbol) {
        if (symbol.form() == Symbol.Form.BARE) {
            return Completion.Kind.CONSTANT;
        }
        return symbol.result().equals(Sort.BOOL) ? Completion.Kind.PREDICATE : Completion.Kind.OPERATION;
    }

    /** With its data type only where the model would write that. */
    private Stream<Offer> data(@Nullable String dataType, Offer offer) {
        return around.member(
                dataType, architecture.notation().unmistakable().test(offer.name()) ? dataType : around.owner(), offer);
    }

    Stream<Offer> times() {
        return architecture.dataTypes().stream()
                .flatMap(type -> type.definitions().stream())
                .filter(constant -> constant.parameters().isEmpty())
                .flatMap(constant ->
                        Evaluation.valueOf(constant.body())
                                .filter(value -> value.sort().equals(Sort.NAT))
                                .stream()
                                .flatMap(value -> data(
                                        constant.head().dataType(),
                                        Offer.of(
                                                constant.head().name(),
                                                Completion.Kind.CONSTANT,
                                                Notation.PROSE.term(value),
                                                constant.head().span()))));
    }

    /** What may begin a condition: where the model writes brackets, a predicate. */
    Stream<Offer> conditions() {
        return architecture.tree().habit() == Habit.BRACKETS && !around.inMap() && around.qualifier == null
                ? symbols(Sort.BOOL::equals)
                : Stream.concat(terms(), around.bare(Keywords.builtIn(Completion.Kind.KEYWORD, "not", "if")));
    }

    /** Of the record before the last dot. */
    Stream<Offer> fields() {
        return sortEndingAt(tokens.count() - 3).stream()
                .flatMap(record -> record.fields().stream())
                .map(field -> Offer.of(
                        field.name(), Completion.Kind.FIELD, field.sort().toString(), field.span()));
    }

    /** A component's triggers see its inputs, and its guarantee its outputs. Axioms and {@code map} see no port. */
    Stream<Offer> terms() {
        Optional<Sort> compared = sortOnTheLeft();
        Predicate<Sort> fits = sort -> compared.map(sort::isComparableTo).orElse(true);
        Predicate<Port> visible = port -> inLeaf()
                ? port.input() == around.inTriggers()
                : around.dataType == null && !around.inMap() && (port.isOwn() || seesParts());
        Stream<Offer> variables = variables()
                .filter(variable -> variable.sort.map(fits::test).orElse(true))
                .map(variable -> variable.offer);
        Stream<Offer> values = declaredSorts()
                .filter(fits)
                .flatMap(sort -> sort.values().stream().flatMap(value -> {
                    Offer offer = Offer.of(value, Completion.Kind.VALUE, sort.toString(), sort.span());
                    return compared.isPresent()
                            ? around.member(sort.dataType(), sort.dataType(), offer)
                            : data(sort.dataType(), offer);
                }));
        Stream<Offer> truths =
                fits.test(Sort.BOOL) ? Keywords.builtIn(Completion.Kind.VALUE, "true", "false") : Stream.of();
        Stream<Offer> records = declaredSorts()
                .filter(fits.and(sort -> sort.kind() == Sort.Kind.RECORD))
                .flatMap(sort -> data(
                        sort.dataType(),
                        Offer.of(sort.name(), Completion.Kind.OPERATION, Wording.values(sort), sort.span())));
        Stream<Offer> functions = fits.test(Sort.INT) && architecture.tree().habit() != Habit.BRACKETS
                ? Keywords.builtIn(Completion.Kind.OPERATION, "abs", "min", "max")
                : Stream.of();
        return Stream.of(
                        around.qualifier == null ? Stream.<Offer>of() : fields(),
                        around.bare(variables),
                        values,
                        ports(
                                visible.and(port -> fits.test(port.sort())
                                        || !port.sort().fields().isEmpty()),
                                inLeaf() ? around.owner() : null),
                        symbols(fits),
                        records,
                        around.bare(functions),
                        around.bare(truths))
                .flatMap(offers -> offers);
    }

    /** A type's contract is about its outside. */
    private boolean seesParts() {
        return architecture.isRoot()
                || around.contract == null
                || around.contract.lemma()
                || around.contract.proof() != null;
    }

    private record Variable(Offer offer, Optional<Sort> sort) {}

    private Stream<Variable> variables() {
        Stream<Variable> declared = around.variables().stream()
                .map(one -> new Variable(
                        Offer.of(
                                one.name().text(),
                                Completion.Kind.VARIABLE,
                                one.sort().toString(),
                                one.name().span()),
                        sort(one.sort())));
        Stream<Variable> named = around.earlierSteps.stream()
                .flatMap(step -> Stream.ofNullable(step.introduces()).map(name -> {
                    QualifiedName port = Wording.namedPort(step);
                    return new Variable(
                            Offer.of(name.text(), Completion.Kind.VARIABLE, Wording.naming(step), name.span()),
                            port(
                                            Objects.toString(port.qualifier(), null),
                                            port.name().text())
                                    .map(Port::sort));
                }));
        return Stream.concat(declared, named);
    }

    private Optional<Sort> sort(QualifiedName name) {
        String written = name.toString();
        List<Sort> sorts = Stream.concat(
                        Stream.concat(declaredSorts(), Stream.of(Sort.BOOL, Sort.INT, Sort.NAT, Sort.REAL))
                                .filter(sort -> sort.toString().equals(written)
                                        || sort.name().equals(written)),
                        architecture.dataTypes().stream()
                                .flatMap(type -> Stream.ofNullable(
                                        type.aliases().get(name.name().text()))))
                .toList();
        return sorts.size() == 1 ? Optional.of(sorts.get(0)) : Optional.empty();
    }

    private Optional<Port> port(@Nullable String owner, String name) {
        List<Port> ports = allPorts()
                .filter(port -> port.name().equals(name)
                        && (owner == null || port.component().equals(owner)))
                .toList();
        return ports.stream().filter(port -> port.isOwn() || ports.size() == 1).findFirst();
    }

    /** In {@code [A.i = }, the sort of {@code A.i}. */
    private Optional<Sort> sortOnTheLeft() {
        int sign = tokens.count() - (around.qualifier == null ? 2 : 4);
        if (sign < 1 || around.inMap() || (tokens.kind(sign) != Token.EQUAL && tokens.kind(sign) != Token.UNEQUAL)) {
            return Optional.empty();
        }
        return sortEndingAt(sign - 1);
    }

    /** Of a variable or port, with any fields after it. */
    private Optional<Sort> sortEndingAt(int token) {
        if (token < 0) {
            return Optional.empty();
        }
        String name = tokens.text(token);
        String owner = around.qualifierOf(token);
        return variables()
                .filter(variable -> owner == null && variable.offer.name().equals(name))
                .map(Variable::sort)
                .findFirst()
                .orElseGet(() -> port(owner, name).map(Port::sort))
                .or(() -> owner == null || tokens.count() - token > 2 * Limits.NESTING
                        ? Optional.empty()
                        : sortEndingAt(token - 2).stream()
                                .flatMap(record -> record.fields().stream())
                                .filter(field -> field.name().equals(name))
                                .map(Sort.Field::sort)
                                .findFirst())
                .filter(sort -> !sort.isBroken());
    }
}
