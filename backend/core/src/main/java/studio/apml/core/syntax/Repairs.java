package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text with slips in it as it was meant, so that one slip is one message. At a syntax error it tries small
 * changes to the tokens, and takes the first after which the rest can be read. That is a guess, so it only serves
 * messages and pictures. Where no guess works, the parsers skip to the next declaration.
 */
final class Repairs {
    private static final int MOST = 10;

    /** Tokens that all trials together may read. */
    private static final int BUDGET = 2_000_000;

    /** A guess that does not reach the end must carry the parser this many tokens past the error. */
    private static final int CONVINCING = 30;

    /** A repair that was taken. */
    record Taken(int place, int offset, Diagnostic diagnostic) {}

    private final List<Taken> taken = new ArrayList<>();
    private Tokens tokens;
    private long budget = BUDGET;

    private Repairs(Tokens tokens) {
        this.tokens = tokens;
    }

    /** {@code stuck} is null if the text had an error before any of it was parsed. */
    static GuessAudit.Proposal read(Tokens written, @Nullable Stuck stuck, Diagnostics diagnostics) {
        Repairs repairs = new Repairs(written);
        if (stuck != null) {
            repairs.search(stuck);
        }
        RecoveringCursor in = new RecoveringCursor(repairs.tokens, repairs.taken, diagnostics);
        Tree guessed = Parser.parse(in, written);
        return new GuessAudit.Proposal(guessed, Damage.in(guessed, in.slips));
    }

    private void search(Stuck first) {
        Stuck stuck = first;
        while (stuck != null && stuck.code == Code.SYNTAX && taken.size() < MOST) {
            stuck = repair(stuck);
        }
    }

    /** Where the parser is stuck next; null if it is not, or if no guess works. */
    private @Nullable Stuck repair(Stuck stuck) {
        int earliest = taken.isEmpty() ? 0 : taken.get(taken.size() - 1).place + 2;
        Repair best = null;
        Stuck next = null;
        int furthest = stuck.index + CONVINCING;
        for (Repair guess : new Guesses(tokens, stuck).all()) {
            if (guess.from() < earliest || guess.place() < 0 || (budget -= tokens.count()) < 0) {
                continue;
            }
            Tokens repaired = tokens.with(guess);
            try {
                Parser.parse(new Cursor(repaired, new Diagnostics()), repaired);
                take(guess);
                return null;
            } catch (Stuck again) {
                if (again.index - guess.shift() > furthest) {
                    furthest = again.index - guess.shift();
                    best = guess;
                    next = again;
                }
            }
        }
        if (best != null) {
            take(best);
        }
        return next;
    }

    private void take(Repair repair) {
        taken.add(new Taken(repair.place(), repair.span(tokens).start(), repair.diagnostic(tokens)));
        tokens = tokens.with(repair);
    }
}
