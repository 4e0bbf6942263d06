package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import studio.apml.core.syntax.Phrase;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;

/** Adds to the lists of a proof, or makes them those of another proof. */
final class Proofs {
    private final Draft draft;
    private final String goal;
    private final Tokens source;

    private Proofs(Draft draft, String goal, Tokens source) {
        this.draft = draft;
        this.goal = goal;
        this.source = source;
    }

    /** A step or a split goes after the last step. */
    static void append(Draft draft, String goal, String scope, String snippet) {
        append(draft, goal, scope, List.of(snippet));
    }

    static void append(Draft draft, String goal, String scope, List<String> snippets) {
        Optional<Tree.Proof> block = draft.find().block(goal, scope);
        if (block.isPresent()) {
            items(draft, block.get()).insert(block.get().steps().size(), snippets);
        } else {
            begin(draft, goal, snippets);
        }
    }

    private static void begin(Draft draft, String goal, List<String> snippets) {
        Tree.Contract contract = draft.find().goal(goal);
        Contracts.appendAfter(
                draft, contract, List.of(contract.duration().span()), Snippet.braces("proof", snippets, ","));
    }

    private static Listing items(Draft draft, Tree.Proof block) {
        return Listing.in(
                draft,
                block.body(),
                Stream.concat(
                        block.steps().stream().map(step -> new Listing.Item(step.label(), step.span())),
                        Stream.ofNullable(block.split())
                                .map(split -> new Listing.Item(key(split), split.head(), split.span()))));
    }

    /** It is no label, and the cases of one kind of split cannot stay in the other. */
    private static String key(Tree.Split split) {
        return split.either() == null ? "cases on conditions" : "cases on alternatives";
    }

    static Listing cases(Draft draft, Tree.Split split) {
        return Listing.in(
                draft,
                new Span(split.head().end(), split.span().end()),
                split.cases().stream().map(one -> new Listing.Item(one.label().text(), head(one), one.span())));
    }

    private static Span head(Tree.Case one) {
        return new Span(one.span().start(), one.proof().body().start());
    }

    static void put(Draft draft, Edit.PutProof edit) {
        Phrase<Tree.Proof> wanted = new Typed(draft).read(edit.proof(), "the proof", Phrase::proof);
        Proofs proofs = new Proofs(draft, edit.contract(), wanted.tokens());
        List<Snippet> snippets = proofs.snippets(wanted.tree());
        if (draft.find().goal(edit.contract()).proof() != null) {
            proofs.set("", wanted.tree());
        } else if (!snippets.isEmpty()) {
            begin(draft, edit.contract(), Snippet.texts(snippets));
        }
    }

    private void set(String scope, Tree.Proof wanted) {
        Supplier<Tree.Proof> present = () -> draft.find().block(goal, scope).orElseThrow();
        Listing.set(() -> items(draft, present.get()), snippets(wanted));
        Tree.Split split = wanted.split();
        if (split != null) {
            Listing.set(() -> cases(draft, Objects.requireNonNull(present.get().split())), snippets(split));
            Set<String> labels = new HashSet<>();
            for (Tree.Case one : split.cases()) {
                if (!labels.add(one.label().text())) {
                    throw new Refusal("There is already a case named " + one.label());
                }
                set((scope.isEmpty() ? "" : scope + "/") + one.label(), one.proof());
            }
        }
    }

    private List<Snippet> snippets(Tree.Proof block) {
        List<Snippet> snippets = new ArrayList<>();
        block.steps()
                .forEach(
                        step -> snippets.add(new Snippet(step.label().text(), LineLayout.inline(source, step.span()))));
        Tree.Split split = block.split();
        if (split != null) {
            snippets.add(Snippet.listing(
                    key(split), LineLayout.inline(source, split.head()), Snippet.texts(snippets(split))));
        }
        return snippets;
    }

    private List<Snippet> snippets(Tree.Split split) {
        return split.cases().stream()
                .map(one -> Snippet.listing(
                        one.label().text(), LineLayout.inline(source, head(one)), Snippet.texts(snippets(one.proof()))))
                .toList();
    }
}
