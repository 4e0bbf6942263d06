package studio.apml.core.syntax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parsers tell the formatter: which tokens begin a line and how deep, and which are respelt. */
public final class LayoutMarks {
    private short[] depths = new short[256];
    private final BitSet soft = new BitSet();
    private final BitSet joints = new BitSet();
    private final BitSet tight = new BitSet();
    private final int[] habits = new int[Habit.values().length];
    private int plain;
    private final Map<Integer, String> respelt = new HashMap<>();
    private final Map<Integer, Integer> verbatim = new HashMap<>();
    private int depth;

    LayoutMarks() {}

    void indent() {
        depth++;
    }

    void outdent() {
        depth--;
    }

    void line(int token) {
        if (token >= depths.length) {
            depths = Arrays.copyOf(depths, token + token / 2);
        }
        depths[token] = (short) (depth + 1);
    }

    /** A line that is too long may be broken before this token. */
    void softLine(int token) {
        soft.set(token);
    }

    /** A connective, before which a long condition may be broken. */
    void joint(int token) {
        joints.set(token);
    }

    /** No blank goes before this token. */
    void tighten(int token) {
        tight.set(token);
    }

    /** Counts a comparison or a call. */
    void condition(boolean bracketed) {
        habits[Habit.BRACKETS.ordinal()] += bracketed ? 1 : 0;
        plain += bracketed ? 0 : 1;
    }

    void connective(Habit habit) {
        habits[habit.ordinal()]++;
    }

    Habit habit() {
        if (habits[Habit.BRACKETS.ordinal()] > plain) {
            return Habit.BRACKETS;
        }
        return habits[Habit.SIGNS.ordinal()] > habits[Habit.WORDS.ordinal()] ? Habit.SIGNS : Habit.WORDS;
    }

    public boolean isJoint(int token) {
        return joints.get(token);
    }

    public boolean isTight(int token) {
        return tight.get(token);
    }

    /** An empty spelling drops the token. */
    void respell(int token, String spelling) {
        respelt.put(token, spelling);
    }

    /** These tokens are a notation that we skip, so they keep their layout. */
    void keep(int first, int last) {
        verbatim.put(first, last);
    }

    /** The depth of the line that the token begins, or -1. */
    public int depthOf(int token) {
        return token < depths.length ? depths[token] - 1 : -1;
    }

    public boolean isSoft(int token) {
        return soft.get(token);
    }

    public @Nullable String spellingOf(int token) {
        return respelt.get(token);
    }

    public int lastKeptWith(int token) {
        return verbatim.getOrDefault(token, -1);
    }
}
