package studio.apml.core.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Description;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Sections;
import studio.apml.core.syntax.printing.Splice;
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
        String component = edit.component();
        Container owner = component == null ? draft.tree() : draft.find().component(component);
        String name = Typed.name(edit.name()).text();
        String id = component == null ? name : component + "." + name;
        ContractPart.Contract wanted = statement(edit, draft.typed(), resolved(draft.architecture(), component, id));
        String typedEither = edit.either();
        String either = typedEither == null || typedEither.isBlank()
                ? null
                : Typed.name(Declarations.local(typedEither)).text();
        if (owner.isLayer() && either != null) {
            throw new Unwritable("Only a component's contracts can be alternatives");
        }
        if (!owner.isLayer() && wanted.lemma()) {
            throw new Unwritable("A lemma is proved of the whole architecture, so it cannot belong to a component");
        }
        if (component == null || owner.isLayer()) {
            new Contracts(draft, wanted, id).putGoal(owner);
        } else {
            new Contracts(draft, wanted, id).putInComponent(component, either);
        }
    }

    /** A part may have the name of another type, so the types are asked and not the parts. */
    private static @Nullable Contract resolved(Architecture model, @Nullable String type, String id) {
        return model.goal(id)
                .map(Goal::contract)
                .or(() -> Stream.ofNullable(type)
                        .flatMap(name -> model.type(name).stream())
                        .flatMap(owner -> owner.contracts().stream())
                        .filter(contract -> contract.id().equals(id))
                        .findFirst())
                .orElse(null);
    }

    private static ContractPart.Contract statement(Edit.PutContract edit, Typed typed, @Nullable Contract old) {
        Time named = new NamedTimes.Wanted(edit.duration(), edit.durationName())
                .named(typed, old == null ? null : old.syntax().duration().toName(), old == null ? 0 : old.duration());
        Time duration = named == null ? Typed.duration(edit.duration()) : named;
        List<ContractPart.Trigger> triggers =
                edit.triggers().stream().map(one -> trigger(one, typed, old)).toList();
        String meanwhile = edit.meanwhile();
        String description = edit.description();
        return new ContractPart.Contract(
                Typed.name(edit.name()),
                edit.lemma(),
                edit.variables().stream()
                        .map(one -> typed.variable(one.name(), one.sort()))
                        .toList(),
                triggers,
                typed.formula(edit.guarantee(), "the guarantee"),
                meanwhile == null || meanwhile.isBlank() ? null : typed.formula(meanwhile, "the in-between condition"),
                duration,
                null,
                description != null
                        ? Typed.description(description)
                        : old == null
                                ? null
                                : old.description().map(Description::new).orElse(null));
    }

    private static ContractPart.Trigger trigger(Edit.Trigger trigger, Typed typed, @Nullable Contract old) {
        Word label = Typed.name(trigger.label());
        Formula state = typed.formula(trigger.formula(), "the trigger " + label);
        List<Tree.Trigger> written = old == null ? List.of() : old.syntax().triggers();
        int place = written.stream().map(one -> one.label().text()).toList().indexOf(label.text());
        return new ContractPart.Trigger(
                label,
                state,
                NamedTimes.of(
                        typed,
                        new NamedTimes.Wanted(trigger.from(), trigger.fromName()),
                        new NamedTimes.Wanted(trigger.to(), trigger.toName()),
                        place < 0 ? null : written.get(place).times(),
                        old == null || place < 0 ? null : old.triggers().get(place)));
    }

    private void putGoal(Container layer) {
        String name = wanted.name().text();
        if (Declarations.named(layer.contracts(), Tree.Contract::name, name).isPresent()) {
            change();
            return;
        }
        // A proof can only use what stands above it, so a lemma goes before the first contract that may yet need it.
        draft.original.outcomes().stream()
                .filter(outcome -> wanted.lemma() && !outcome.goal().isLemma() && outcome.verdict() != Verdict.PROVED)
                .map(outcome -> outcome.contract().syntax())
                .filter(layer.contracts()::contains)
                .findFirst()
                .ifPresentOrElse(
                        goal -> insertAbove(draft, goal, wanted), () -> appendGoals(draft, layer, List.of(wanted)));
        NameGuard.keep(draft, Set.of(name));
    }

    private static void appendGoals(Draft draft, Container layer, List<? extends Construct> goals) {
        draft.sections(layer).append(Heading.CONTRACTS, items(layer.contracts()), goals);
    }

    static void insertAbove(Draft draft, Tree.Contract goal, Construct added) {
        Container layer = new Layers(draft.tree()).at(goal.span().start());
        for (Tree.Section section : layer.sections()) {
            if (section.body().contains(goal.span().start())) {
                Listing list = Listing.in(draft.splice(), section.body(), items(layer.contracts()));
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
        changeDescription(present());
        changeMeanwhile(present());
        Listing.set(this::variables, draft::commit, wanted.variables());
        changeTriggers(present());
    }

    private void changeDescription(Tree.Contract old) {
        Tree.Description written = old.description();
        Description description = wanted.description();
        if (written == null && description != null) {
            draft.change(Splice.after(old.name().span().end(), description));
        } else if (written != null && description == null) {
            draft.erasure().erase(written.span());
        } else if (written != null && description != null && !written.text().equals(description.text())) {
            draft.change(Splice.instead(written.span(), description));
        }
        draft.commit();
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
                            && !trigger.times().hasName()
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
