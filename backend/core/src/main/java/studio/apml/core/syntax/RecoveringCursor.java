package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.guessing.Damage;
import studio.apml.core.syntax.guessing.Repairs;
import studio.apml.core.syntax.guessing.Unexpected;

/** Reports each mistake and finds a foothold after it. Nothing that it reads is used before {@link GuessAudit} confirms it. */
final class RecoveringCursor extends Cursor {
    /** The offsets of all mistakes and repairs, also of those that are too many to show. */
    private final List<Integer> slips = new ArrayList<>();

    String ending = Token.END.spelling();

    private final List<Repairs.Taken> repairs;
    private Expectation.@Nullable Recorder recorder;
    private @Nullable Boolean balanced;
    private int lastMistake = -1;

    RecoveringCursor(Tokens tokens, List<Repairs.Taken> repairs, Diagnostics diagnostics) {
        super(tokens, diagnostics);
        this.repairs = repairs;
    }

    static RecoveringCursor over(String text, Diagnostics diagnostics) {
        return new RecoveringCursor(Lexer.read(text, diagnostics), List.of(), diagnostics);
    }

    /** What a text with an error may have been meant to say, and which parts of it to take out. */
    static GuessAudit.Proposal guess(Tokens written, Trial.@Nullable Stop stop, Diagnostics diagnostics) {
        Repairs repairs = Repairs.of(written, stop);
        RecoveringCursor in = new RecoveringCursor(repairs.tokens(), repairs.taken(), diagnostics);
        Tree guessed = Parser.parse(in, written);
        return new GuessAudit.Proposal(guessed, Damage.in(guessed, in.slips));
    }

    /** Tells the recorder what is looked for at the last token. */
    void record(Expectation.Recorder atLastToken) {
        recorder = atLastToken;
    }

    private void note(@Nullable Role role) {
        if (recorder != null && index() == tokens.count() - 1) {
            recorder.note(tried, role);
        }
    }

    @Override
    void advance() {
        note(null);
        for (Repairs.Taken repair : repairs) {
            if (repair.place() == index()) {
                slips.add(repair.offset());
                diagnostics.add(repair.diagnostic());
            }
        }
        super.advance();
    }

    @Override
    Name use(Role role, String what) {
        note(role);
        return super.use(role, what);
    }

    @Override
    Mistake expected(String what) {
        report(new Unexpected(tokens, index()).insteadOf(what, diagnostics.isFull() ? List.of() : tried, ending));
        return new Mistake();
    }

    /** One mistake is reported for a token, however many rules stumble over it. */
    @Override
    void report(Diagnostic diagnostic) {
        note(null);
        slips.add(start());
        if (index() == lastMistake || (at(Token.END) && tokens.endsInComment)) {
            diagnostics.markFailed();
        } else {
            diagnostics.add(diagnostic);
        }
        lastMistake = index();
    }

    /** Up to the next item or the end of its list. Where the braces cannot be trusted to tell, an anchor ends it too. */
    @Override
    void recover(int first, BooleanSupplier nextItem) {
        int braces = tokens.braces(first, index());
        if (index() == first && !at(Token.CLOSE_BRACE)) {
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
        lastMistake = index();
    }

    private boolean bracesBalance() {
        if (balanced == null) {
            balanced = tokens.braces(0, tokens.count()) == 0;
        }
        return balanced;
    }
}
