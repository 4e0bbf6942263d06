package studio.apml.core.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Adds a contract, or changes the parts of its statement that differ. */
final class Contracts {
    private final Draft draft;
    private final Statement wanted;
    private final String id;

    private Contracts(Draft draft, Statement wanted, String id) {
        this.draft = draft;
        this.wanted = wanted;
        this.id = id;
    }

    static void put(Draft draft, Edit.PutContract edit) {
        Statement wanted = Statement.of(edit, new Typed(draft));
        String component = edit.component();
        String typedEither = edit.either();
        String either =
                typedEither == null || typedEither.isBlank() ? null : Typed.name(Declarations.local(typedEither));
        if (component == null && either != null) {
            throw new Refusal("Only a component's contracts can be alternatives");
        }
        if (component != null && wanted.lemma()) {
            throw new Refusal("A lemma is proved of the whole architecture, so it cannot belong to a component");
        }
        if (component == null) {
            new Contracts(draft, wanted, wanted.name()).putGoal();
        } else {
            new Contracts(draft, wanted, component + "." + wanted.name()).putInComponent(component, either);
        }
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
                        outcome -> insertAbove(draft, outcome.contract().syntax(), wanted.snippet(List.of())),
                        () -> appendGoals(draft, List.of(wanted.snippet(List.of()))));
        Meanings.keep(draft, Set.of(id));
    }

    static void appendGoals(Draft draft, List<String> snippets) {
        Sections.ofPattern(draft).append("Contracts", items(draft.tree().contracts()), snippets);
    }

    static void insertAbove(Draft draft, Tree.Contract goal, String snippet) {
        for (Tree.Section section : draft.tree().sections()) {
            if (section.body().contains(goal.span().start())) {
                Listing list =
                        Listing.in(draft, section.body(), items(draft.tree().contracts()));
                list.insert(list.items().indexOf(new Listing.Item(goal.name(), goal.span())), List.of(snippet));
            }
        }
    }

    private static Stream<Listing.Item> items(List<Tree.Contract> contracts) {
        return contracts.stream().map(contract -> new Listing.Item(contract.name(), contract.span()));
    }

    private void putInComponent(String name, @Nullable String either) {
        Tree.Component component = draft.find().component(name);
        Optional<Tree.Contract> old = Declarations.named(component.allContracts(), Tree.Contract::name, wanted.name());
        if (old.isEmpty()) {
            add(draft, component, either, wanted.snippet(List.of()));
            Meanings.keep(draft, either == null ? List.of(wanted.name()) : List.of(wanted.name(), either));
        } else if (Objects.equals(eitherOf(component, old.get()), either)) {
            change();
        } else {
            draft.erasure().eraseItem(old.get().span());
            Deleting.eraseEmptied(draft);
            draft.commit();
            add(draft, draft.find().component(name), either, wanted.snippet(List.of()));
        }
    }

    static @Nullable String eitherOf(Tree.Component component, Tree.Contract contract) {
        return component.eithers().stream()
                .filter(either -> either.span().contains(contract.name().span().start()))
                .map(either -> either.name().text())
                .findFirst()
                .orElse(null);
    }

    static void add(Draft draft, Tree.Component component, @Nullable String either, String snippet) {
        Optional<Tree.Either> group =
                either == null ? Optional.empty() : Declarations.named(component.eithers(), Tree.Either::name, either);
        if (group.isPresent()) {
            Span braces =
                    new Span(group.get().name().span().end(), group.get().span().end());
            Listing.in(draft, braces, items(group.get().alternatives())).append(snippet);
            return;
        }
        Stream<Listing.Item> eithers =
                component.eithers().stream().map(one -> new Listing.Item(one.name(), one.span()));
        Sections.of(draft, component)
                .append(
                        "Contracts",
                        Stream.concat(items(component.contracts()), eithers),
                        List.of(either == null ? snippet : Snippet.braces("Either " + either, List.of(snippet), ",")));
    }

    private Tree.Contract present() {
        return draft.find().contract(id);
    }

    private void change() {
        Tree.Contract old = present();
        Tokens tokens = draft.tokens();
        draft.rewrite(tokens.span(tokens.indexFrom(old.span().start())), wanted.keyword());
        draft.rewrite(old.guarantee().formula().span(), wanted.guarantee());
        if (old.duration().to() != wanted.duration()) {
            draft.rewrite(old.duration().span(), "duration " + wanted.duration());
        }
        draft.commit();
        changeMeanwhile(present());
        Listing.set(this::variables, variablesAsWritten());
        changeTriggers(present());
    }

    private void changeMeanwhile(Tree.Contract old) {
        Tree.Clause clause = old.meanwhile();
        String formula = wanted.meanwhile();
        if (clause != null && formula != null) {
            draft.rewrite(clause.formula().span(), formula);
        } else if (clause != null) {
            draft.erasure().erase(clause.span());
        } else if (formula != null) {
            appendAfter(draft, old, List.of(old.guarantee().span()), "meanwhile " + formula);
        }
        draft.commit();
    }

    /** Adds a part to a contract, after these parts or else first. */
    static void appendAfter(Draft draft, Tree.Contract contract, List<Span> parts, String snippet) {
        Listing.parts(draft, draft.find().openerAfter(contract.name()), parts).append(snippet);
    }

    /** The head leaves out the keyword, which may be {@code rig} or {@code flex}. */
    private Listing variables() {
        Tree.Contract contract = present();
        List<Listing.Item> items = contract.variables().stream()
                .map(one ->
                        new Listing.Item(one.name().text(), one.name().span().to(one.span()), one.span()))
                .toList();
        return new Listing(draft, draft.find().openerAfter(contract.name()), items, true);
    }

    private List<Snippet> variablesAsWritten() {
        return wanted.variables().stream()
                .map(one -> new Snippet(one.key(), one.whole().substring("var ".length()), one.whole()))
                .toList();
    }

    private void changeTriggers(Tree.Contract old) {
        Tree.Section section = old.triggerSection();
        if (section == null && !wanted.triggers().isEmpty()) {
            List<Span> last = old.variables().stream()
                    .skip(Math.max(0, old.variables().size() - 1))
                    .map(Tree.Variable::span)
                    .toList();
            appendAfter(draft, old, last, wanted.triggerSection());
        } else if (section != null
                && wanted.triggers().isEmpty()
                && !old.triggers().isEmpty()) {
            draft.erasure().erase(section.span());
        } else if (section != null) {
            Set<String> sayZero = old.triggers().stream()
                    .filter(trigger -> trigger.times().to() == 0
                            && !draft.written(trigger.times().span()).isEmpty())
                    .map(trigger -> trigger.label().text())
                    .collect(Collectors.toSet());
            Listing.set(this::triggers, wanted.triggers(sayZero::contains));
        }
    }

    private Listing triggers() {
        Tree.Contract contract = present();
        return Listing.in(
                draft,
                Objects.requireNonNull(contract.triggerSection()).body(),
                contract.triggers().stream().map(one -> new Listing.Item(one.label(), one.span())));
    }
}
