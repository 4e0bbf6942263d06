package studio.apml.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Puts new steps into the text of one proof or case, and takes out those that go. Comments and the rest stay. */
final class Splicer {
    private final String text;
    private final Tokens tokens;
    private final Tree.Contract contract;
    private final @Nullable Proof block;

    /** Without a block, the contract has no proof yet. */
    Splicer(Tree tree, Goal goal, @Nullable Proof block) {
        this.text = tree.text();
        this.tokens = tree.tokens();
        this.contract = goal.contract().syntax();
        this.block = block;
    }

    /** The indentation of the block's items. */
    String indent() {
        if (block == null) {
            return Lines.indentAt(text, contract.span().start()) + unit() + "  ";
        }
        List<Span> items = items(block);
        String gap = items.isEmpty() ? " " : Lines.gapBefore(text, items.get(0).start());
        return gap.startsWith("\n")
                ? gap.substring(1)
                : Lines.indentAt(text, block.syntax().body().start()) + "  ";
    }

    /** By how much the contract's clauses are indented. */
    private String unit() {
        String outer = Lines.indentAt(text, contract.span().start());
        String gap = Lines.gapBefore(text, contract.duration().span().start());
        return gap.startsWith("\n" + outer) && gap.length() > outer.length() + 1
                ? gap.substring(outer.length() + 1)
                : "  ";
    }

    private static List<Span> items(Proof block) {
        Stream<Span> split = Stream.ofNullable(block.syntax().split()).map(Tree.Split::span);
        return Stream.concat(block.steps().stream().map(step -> step.syntax().span()), split)
                .toList();
    }

    /** Adds items after the last step, before any split. */
    List<TextEdit> append(List<String> added) {
        Tree.Split split = block == null ? null : block.syntax().split();
        return split == null
                ? splice(Map.of(), added)
                : added.stream()
                        .map(item -> TextEdit.insert(split.span().start(), item + ",\n" + indent()))
                        .toList();
    }

    /** {@code changed} says what stands in place of an item: no text at all, or several items. */
    List<TextEdit> splice(Map<Span, List<String>> changed, List<String> added) {
        String indent = indent();
        if (block == null) {
            String outer = Lines.indentAt(text, contract.span().start());
            String inner = outer + unit();
            return List.of(atEnd(contract.span(), "\n" + inner + "proof " + Drafter.block(added, inner), outer));
        }
        String separator = ",\n" + indent;
        List<Span> items = items(block);
        List<Span> staying = items.stream()
                .filter(item -> !List.of().equals(changed.get(item)))
                .toList();
        List<TextEdit> edits = new ArrayList<>();
        for (Span item : items) {
            List<String> replacement = changed.get(item);
            boolean goes = replacement != null && replacement.isEmpty();
            if (replacement != null) {
                Span replaced = goes ? new Span(blankBefore(item.start()), item.end()) : item;
                edits.add(new TextEdit(replaced, String.join(separator, replacement) + commentsIn(item, indent)));
            }
            int next = tokens.indexFrom(item.end());
            boolean wantsComma = !goes && (!added.isEmpty() || !item.equals(staying.get(staying.size() - 1)));
            if (wantsComma != (tokens.kind(next) == Token.COMMA)) {
                edits.add(wantsComma ? TextEdit.insert(item.end(), ",") : TextEdit.delete(tokens.span(next)));
            }
        }
        if (!added.isEmpty()) {
            Span body = block.syntax().body();
            edits.add(atEnd(body, "\n" + indent + String.join(separator, added), Lines.indentAt(text, body.start())));
        }
        return edits;
    }

    private String commentsIn(Span item, String indent) {
        return tokens.commentsIn(item).stream()
                .map(comment -> " " + comment.in(text) + "\n" + indent)
                .collect(Collectors.joining());
    }

    /** Inserts before a closing brace, which then has a line of its own. */
    private TextEdit atEnd(Span braces, String lines, String indent) {
        int brace = braces.end() - 1;
        int end = blankBefore(brace);
        return Lines.gapBefore(text, brace).startsWith("\n")
                ? TextEdit.insert(end, lines)
                : new TextEdit(new Span(end, brace), lines + "\n" + indent);
    }

    /** Where the blanks before an offset begin. They are only taken out where a line break follows or is put in. */
    private int blankBefore(int offset) {
        int start = offset;
        while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
