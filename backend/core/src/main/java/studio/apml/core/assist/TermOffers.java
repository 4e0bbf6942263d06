package studio.apml.core.assist;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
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
        return Stream.concat(declared, around.bare(Keywords.builtIn(Completion.Kind.SORT, "bool", "int", "nat")));
    }

    private Stream<Port> allPorts() {
        return architecture.components().stream().flatMap(component -> component.ports().stream());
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

    Stream<Offer> symbols(Predicate<Sort> fits) {
        return architecture.dataTypes().stream()
                .flatMap(type -> type.symbols().stream())
                .filter(symbol -> fits.test(symbol.result()))
                .flatMap(symbol -> around.member(
                        symbol.dataType(),
                        around.owner(),
                        Offer.of(
                                symbol.name(),
                                symbol.result().equals(Sort.BOOL)
                                        ? Completion.Kind.PREDICATE
                                        : Completion.Kind.OPERATION,
                                Wording.signature(symbol),
                                symbol.span())));
    }

    /** A component's triggers see its inputs, and its guarantee its outputs. Axioms and {@code map} see no port. */
    Stream<Offer> terms() {
        Optional<Sort> compared = sortOnTheLeft();
        Predicate<Sort> fits = sort -> compared.map(sort::isComparableTo).orElse(true);
        Predicate<Port> visible = port -> around.component == null
                ? around.dataType == null && !around.inMap()
                : port.component().equals(around.owner()) && port.input() == around.inTriggers();
        Stream<Offer> variables = variables()
                .filter(variable -> variable.sort.map(fits::test).orElse(true))
                .map(variable -> variable.offer);
        Stream<Offer> values = declaredSorts()
                .filter(fits)
                .flatMap(sort -> sort.values().stream()
                        .flatMap(value -> around.member(
                                sort.dataType(),
                                compared.isPresent() ? sort.dataType() : around.owner(),
                                Offer.of(value, Completion.Kind.VALUE, sort.toString(), sort.span()))));
        Stream<Offer> truths =
                fits.test(Sort.BOOL) ? Keywords.builtIn(Completion.Kind.VALUE, "true", "false") : Stream.of();
        return Stream.of(
                        around.bare(variables),
                        values,
                        ports(visible.and(port -> fits.test(port.sort())), around.owner()),
                        symbols(fits),
                        around.bare(truths))
                .flatMap(offers -> offers);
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
        List<Sort> sorts = Stream.concat(declaredSorts(), Stream.of(Sort.BOOL, Sort.INT, Sort.NAT))
                .filter(sort -> sort.toString().equals(written) || sort.name().equals(written))
                .toList();
        return sorts.size() == 1 ? Optional.of(sorts.get(0)) : Optional.empty();
    }

    private Optional<Port> port(@Nullable String owner, String name) {
        List<Port> ports = allPorts()
                .filter(port -> port.name().equals(name)
                        && (owner == null || port.component().equals(owner)))
                .toList();
        return ports.size() == 1 ? Optional.of(ports.get(0)) : Optional.empty();
    }

    /** In {@code [A.i = }, the sort of {@code A.i}. */
    private Optional<Sort> sortOnTheLeft() {
        int sign = tokens.count() - (around.qualifier == null ? 2 : 4);
        if (sign < 1 || around.inMap() || (tokens.kind(sign) != Token.EQUAL && tokens.kind(sign) != Token.UNEQUAL)) {
            return Optional.empty();
        }
        String name = tokens.text(sign - 1);
        String owner = around.qualifierOf(sign - 1);
        return variables()
                .filter(variable -> owner == null && variable.offer.name().equals(name))
                .map(Variable::sort)
                .findFirst()
                .orElseGet(
                        () -> port(owner == null ? around.owner() : owner, name).map(Port::sort))
                .filter(sort -> !sort.isBroken());
    }
}
