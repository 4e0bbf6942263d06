package studio.apml.core.edit;

import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** The {@code from [...]} of a step or of a split. */
record Citations(List<Tree.Reference> references, Span span) {
    static List<Citations> in(Tree tree) {
        return tree.allContracts()
                .flatMap(goal -> in(goal.blocks(), tree.tokens()))
                .toList();
    }

    static Stream<Citations> in(Stream<Tree.Proof> blocks, Tokens tokens) {
        return blocks.flatMap(block -> Stream.concat(
                        block.steps().stream().map(step -> new Citations(step.references(), step.from())),
                        Stream.ofNullable(block.split()).map(split -> of(split, tokens))))
                .filter(citations -> !citations.references.isEmpty());
    }

    private static Citations of(Tree.Split split, Tokens tokens) {
        int keyword = tokens.indexFrom(split.time().span().end());
        return new Citations(split.references(), tokens.span(keyword).to(split.head()));
    }

    static Span withHint(Tokens tokens, Tree.Reference reference) {
        int next = tokens.indexFrom(reference.span().end());
        return tokens.isWord(next, "by") ? reference.span().to(tokens.span(next + 1)) : reference.span();
    }
}
