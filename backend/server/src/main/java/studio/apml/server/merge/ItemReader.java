package studio.apml.server.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.server.merge.Item.Body;
import studio.apml.server.merge.Item.Commas;
import studio.apml.server.merge.Item.Margins;

/** Cuts a text without syntax errors into {@link Item}s, where the parser says. Each character is in one of them. */
final class ItemReader {
    /** @param opener the last token before its items */
    private record Extent(
            String kind,
            String name,
            Span span,
            int opener,
            @Nullable Commas commas) {}

    private final Tokens tokens;
    private final String text;
    private final List<Extent> extents = new ArrayList<>();
    private int next;
    private int position;

    private ItemReader(Tokens tokens) {
        this.tokens = tokens;
        this.text = tokens.source();
    }

    /** The file, whose one item is the pattern. */
    static Body read(Tree tree) {
        ItemReader reader = new ItemReader(tree.tokens());
        reader.pattern(tree);
        reader.extents.sort(Comparator.comparingInt(extent -> extent.span().start()));
        List<Item> items = reader.itemsBefore(tree.tokens().count(), tree.text().length());
        return new Body("", items, reader.upTo(tree.text().length()), Commas.OPTIONAL);
    }

    private void pattern(Tree tree) {
        Span body = tree.body();
        if (body != null) {
            holder(Item.PATTERN, "", new Span(tokens.start(0), body.end()), tokenAt(body), Commas.OPTIONAL);
        }
        members(tree);
        tree.dataTypes().forEach(this::dataType);
        tree.components().forEach(this::component);
    }

    private void members(Container container) {
        container.sections().forEach(this::section);
        container.ports().forEach(one -> whole("port", one.name().text(), one.span()));
        Stream.ofNullable(container.parts())
                .flatMap(List::stream)
                .forEach(one -> whole("part", one.name().text(), one.span()));
        container.connections().forEach(one -> whole("connection", one.name().text(), one.span()));
        container.contracts().forEach(this::contract);
    }

    private void section(Tree.Section section) {
        String keyword = section.keyword().text();
        int first = tokenAt(section.body());
        if (tokens.kind(first) == Token.OPEN_BRACE) {
            holder(
                    Item.SECTION,
                    keyword,
                    section.span(),
                    first,
                    keyword.equals("DTA") ? Commas.OPTIONAL : Commas.BETWEEN);
        } else {
            holder(Item.SECTION, keyword, section.span(), first - 1, Commas.ONLY_BETWEEN);
        }
    }

    private void dataType(Tree.DataType type) {
        holder("data type", type.name().text(), type.span(), first(Token.OPEN_PAREN, type.span()), Commas.OPTIONAL);
        type.sections().forEach(this::section);
        type.sorts().forEach(this::sort);
        type.definitions()
                .forEach(one -> whole(
                        one.constant() ? "constant" : "definition", one.name().text(), one.span()));
        type.symbols()
                .forEach(one -> whole(
                        one.result() == null ? "predicate" : "operation",
                        one.name().text(),
                        one.span()));
        type.variables().forEach(one -> whole("variable", one.name().text(), one.span()));
        type.axioms().forEach(one -> whole("axiom", one.name().text(), one.span()));
    }

    /** A record is one whole: its fields are given by place wherever one is made, so their order is no side's alone. */
    private void sort(Tree.Sort sort) {
        whole(sort.fields().isEmpty() ? "sort" : "record", sort.name().text(), sort.span());
    }

    private void component(Tree.Component component) {
        Span span = component.span();
        holder("component", component.name().text(), span, first(Token.OPEN_BRACE, span), Commas.OPTIONAL);
        members(component);
        for (Tree.Either either : component.eithers()) {
            either.alternatives().forEach(this::contract);
            holder(
                    "group",
                    either.name().text(),
                    either.span(),
                    first(Token.OPEN_BRACE, either.span()),
                    Commas.BETWEEN);
        }
    }

    /** The statement is its head, and so one whole: two changes to it would make a claim that nobody wrote. */
    private void contract(Tree.Contract goal) {
        int endOfStatement = tokens.indexFrom(goal.duration().span().end()) - 1;
        holder(Item.CONTRACT, goal.name().text(), goal.span(), endOfStatement, Commas.OPTIONAL);
        Tree.Proof proof = goal.proof();
        if (proof != null) {
            int brace = tokenAt(proof.body());
            holder(Item.PROOF, "", tokens.span(brace - 1).to(proof.body()), brace, Commas.BETWEEN);
        }
        goal.blocks().forEach(this::block);
    }

    private void block(Tree.Proof block) {
        block.steps().forEach(step -> whole("step", step.label().text(), step.span()));
        Tree.Split split = block.split();
        if (split != null) {
            holder(Item.SPLIT, "", split.span(), tokens.indexFrom(split.head().end()), Commas.BETWEEN);
            for (Tree.Case one : split.cases()) {
                holder(
                        "case",
                        one.label().text(),
                        one.span(),
                        tokenAt(one.proof().body()),
                        Commas.BETWEEN);
            }
        }
    }

    private void whole(String kind, String name, Span span) {
        extents.add(new Extent(kind, name, span, -1, null));
    }

    private void holder(String kind, String name, Span span, int opener, Commas commas) {
        extents.add(new Extent(kind, name, span, opener, commas));
    }

    private int tokenAt(Span span) {
        return tokens.indexFrom(span.start());
    }

    private int first(Token kind, Span span) {
        int token = tokenAt(span);
        while (token < tokens.count() && tokens.kind(token) != kind) {
            token++;
        }
        return token;
    }

    private List<Item> itemsBefore(int endToken, int limit) {
        List<Item> items = new ArrayList<>();
        for (int token = tokens.indexFrom(position); token < endToken; token = tokens.indexFrom(position)) {
            int known = next < extents.size() ? tokenAt(extents.get(next).span()) : endToken;
            Extent extent = known == token ? extents.get(next++) : skipped(token, Math.min(known, endToken) - 1);
            items.add(item(extent, endToken, limit));
        }
        return items;
    }

    /** A notation that the parser reads past. */
    private Extent skipped(int first, int last) {
        int end = last > first && tokens.kind(last) == Token.COMMA ? last - 1 : Math.max(first, last);
        return new Extent("block", tokens.text(first), tokens.span(first).to(tokens.span(end)), -1, null);
    }

    private Item item(Extent extent, int endToken, int limit) {
        String above = upTo(extent.span().start());
        Commas commas = extent.commas();
        Body body = commas == null ? null : body(extent, commas);
        position = extent.span().end();
        int following = tokens.indexFrom(position);
        boolean comma = following < endToken && tokens.kind(following) == Token.COMMA;
        String beforeComma = comma ? upTo(tokens.start(following)) : "";
        if (comma) {
            position = tokens.end(following);
        }
        Margins margins = new Margins(above, beforeComma, comma, upTo(endOfCommentsBeside(limit)));
        return new Item(extent.kind(), extent.name(), margins, extent.span().in(text), body);
    }

    private Body body(Extent extent, Commas commas) {
        int end = extent.span().end();
        String head = upTo(tokens.end(extent.opener()));
        head += upTo(endOfCommentsBeside(end));
        int closers = commas == Commas.ONLY_BETWEEN ? 0 : 1;
        List<Item> items = itemsBefore(tokens.indexFrom(end) - closers, end);
        return new Body(head, items, upTo(end), commas);
    }

    /** Comments that more code follows in the same line belong to that code. */
    private int endOfCommentsBeside(int limit) {
        int following = tokens.indexFrom(position);
        Span gap = new Span(position, following < tokens.count() ? Math.min(limit, tokens.start(following)) : limit);
        int end = position;
        if (Lines.hasBreak(text, gap)) {
            for (Span comment : tokens.commentsIn(gap)) {
                if (Lines.hasBreak(text, new Span(end, comment.start()))) {
                    break;
                }
                end = comment.end();
            }
        }
        return end;
    }

    private String upTo(int end) {
        String part = text.substring(position, end);
        position = end;
        return part;
    }
}
