package studio.apml.core.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parsers' place in the tokens, with the means to report a mistake and to find a foothold after it. */
final class Cursor {
    /** Unwinds to the nearest declaration. The mistake is reported before this is thrown. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mistake() {
            super(null, null, false, false);
        }
    }

    final Tokens tokens;

    /** They are reported when the parser is done, so that a trial leaves none behind. */
    final List<Diagnostic> warnings = new ArrayList<>();

    private final List<Repairs.Taken> repairs;
    private boolean stopsAtError;
    final Outline outline;
    Diagnostics diagnostics;
    String ending = Token.END.spelling();
    private final Map<String, String> words = new HashMap<>();
    /** The keywords that were looked for at the present token, and so could stand there. */
    private final List<String> tried = new ArrayList<>();

    private Expectation.@Nullable Recorder recorder;
    private @Nullable Boolean balanced;
    private int index;
    private int lastMistake = -1;
    private int nesting;

    Cursor(Tokens tokens, List<Repairs.Taken> repairs, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.outline = tokens.outline;
        this.repairs = repairs;
        this.diagnostics = diagnostics;
    }

    static Cursor over(String text, Diagnostics diagnostics) {
        return new Cursor(Lexer.read(text, diagnostics), List.of(), diagnostics);
    }

    /** It throws {@link Stuck} at the first error, and has then reported nothing. */
    static Cursor untilError(Tokens tokens, Diagnostics diagnostics) {
        Cursor cursor = new Cursor(tokens, List.of(), diagnostics);
        cursor.stopsAtError = true;
        return cursor;
    }

    /** Whether a repair of some kind lies in this range of tokens, which includes its end. */
    boolean isRepaired(int first, int last, Predicate<Repairs.Taken> kind) {
        return !repairs.isEmpty()
                && repairs.stream()
                        .anyMatch(repair -> first <= repair.place() && repair.place() <= last && kind.test(repair));
    }

    /** Whether what was read since this token is in part a guess. */
    boolean isRepairedSince(int first) {
        return isRepaired(first, index - 1, repair -> true);
    }

    /** Tells the recorder what is looked for at the last token. */
    void record(Expectation.Recorder atLastToken) {
        recorder = atLastToken;
    }

    private void note(@Nullable Role role) {
        if (recorder != null && index == tokens.count() - 1) {
            recorder.note(tried, role);
        }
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
        note(null);
        tried.clear();
        for (int i = 0; i < repairs.size(); i++) {
            if (repairs.get(i).place() == index) {
                diagnostics.add(repairs.get(i).diagnostic());
            }
        }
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
                words.computeIfAbsent(tokens.text(index), word -> Normalizer.normalize(word, Normalizer.Form.NFC));
        advance();
        return new Name(text, span);
    }

    /** A name that is declared elsewhere. */
    Name use(Role role, String what) {
        note(role);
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
            throw expected("a time point, which is a whole number from 0");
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
        report(Unexpected.at(this, what, diagnostics.isFull() ? List.of() : tried));
        return new Mistake();
    }

    Mistake mistake(Code code, Span span, String message) {
        report(Diagnostic.of(code, span, message));
        return new Mistake();
    }

    /** One mistake is reported for a token, however many rules stumble over it. */
    void report(Diagnostic diagnostic) {
        if (stopsAtError) {
            throw new Stuck(index, diagnostic.code(), List.copyOf(tried));
        }
        note(null);
        if (index == lastMistake || (at(Token.END) && tokens.endsInComment)) {
            diagnostics.markFailed();
        } else {
            diagnostics.add(diagnostic);
        }
        lastMistake = index;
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

    /** Skips what is left of an item that began at token {@code first}: up to the next item or the end of its list. Where the
     * braces cannot be trusted to tell, an anchor ends it too. */
    void recover(int first, BooleanSupplier nextItem) {
        int braces = tokens.braces(first, index);
        if (index == first && !at(Token.CLOSE_BRACE)) {
            braces += kind(0).braces();
            advance();
        }
        while (!at(Token.END) && ((braces > 0 && bracesBalance()) || Anchor.at(this) == null)) {
            if (braces <= 0 && (at(Token.CLOSE_BRACE) || peek(nextItem))) {
                break;
            }
            braces += kind(0).braces();
            advance();
        }
        lastMistake = index;
    }

    private boolean bracesBalance() {
        if (balanced == null) {
            balanced = tokens.braces(0, tokens.count()) == 0;
        }
        return balanced;
    }

    void line() {
        outline.line(index);
    }

    void softLine() {
        outline.softLine(index);
    }
}
