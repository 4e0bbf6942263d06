package studio.apml.core.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Skips FACTum's notations for things other than timed contracts, with one warning each. */
final class Foreign {
    private static final List<String> BLOCKS =
            List.of("ArchSpec", "ArchGuarantee", "SubPattern", "Parameters", "DTMap", "Behavior", "BTA");

    private Foreign() {}

    static boolean atBlock(Cursor in) {
        return in.ahead(0, "Activation")
                ? in.kind(1) == Token.OPEN_BRACE || (in.kind(1) == Token.OPEN_PAREN && in.kind(4) == Token.OPEN_BRACE)
                : in.kind(1) == Token.OPEN_BRACE && BLOCKS.stream().anyMatch(word -> in.ahead(0, word));
    }

    static void block(Cursor in) {
        int first = in.index();
        in.advance();
        braces(in, first);
        warn(in, in.tokens.span(first), in.tokens.text(first));
    }

    /** After {@code connects X.p}: the two are connected only while a condition holds, so it is no connection of ours. */
    static void conditionalConnection(Cursor in, int first) {
        Span port = in.since(in.tokens.start(first));
        braces(in, first);
        warn(in, port, "The conditional connection to " + Spelling.shortened(port.in(in.tokens.source())));
    }

    /** Skips names in parentheses, if there are any, and then a pair of braces. */
    private static void braces(Cursor in, int first) {
        if (in.accept(Token.OPEN_PAREN)) {
            do {
                in.name("the name of a component variable");
            } while (in.accept(Token.COMMA));
            in.expect(Token.CLOSE_PAREN, "after the component variables");
        }
        in.expect(Token.OPEN_BRACE, "after the component variables");
        for (int open = 1; open > 0; in.advance()) {
            if (in.at(Token.END)) {
                throw in.mistake(
                        Code.SYNTAX, in.tokens.span(first), "A '}' is missing to end " + in.tokens.text(first));
            }
            open += in.kind(0).braces();
        }
        in.marks.keep(first, in.index() - 1);
    }

    /** Whether the labelled formula that begins here has a temporal operator or an existential quantifier. */
    static boolean atTemporalFormula(Cursor in) {
        for (int i = 2; !isLabel(in, i) && !endsEveryFormula(in, i); i++) {
            Token before = in.kind(i - 1);
            Token after = in.kind(i + 1);
            boolean prefix = (in.ahead(i, "G") || in.ahead(i, "F") || in.ahead(i, "X"))
                    && before != Token.DOT
                    && (after == Token.OPEN_PAREN
                            || after == Token.NOT
                            || (after == Token.NAME
                                    && !isLabel(in, i + 1)
                                    && !in.words().mayFollowOperand(in.index() + i + 1))
                            || opensComparison(in.tokens, in.index() + i + 1));
            boolean infix = (in.ahead(i, "W") || in.ahead(i, "U")) && before.closes() && after != Token.COLON;
            boolean innerQuantifier = in.kind(i) == Token.FOR_ALL && before != Token.COLON && before != Token.DOT;
            if (prefix || infix || innerQuantifier || in.ahead(i, "∃")) {
                return true;
            }
        }
        return false;
    }

    /** Tells {@code G [a = b]} from a predicate named G. */
    static boolean opensComparison(Tokens tokens, int token) {
        int open = tokens.kind(token) == Token.OPEN_BRACKET ? 1 : 0;
        for (int i = token + 1; open > 0 && i < tokens.count() && tokens.kind(i).braces() == 0; i++) {
            Token kind = tokens.kind(i);
            if (Arrays.stream(Operator.values()).anyMatch(one -> one.isComparison() && one.token == kind)) {
                return true;
            }
            open += kind.opens() ? 1 : kind.closes() ? -1 : 0;
        }
        return false;
    }

    /** Skips {@code label: formula}. */
    static void formula(Cursor in, Set<String> variables) {
        int first = in.index();
        for (int left = length(in, variables); left > 0; left--) {
            in.advance();
        }
        in.marks.keep(first, in.index() - 1);
        warn(
                in,
                in.tokens.span(first),
                "The temporal or quantified formula " + Spelling.shortened(in.tokens.text(first)));
    }

    /**
     * The tokens of {@code label: formula}. We do not know the formula's grammar, so in doubt it goes on: a piece of it,
     * such as {@code x: p[x]} after {@code ∃}, must never pass for the next axiom.
     */
    private static int length(Cursor in, Set<String> variables) {
        int open = 0;
        boolean binding = false;
        for (int i = 2; ; i++) {
            Token kind = in.kind(i);
            if (endsEveryFormula(in, i)
                    || (isLabel(in, i) && open == 0 && !binding && mayBeginItem(in, i, variables))) {
                return i;
            }
            open += kind.opens() ? 1 : kind.closes() ? -1 : 0;
            binding =
                    kind == Token.FOR_ALL || in.ahead(i, "∃") || (binding && kind != Token.DOT && kind != Token.COLON);
        }
    }

    private static boolean isLabel(Cursor in, int ahead) {
        return in.kind(ahead) == Token.NAME && in.kind(ahead + 1) == Token.COLON;
    }

    private static boolean endsEveryFormula(Cursor in, int ahead) {
        Token kind = in.kind(ahead);
        boolean variable =
                (in.ahead(ahead, "var") || in.ahead(ahead, "rig") || in.ahead(ahead, "flex")) && isLabel(in, ahead + 1);
        boolean declaration =
                kind == Token.NAME && in.kind(ahead + 1) == Token.NAME && in.kind(ahead + 2) == Token.OPEN_BRACE;
        return kind == Token.END || kind == Token.CLOSE_BRACE || variable || declaration;
    }

    private static boolean mayBeginItem(Cursor in, int label, Set<String> variables) {
        int last = in.kind(label - 1) == Token.COMMA ? label - 2 : label - 1;
        boolean ownLine = Lines.hasBreak(
                in.tokens.source(), new Span(in.tokens.end(in.index() + last), in.tokens.start(in.index() + label)));
        boolean word = in.kind(last) == Token.NAME || in.kind(last) == Token.NUMBER;
        boolean goesOn = variables.contains(in.tokens.text(in.index() + label)) && isQuantified(in, label);
        return (in.kind(last).closes() || (word && ownLine)) && !goesOn;
    }

    private static boolean isQuantified(Cursor in, int end) {
        return IntStream.range(2, end).anyMatch(i -> in.ahead(i, "∃"));
    }

    static void warn(Cursor in, Span span, String what) {
        in.warnings.add(Diagnostic.of(Code.UNSUPPORTED, span, what + " is a FACTum notation that APML Studio skips")
                .withNote("it stays in the text, and no proof rests on it"));
    }
}
