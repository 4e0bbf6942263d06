package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Sections;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Adds a contract, or changes the parts of its statement that differ. */
final class Contracts {
    private final Draft draft;
    private final ContractPart.Contract wanted;
    private final String id;

    private Contracts(Draft draft, ContractPart.Contract wanted, String id) {
        this.draft = draft;
        this.wanted = wanted;
        this.id = id;
    }

    static void put(Draft draft, Edit.PutContract edit) {
        ContractPart.Contract wanted = statement(edit, draft.typed());
        String component = edit.component();
        String typedEither = edit.either();
        String either = typedEither == null || typedEither.isBlank()
                ? null
                : Typed.name(Declarations.local(typedEither)).text();
        if (component == null && either != null) {
            throw new Unwritable("Only a component's contracts can be alternatives");
        }
        if (component != null && wanted.lemma()) {
            throw new Unwritable("A lemma is proved of the whole architecture, so it cannot belong to a component");
        }
        if (component == null) {
            new Contracts(draft, wanted, wanted.name().text()).putGoal();
        } else {
            new Contracts(draft, wanted, component + "." + wanted.name().text()).putInComponent(component, either);
        }
    }

    private static ContractPart.Contract statement(Edit.PutContract edit, Typed typed) {
        Word name = Typed.name(edit.name());
        Time duration = Typed.duration(edit.duration());
        List<ContractPart.Trigger> triggers = new ArrayList<>();
        for (Edit.Trigger trigger : edit.triggers()) {
            Word label = Typed.name(trigger.label());
            Formula state = typed.formula(trigger.formula(), "the trigger " + label);
            triggers.add(new ContractPart.Trigger(label, state, Typed.times(trigger.from(), trigger.to())));
        }
        String meanwhile = edit.meanwhile();
        return new ContractPart.Contract(
                name,
                edit.lemma(),
                edit.variables().stream()
                        .map(one -> typed.variable(one.name(), one.sort()))
                        .toList(),
                triggers,
                typed.formula(edit.guarantee(), "the guarantee"),
                meanwhile == null || meanwhile.isBlank() ? null : typed.formula(meanwhile, "the in-between condition"),
                duration,
                null);
    }

    private void putGoal() {
        if (Declarations.named(draft.tree().contracts(), Tree.Contract::name, id)
                .isPresent()) {
            change();
            return;
        }
        // A proof can only use what stands above it, so a lemma goes before the first contract that may yet need it.
        draft.original.outcomes().stream()
                .filter(outcome -> wanted.lemma() && !outcome.goal().isLemma() && outcome.verdict() != Verdict.PROVED)
                .findFirst()
                .ifPresentOrElse(
                        outcome -> insertAbove(draft, outcome.contract().syntax(), wanted),
                        () -> appendGoals(draft, List.of(wanted)));
        NameGuard.keep(draft, Set.of(id));
    }

    static void appendGoals(Draft draft, List<? extends Construct> goals) {
        draft.sections().append(Heading.CONTRACTS, items(draft.tree().contracts()), goals);
    }

    static void insertAbove(Draft draft, Tree.Contract goal, Construct added) {
        for (Tree.Section section : draft.tree().sections()) {
            if (section.body().contains(goal.span().start())) {
                Listing list = Listing.in(
                        draft.splice(), section.body(), items(draft.tree().contracts()));
                list.insert(list.items().indexOf(new Listing.Item(goal.name(), goal.span())), List.of(added));
            }
        }
    }

    private static Stream<Listing.Item> items(List<Tree.Contract> contracts) {
        return contracts.stream().map(contract -> new Listing.Item(contract.name(), contract.span()));
    }

    private void putInComponent(String name, @Nullable String either) {
        Tree.Component component = draft.find().component(name);
        Optional<Tree.Contract> old = Declarations.named(
                component.allContracts(), Tree.Contract::name, wanted.name().text());
        if (old.isEmpty()) {
            add(draft, component, either, wanted);
            NameGuard.keep(
                    draft,
                    either == null
                            ? List.of(wanted.name().text())
                            : List.of(wanted.name().text(), either));
        } else if (Objects.equals(eitherOf(component, old.get()), either)) {
            change();
        } else {
            draft.erasure().eraseItem(old.get().span());
            Deleting.eraseEmptied(draft);
            draft.commit();
            add(draft, draft.find().component(name), either, wanted);
        }
    }

    static @Nullable String eitherOf(Tree.Component component, Tree.Contract contract) {
        return component.eithers().stream()
                .filter(either -> either.span().contains(contract.name().span().start()))
                .map(either -> either.name().text())
                .findFirst()
                .orElse(null);
    }

    static void add(Draft draft, Tree.Component component, @Nullable String either, Construct added) {
        Optional<Tree.Either> group =
                either == null ? Optional.empty() : Declarations.named(component.eithers(), Tree.Either::name, either);
        if (group.isPresent()) {
            Span braces =
                    new Span(group.get().name().span().end(), group.get().span().end());
            Listing.in(draft.splice(), braces, items(group.get().alternatives()))
                    .append(added);
            return;
        }
        Stream<Listing.Item> eithers =
                component.eithers().stream().map(one -> new Listing.Item(one.name(), one.span()));
        Sections.of(draft.splice(), component)
                .append(
                        Heading.CONTRACTS,
                        Stream.concat(items(component.contracts()), eithers),
                        List.of(either == null ? added : new ContractPart.Either(new Word(either), List.of(added))));
    }

    private Tree.Contract present() {
        return draft.find().contract(id);
    }

    private void change() {
        Tree.Contract old = present();
        draft.splice().rewriteHead(old.span().to(old.name().span()), wanted);
        draft.rewrite(old.guarantee().formula().span(), wanted.guarantee());
        if (!AsWritten.times(old.duration()).to().equals(wanted.duration())) {
            draft.rewrite(old.duration().span(), new ContractPart.Duration(wanted.duration()));
        }
        draft.commit();
        changeMeanwhile(present());
        Listing.set(this::variables, draft::commit, wanted.variables());
        changeTriggers(present());
    }

    private void changeMeanwhile(Tree.Contract old) {
        Tree.Clause clause = old.meanwhile();
        Formula formula = wanted.meanwhile();
        if (clause != null && formula != null) {
            draft.rewrite(clause.formula().span(), formula);
        } else if (clause != null) {
            draft.erasure().erase(clause.span());
        } else if (formula != null) {
            Listing.after(draft.splice(), old, List.of(old.guarantee().span()))
                    .append(new ContractPart.Meanwhile(formula));
        }
        draft.commit();
    }

    private Listing variables() {
        Tree.Contract contract = present();
        List<Listing.Item> items = contract.variables().stream()
                .map(one ->
                        new Listing.Item(one.name().text(), one.name().span().to(one.span()), one.span()))
                .toList();
        return new Listing(draft.splice(), Sections.openerAfter(draft.tokens(), contract.name()), items, true, false);
    }

    private void changeTriggers(Tree.Contract old) {
        Tree.Section section = old.triggerSection();
        if (section == null && !wanted.triggers().isEmpty()) {
            List<Span> last = old.variables().stream()
                    .skip(Math.max(0, old.variables().size() - 1))
                    .map(Tree.Variable::span)
                    .toList();
            Listing.after(draft.splice(), old, last).append(new Section(Heading.TRIGGERS, wanted.triggers()));
        } else if (section != null
                && wanted.triggers().isEmpty()
                && !old.triggers().isEmpty()) {
            draft.erasure().erase(section.span());
        } else if (section != null) {
            Set<String> sayZero = old.triggers().stream()
                    .filter(trigger -> trigger.times().to() == 0
                            && trigger.times().span().start()
                                    < trigger.times().span().end())
                    .map(trigger -> trigger.label().text())
                    .collect(Collectors.toSet());
            Listing.set(
                    this::triggers,
                    draft::commit,
                    wanted.triggers().stream()
                            .map(one -> new ContractPart.Trigger(
                                    one.label(), one.state(), one.times(), sayZero.contains(one.key())))
                            .toList());
        }
    }

    private Listing triggers() {
        Tree.Contract contract = present();
        return Listing.in(
                draft.splice(),
                Objects.requireNonNull(contract.triggerSection()).body(),
                contract.triggers().stream().map(one -> new Listing.Item(one.label(), one.span())));
    }
}
