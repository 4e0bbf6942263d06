package studio.apml.core.syntax.guessing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Trial;

/**
 * Reads a text with slips in it as it was meant, so that one slip is one message. At a syntax error it tries small
 * changes to the tokens, and takes the first after which the rest can be read. That is a guess, so it only serves
 * messages and pictures. Where no guess works, the parsers skip to the next declaration.
 */
public final class Repairs {
    private static final int MOST = 10;

    /** Tokens that all trials together may read. */
    private static final int BUDGET = 2_000_000;

    /** A guess that does not reach the end must carry the parser this many tokens past the error. */
    private static final int CONVINCING = 30;

    /** A repair that was taken. */
    public record Taken(int place, int offset, Diagnostic diagnostic) {}

    private final List<Taken> taken = new ArrayList<>();
    private Tokens tokens;
    private long budget = BUDGET;

    private Repairs(Tokens tokens) {
        this.tokens = tokens;
    }

    /** {@code stop} is null if the text had an error before any of it was parsed. */
    public static Repairs of(Tokens written, Trial.@Nullable Stop stop) {
        Repairs repairs = new Repairs(written);
        for (Trial.Stop stuck = stop;
                stuck != null
                        && stuck.code() == Code.SYNTAX
                        && repairs.taken.size() < MOST
                        && MissingForms.at(repairs.tokens, stuck.token()).isEmpty(); ) {
            stuck = repairs.repair(stuck);
        }
        return repairs;
    }

    /** With the repairs made. */
    public Tokens tokens() {
        return tokens;
    }

    public List<Taken> taken() {
        return taken;
    }

    /** Where the parser is stuck next; null if it is not, or if no guess works. */
    private Trial.@Nullable Stop repair(Trial.Stop stuck) {
        int earliest = taken.isEmpty() ? 0 : taken.get(taken.size() - 1).place + 2;
        Repair best = null;
        Trial.Stop next = null;
        int furthest = stuck.token() + CONVINCING;
        for (Repair guess : new Guesses(tokens, stuck).all()) {
            if (guess.from() < earliest || guess.place() < 0 || (budget -= tokens.count()) < 0) {
                continue;
            }
            Trial.Stop again = guess.madeIn(tokens).stop().orElse(null);
            if (again == null) {
                take(guess);
                return null;
            }
            if (again.token() - guess.shift() > furthest) {
                furthest = again.token() - guess.shift();
                best = guess;
                next = again;
            }
        }
        if (best != null) {
            take(best);
        }
        return next;
    }

    private void take(Repair repair) {
        taken.add(new Taken(repair.place(), repair.span(tokens).start(), repair.diagnostic(tokens)));
        tokens = repair.madeIn(tokens).tokens();
    }
}
