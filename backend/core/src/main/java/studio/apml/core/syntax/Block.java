package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Reads lists and bodies in braces, and goes on after a faulty item. */
final class Block {
    private Block() {}

    /** Items separated by commas, which may also follow the last. Returns the braces. */
    static Span list(Cursor in, String what, BooleanSupplier atItem, Runnable item) {
        return read(in, what, atItem, item, true);
    }

    /** Items that need no commas. */
    static Span body(Cursor in, String what, BooleanSupplier atItem, Runnable item) {
        return read(in, what, atItem, item, false);
    }

    private static Span read(Cursor in, String what, BooleanSupplier atItem, Runnable item, boolean commas) {
        int start = in.start();
        in.expect(Token.OPEN_BRACE, "to begin " + what);
        in.marks.indent();
        try {
            while (!in.at(Token.CLOSE_BRACE) && !in.at(Token.END)) {
                if (!in.peek(atItem) && Anchor.at(in) != null) {
                    break;
                }
                int first = in.index();
                in.line();
                try {
                    item.run();
                } catch (Cursor.Mistake reported) {
                    in.recover(first, atItem);
                }
                boolean separated = in.accept(Token.COMMA) || in.tokens.kind(in.index() - 1) == Token.COMMA;
                if (!separated && commas && in.needsCommas && in.peek(atItem)) {
                    missing(in, ",", "A comma is missing between two items of " + what);
                }
            }
        } finally {
            in.marks.outdent();
        }
        in.line();
        if (!in.accept(Token.CLOSE_BRACE)) {
            missing(in, "}", "A '}' is missing to end " + what);
        }
        return in.since(start);
    }

    private static void missing(Cursor in, String sign, String message) {
        int last = in.index() - 1;
        int offset = in.tokens.kind(last) == Token.COMMA ? in.tokens.start(last) : in.end();
        in.report(Diagnostic.of(Code.SYNTAX, in.tokens.span(last), message)
                .withFix("add the '" + sign + "'", TextEdit.insert(offset, sign.equals(",") ? sign : " " + sign)));
    }

    static <T> List<T> bracketed(Cursor in, String what, Supplier<T> item) {
        return enclosed(in, Token.OPEN_BRACKET, what, item);
    }

    /** A list in brackets of any kind, on one line, with no recovery of its own. */
    static <T> List<T> enclosed(Cursor in, Token open, String what, Supplier<T> item) {
        Token close = open == Token.OPEN_BRACKET
                ? Token.CLOSE_BRACKET
                : open == Token.OPEN_PAREN ? Token.CLOSE_PAREN : Token.CLOSE_BRACE;
        in.expect(open, "to begin " + what);
        List<T> items = new ArrayList<>();
        while (!in.accept(close)) {
            items.add(item.get());
            if (!in.accept(Token.COMMA) && !in.at(close)) {
                throw in.expected("',' or " + close.described() + " in " + what);
            }
        }
        return List.copyOf(items);
    }
}
