package studio.apml.core.syntax;

import java.util.List;

/** Skips FACTum's notations for things other than timed contracts, with one warning each. */
final class Foreign {
    private static final List<String> BLOCKS =
            List.of("ArchSpec", "ArchGuarantee", "SubPattern", "Parameters", "DTMap", "Behavior", "BTA");

    private Foreign() {}

    static boolean atBlock(Cursor in) {
        return in.kind(1) == Token.OPEN_BRACE && BLOCKS.stream().anyMatch(word -> in.ahead(0, word));
    }

    static void block(Cursor in) {
        int first = in.index();
        in.advance();
        int braces = 0;
        do {
            if (in.at(Token.END)) {
                throw in.mistake(
                        Code.SYNTAX, in.tokens.span(first), "A '}' is missing to end " + in.tokens.text(first));
            }
            braces += in.kind(0).braces();
            in.advance();
        } while (braces > 0);
        in.outline.keep(first, in.index() - 1);
        warn(in, in.tokens.span(first), in.tokens.text(first));
    }

    /** Whether the labelled formula that begins here has a temporal operator or an existential quantifier. */
    static boolean atTemporalFormula(Cursor in) {
        for (int i = 2; !endsFormula(in, i); i++) {
            Token kind = in.kind(i);
            Token before = in.kind(i - 1);
            boolean prefix = (in.ahead(i, "G") || in.ahead(i, "F") || in.ahead(i, "X"))
                    && before != Token.DOT
                    && (in.kind(i + 1) == Token.OPEN_PAREN
                            || in.kind(i + 1) == Token.NOT
                            || in.kind(i + 1) == Token.NAME);
            boolean infix = (in.ahead(i, "W") || in.ahead(i, "U")) && before.closes();
            boolean innerQuantifier = kind == Token.FOR_ALL && before != Token.COLON && before != Token.DOT;
            if (prefix || infix || innerQuantifier || in.ahead(i, "∃")) {
                return true;
            }
        }
        return false;
    }

    /** Skips {@code label: formula}. */
    static void formula(Cursor in) {
        int first = in.index();
        in.advance();
        in.advance();
        while (!endsFormula(in, 0)) {
            in.advance();
        }
        in.outline.keep(first, in.index() - 1);
        warn(
                in,
                in.tokens.span(first),
                "The temporal or quantified formula " + Spelling.shortened(in.tokens.text(first)));
    }

    private static boolean endsFormula(Cursor in, int ahead) {
        Token kind = in.kind(ahead);
        boolean label = kind == Token.NAME && in.kind(ahead + 1) == Token.COLON;
        boolean declaration = kind == Token.NAME
                && in.kind(ahead + 1) == Token.NAME
                && (in.kind(ahead + 2) == Token.OPEN_BRACE
                        || (in.ahead(ahead, "var") && in.kind(ahead + 2) == Token.COLON));
        return kind == Token.END || kind == Token.CLOSE_BRACE || label || declaration;
    }

    static void warn(Cursor in, Span span, String what) {
        in.warnings.add(Diagnostic.of(Code.UNSUPPORTED, span, what + " is a FACTum notation that APML Studio skips")
                .withNote("it stays in the text, and no proof rests on it"));
    }
}
