package studio.apml.core.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import studio.apml.core.syntax.Expectation;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Role;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;

/** All that can stand at an offset. The text before it says what is wanted; the whole model, what there is. */
final class Offers {
    private final Architecture architecture;
    private final Expectation expectation;
    private final Surroundings around;
    private final Tokens tokens;
    private final TermOffers terms;

    Offers(Analysis analysis, int offset) {

        expectation = Expectation.after(analysis.text().substring(0, offset));
        around = new Surroundings(expectation.tree());
        Architecture root = analysis.architecture();
        architecture = Optional.ofNullable(around.component)
                .flatMap(type -> root.layer(type.name().text()))
                .orElse(root);
        tokens = expectation.tree().tokens();
        terms = new TermOffers(architecture, around);
    }

    Stream<Offer> all() {
        Role role = expectation.role();
        return Stream.concat(role == null ? Stream.of() : names(role), Keywords.offers(expectation.keywords()));
    }

    private Stream<Offer> names(Role role) {
        return switch (role) {
            case SORT -> terms.sorts();
            case PORT -> terms.ports(port -> true, null);
            case INPUT -> terms.ports(Port::isTarget, null);
            case OUTPUT -> terms.ports(port -> !port.isTarget(), null);
            case PREDICATE -> terms.conditions();
            case TERM -> terms.terms();
            case RATIONALE -> rationales();
            case REFERENCE -> references();
            case CONNECTION -> connections();
            case PARAMETER -> parameters();
            case FIELD -> terms.fields();
            case TYPE -> types();
            case TIME -> terms.times();
            case EITHER -> eithers().flatMap(either -> around.member(either.component(), null, offer(either)));
            case ALTERNATIVE -> alternatives();
        };
    }

    private Stream<Offer> types() {
        return architecture.types().stream()
                .filter(type -> !type.name().equals(architecture.id()))
                .map(type -> Offer.of(
                        type.name(),
                        Completion.Kind.TYPE,
                        Spelling.listed(type.ports().stream().map(Port::name).toList()),
                        type.span()));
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
                .flatMap(contract -> around.member(contract.component(), null, offer(contract)));
        Stream<Offer> above =
                architecture.goals().stream().limit(around.goalsAbove.size()).map(goal -> offer(goal.contract()));
        return Stream.of(
                        around.bare(above),
                        ofComponents,
                        around.bare(Keywords.builtIn(Completion.Kind.KEYWORD, Rationale.Logic.NAME)))
                .flatMap(offers -> offers);
    }

    private static Offer offer(Contract contract) {
        return Offer.of(
                contract.name(),
                Completion.Kind.CONTRACT,
                Wording.promise(contract),
                contract.syntax().name().span());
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
        around.earlierSteps.forEach(
                one -> offers.add(claim(one.label(), Completion.Kind.STEP, one.times(), one.state())));
        for (Tree.Case one : around.cases) {
            Expr condition = one.condition();
            if (condition != null) {
                offers.add(Offer.of(
                        one.label().text(),
                        Completion.Kind.CASE,
                        LineLayout.inline(tokens, condition.span()),
                        one.label().span()));
            }
        }
        offers.sort(Comparator.comparingInt(
                offer -> -Objects.requireNonNull(offer.home()).start()));
        return offers.stream();
    }

    private Offer claim(Name label, Completion.Kind kind, Tree.Times times, Expr state) {
        String detail = Wording.times(times) + ": " + LineLayout.inline(tokens, state.span());
        return Offer.of(label.text(), kind, detail, label.span());
    }

    private Stream<Offer> connections() {
        return around.bare(architecture.connections().stream()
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
                .map(one -> Offer.of(
                        one.name().text(),
                        Completion.Kind.VARIABLE,
                        one.sort().toString(),
                        one.name().span()));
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
                        .filter(contract -> split.cases().stream()
                                .noneMatch(one -> one.label().text().equals(contract.name())))
                        .map(Offers::offer);
    }

    private static boolean means(@Nullable QualifiedName written, String id, String name) {
        return written != null
                && (written.toString().equals(id) || written.toString().equals(name));
    }
}
