package studio.apml.core.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Port;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Sort;
import studio.apml.core.syntax.Expectation;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Reflow;
import studio.apml.core.syntax.Role;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** All that can stand at an offset. The text before it says what is wanted; the whole model, what there is. */
final class Offers {
    private final Architecture architecture;
    private final Expectation expectation;
    private final Surroundings around;
    private final Tokens tokens;
    private final @Nullable String qualifier;

    Offers(Analysis analysis, int offset) {
        architecture = analysis.architecture();
        expectation = Expectation.after(analysis.text().substring(0, offset));
        around = new Surroundings(expectation.tree());
        tokens = expectation.tree().tokens();
        qualifier = qualifierOf(tokens.count() - 1);
    }

    private @Nullable String qualifierOf(int token) {
        return token >= 2 && tokens.kind(token - 1) == Token.DOT ? tokens.text(token - 2) : null;
    }

    Stream<Offer> all() {
        Role role = expectation.role();
        return Stream.concat(role == null ? Stream.of() : names(role), Keywords.offers(expectation.keywords()));
    }

    private Stream<Offer> names(Role role) {
        return switch (role) {
            case SORT -> sorts();
            case PORT -> ports(port -> true, null);
            case INPUT -> ports(Port::input, null);
            case OUTPUT -> ports(port -> !port.input(), null);
            case PREDICATE -> symbols(Sort.BOOL::equals);
            case TERM -> terms();
            case RATIONALE -> rationales();
            case REFERENCE -> references();
            case CONNECTION -> connections();
            case PARAMETER -> parameters();
            case EITHER -> eithers().flatMap(either -> member(either.component(), null, offer(either)));
            case ALTERNATIVE -> alternatives();
        };
    }

    /** As it must be written here: after its owner's name, inside its owner, or from outside. */
    private Stream<Offer> member(@Nullable String owner, @Nullable String inside, Offer offer) {
        if (qualifier != null) {
            return qualifier.equals(owner) ? Stream.of(offer) : Stream.of();
        }
        return Stream.of(owner == null || owner.equals(inside) ? offer : offer.qualifiedBy(owner));
    }

    private Stream<Offer> bare(Stream<Offer> offers) {
        return qualifier == null ? offers : Stream.of();
    }

    private Stream<Sort> declaredSorts() {
        return architecture.dataTypes().stream().flatMap(type -> type.sorts().stream());
    }

    private Stream<Offer> sorts() {
        Stream<Offer> declared = declaredSorts()
                .flatMap(sort -> member(
                        sort.dataType(),
                        around.owner(),
                        Offer.of(sort.name(), Completion.Kind.SORT, Wording.values(sort), sort.span())));
        return Stream.concat(declared, bare(Keywords.builtIn(Completion.Kind.SORT, "bool", "int", "nat")));
    }

    private Stream<Port> allPorts() {
        return architecture.components().stream().flatMap(component -> component.ports().stream());
    }

    private Stream<Offer> ports(Predicate<Port> wanted, @Nullable String inside) {
        return allPorts()
                .filter(wanted)
                .flatMap(port -> member(
                        port.component(),
                        inside,
                        Offer.of(port.name(), Completion.Kind.PORT, Wording.direction(port.input()) + ", " + port.sort(), port.span())));
    }

    private Stream<Offer> symbols(Predicate<Sort> fits) {
        return architecture.dataTypes().stream()
                .flatMap(type -> type.symbols().stream())
                .filter(symbol -> fits.test(symbol.result()))
                .flatMap(symbol -> member(
                        symbol.dataType(),
                        around.owner(),
                        Offer.of(
                                symbol.name(),
                                symbol.result().equals(Sort.BOOL) ? Completion.Kind.PREDICATE : Completion.Kind.OPERATION,
                                Wording.signature(symbol),
                                symbol.span())));
    }

    /** A component's triggers see its inputs, and its guarantee its outputs. Axioms and {@code map} see no port. */
    private Stream<Offer> terms() {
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
                        .flatMap(value -> member(
                                sort.dataType(),
                                compared.isPresent() ? sort.dataType() : around.owner(),
                                Offer.of(value, Completion.Kind.VALUE, sort.toString(), sort.span()))));
        Stream<Offer> truths = fits.test(Sort.BOOL) ? Keywords.builtIn(Completion.Kind.VALUE, "true", "false") : Stream.of();
        return Stream.of(
                        bare(variables),
                        values,
                        ports(visible.and(port -> fits.test(port.sort())), around.owner()),
                        symbols(fits),
                        bare(truths))
                .flatMap(offers -> offers);
    }

    private record Variable(Offer offer, Optional<Sort> sort) {}

    private Stream<Variable> variables() {
        Stream<Variable> declared = around.variables().stream()
                .map(one -> new Variable(
                        Offer.of(one.name().text(), Completion.Kind.VARIABLE, one.sort().toString(), one.name().span()),
                        sort(one.sort())));
        Stream<Variable> named = around.earlierSteps.stream()
                .flatMap(step -> Stream.ofNullable(step.introduces()).map(name -> {
                    QualifiedName port = Wording.namedPort(step);
                    return new Variable(
                            Offer.of(name.text(), Completion.Kind.VARIABLE, Wording.naming(step), name.span()),
                            port(Objects.toString(port.qualifier(), null), port.name().text()).map(Port::sort));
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
                .filter(port -> port.name().equals(name) && (owner == null || port.component().equals(owner)))
                .toList();
        return ports.size() == 1 ? Optional.of(ports.get(0)) : Optional.empty();
    }

    /** In {@code [A.i = }, the sort of {@code A.i}. */
    private Optional<Sort> sortOnTheLeft() {
        int sign = tokens.count() - (qualifier == null ? 2 : 4);
        if (sign < 1 || around.inMap() || (tokens.kind(sign) != Token.EQUAL && tokens.kind(sign) != Token.UNEQUAL)) {
            return Optional.empty();
        }
        String name = tokens.text(sign - 1);
        String owner = qualifierOf(sign - 1);
        return variables()
                .filter(variable -> owner == null && variable.offer.name().equals(name))
                .map(Variable::sort)
                .findFirst()
                .orElseGet(() -> port(owner == null ? around.owner() : owner, name).map(Port::sort))
                .filter(sort -> !sort.isBroken());
    }

    /** An alternative can be used only in its case. */
    private Stream<Offer> rationales() {
        Set<String> entered = around.cases.stream()
                .filter(one -> one.condition() == null)
                .map(one -> one.label().text())
                .collect(Collectors.toSet());
        Stream<Offer> ofComponents = architecture.components().stream()
                .flatMap(component -> component.contracts().stream())
                .filter(contract -> contract.either() == null || entered.contains(contract.name()))
                .flatMap(contract -> member(contract.component(), null, offer(contract)));
        Stream<Offer> above = architecture.goals().stream().limit(around.goalsAbove.size()).map(goal -> offer(goal.contract()));
        return Stream.of(bare(above), ofComponents, bare(Keywords.builtIn(Completion.Kind.KEYWORD, Rationale.Logic.NAME)))
                .flatMap(offers -> offers);
    }

    private static Offer offer(Contract contract) {
        return Offer.of(contract.name(), Completion.Kind.CONTRACT, Wording.promise(contract), contract.syntax().name().span());
    }

    private static Offer offer(Either either) {
        String alternatives = either.alternatives().stream().map(Contract::name).collect(Collectors.joining(" or "));
        return Offer.of(either.name(), Completion.Kind.EITHER, alternatives, either.span());
    }

    private Stream<Offer> references() {
        List<Offer> offers = new ArrayList<>();
        Stream.ofNullable(around.contract)
                .flatMap(contract -> contract.triggers().stream())
                .forEach(one -> offers.add(claim(one.label(), Completion.Kind.TRIGGER, one.times(), one.formula())));
        around.earlierSteps.forEach(one -> offers.add(claim(one.label(), Completion.Kind.STEP, one.times(), one.state())));
        for (Tree.Case one : around.cases) {
            Expr condition = one.condition();
            if (condition != null) {
                offers.add(Offer.of(one.label().text(), Completion.Kind.CASE, Reflow.inline(tokens, condition.span()), one.label().span()));
            }
        }
        offers.sort(Comparator.comparingInt(offer -> -Objects.requireNonNull(offer.home()).start()));
        return offers.stream();
    }

    private Offer claim(Name label, Completion.Kind kind, Tree.Times times, Expr state) {
        String detail = Tree.Times.spelt(times.from(), times.to()) + ": " + Reflow.inline(tokens, state.span());
        return Offer.of(label.text(), kind, detail, label.span());
    }

    private Stream<Offer> connections() {
        return bare(architecture.connections().stream()
                .map(connection -> Offer.of(
                        connection.toString(),
                        Completion.Kind.CONNECTION,
                        connection.output() + " feeds " + connection.input(),
                        connection.span())));
    }

    private Stream<Offer> parameters() {
        QualifiedName rationale = around.step == null ? null : around.step.rationale();
        return Stream.concat(
                        architecture.goals().stream().map(Goal::contract),
                        architecture.components().stream().flatMap(component -> component.contracts().stream()))
                .filter(contract -> means(rationale, contract.id(), contract.name()))
                .limit(1)
                .flatMap(contract -> contract.syntax().variables().stream())
                .map(one -> Offer.of(one.name().text(), Completion.Kind.VARIABLE, one.sort().toString(), one.name().span()));
    }

    private Stream<Either> eithers() {
        return architecture.components().stream().flatMap(component -> component.eithers().stream());
    }

    private Stream<Offer> alternatives() {
        Tree.Split split = around.split;
        return split == null
                ? Stream.of()
                : eithers()
                        .filter(either -> means(split.either(), either.id(), either.name()))
                        .flatMap(either -> either.alternatives().stream())
                        .filter(contract -> split.cases().stream().noneMatch(one -> one.label().text().equals(contract.name())))
                        .map(Offers::offer);
    }

    private static boolean means(@Nullable QualifiedName written, String id, String name) {
        return written != null && (written.toString().equals(id) || written.toString().equals(name));
    }
}
