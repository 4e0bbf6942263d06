package studio.apml.core.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The parsers' place in the tokens. It throws {@link Stuck} at the first error, so that with it the parsers are a
 * plain grammar: what they do after a {@link Mistake} only runs under a {@link RecoveringCursor}.
 */
class Cursor {
    /** Unwinds to the nearest declaration. The mistake is reported before this is thrown. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mistake() {
            super(null, null, false, false);
        }
    }

    final Tokens tokens;
    final LayoutMarks marks;

    /** They are reported when the parser is done, so that a trial leaves none behind. */
    final List<Diagnostic> warnings = new ArrayList<>();

    /** The keywords that were looked for at the present token, and so could stand there. */
    final List<String> tried = new ArrayList<>();

    Diagnostics diagnostics;

    /** A list reads the same without the commas between its items, so their loss need not cost a verdict. */
    boolean needsCommas = true;

    private final Words words;
    private final Map<String, String> names = new HashMap<>();
    private int index;
    private int nesting;

    Cursor(Tokens tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.marks = tokens.marks;
        this.words = new Words(tokens);
        this.diagnostics = diagnostics;
    }

    Words words() {
        return words;
    }

    int index() {
        return index;
    }

    Token kind(int ahead) {
        return tokens.kind(index + ahead);
    }

    boolean at(Token kind) {
        return kind(0) == kind;
    }

    boolean at(String word) {
        tried.add(word);
        return tokens.isWord(index, word);
    }

    /** Asks without taking the keywords in the question for ones that could stand here. */
    boolean peek(BooleanSupplier question) {
        int known = tried.size();
        boolean answer = question.getAsBoolean();
        while (tried.size() > known) {
            tried.remove(tried.size() - 1);
        }
        return answer;
    }

    boolean ahead(int ahead, String word) {
        return tokens.isWord(index + ahead, word);
    }

    boolean atLabel() {
        return at(Token.NAME) && kind(1) == Token.COLON;
    }

    Span span() {
        return tokens.span(index);
    }

    int start() {
        return tokens.start(index);
    }

    /** Where the last token that was read ends. */
    int end() {
        return index == 0 ? 0 : tokens.end(index - 1);
    }

    Span since(int start) {
        return new Span(start, Math.max(start, end()));
    }

    void advance() {
        tried.clear();
        index = Math.min(index + 1, tokens.count());
    }

    boolean accept(Token kind) {
        boolean found = at(kind);
        if (found) {
            advance();
        }
        return found;
    }

    boolean accept(String word) {
        return at(word) && accept(Token.NAME);
    }

    void expect(Token kind, String purpose) {
        if (!accept(kind)) {
            throw expected(kind.described() + " " + purpose);
        }
    }

    void expect(String word, String purpose) {
        if (!accept(word)) {
            throw expected("'" + word + "' " + purpose);
        }
    }

    Name name(String what) {
        if (!at(Token.NAME)) {
            throw expected(what);
        }
        Span span = span();
        if (span.end() - span.start() > Limits.NAME_LENGTH) {
            throw mistake(
                    Code.LIMIT, span, "This name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
        }
        String text =
                names.computeIfAbsent(tokens.text(index), word -> Normalizer.normalize(word, Normalizer.Form.NFC));
        advance();
        return new Name(text, span);
    }

    /** A name that is declared elsewhere. */
    Name use(Role role, String what) {

        return name(what);
    }

    QualifiedName qualifiedName(Role role, String what) {
        Name first = use(role, what);
        return accept(Token.DOT)
                ? new QualifiedName(first, use(role, "a name after '" + first + ".'"))
                : new QualifiedName(null, first);
    }

    int time() {
        if (!at(Token.NUMBER)) {
            throw expected("a time point, which is a whole number from 0 or a constant");
        }
        String digits = tokens.text(index);
        if (digits.length() > 18 || Long.parseLong(digits) > Limits.TIME) {
            throw mistake(
                    Code.LIMIT, span(), "This time is past the limit of " + Limits.spelt(Limits.TIME) + " time points");
        }
        advance();
        return Integer.parseInt(digits);
    }

    /** Bounds the depth of the tree, so that no later pass can overflow the stack. */
    <T> T nested(Supplier<T> part) {
        if (nesting >= Limits.NESTING) {
            throw tooDeep();
        }
        nesting++;
        try {
            return part.get();
        } finally {
            nesting--;
        }
    }

    Mistake tooDeep() {
        return mistake(Code.LIMIT, span(), "This is nested deeper than the limit of " + Limits.NESTING + " levels");
    }

    Mistake expected(String what) {
        throw stuck(Code.SYNTAX);
    }

    Mistake mistake(Code code, Span span, String message) {
        report(Diagnostic.of(code, span, message));
        return new Mistake();
    }

    void report(Diagnostic diagnostic) {
        throw stuck(diagnostic.code());
    }

    private Stuck stuck(Code code) {
        return new Stuck(new Trial.Stop(index, start(), code, List.copyOf(tried)));
    }

    /** Runs a parser with a place of its own for diagnostics. */
    <T> T within(Diagnostics place, Supplier<T> part) {
        Diagnostics outer = diagnostics;
        diagnostics = place;
        try {
            return part.get();
        } finally {
            diagnostics = outer;
        }
    }

    /** Skips what is left of an item that began at token {@code first}. */
    void recover(int first, BooleanSupplier nextItem) {
        throw stuck(Code.SYNTAX);
    }

    void line() {
        marks.line(index);
    }

    void softLine() {
        marks.softLine(index);
    }
}
