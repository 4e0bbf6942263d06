package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@code Contract} or a {@code Lemma}. */
final class ContractParser {
    private final Cursor in;
    private final ExprParser expressions;

    ContractParser(Cursor in) {
        this.in = in;
        this.expressions = new ExprParser(in);
    }

    /** What has been read of a contract so far. */
    private static final class Parts {
        final List<Tree.Variable> variables = new ArrayList<>();
        final List<Tree.Trigger> triggers = new ArrayList<>();
        Tree.@Nullable Section triggerSection;
        Tree.@Nullable Clause guarantee;
        Tree.@Nullable Clause meanwhile;
        Tree.@Nullable Times duration;
        Tree.@Nullable Proof proof;
        boolean brokenBeforeProof;
    }

    Tree.Contract read(@Nullable Name component) {
        int first = in.index();
        int start = in.start();
        boolean lemma = component == null && in.accept("Lemma");
        if (!lemma) {
            in.expect("Contract", component == null ? "or 'Lemma'" : "or 'Either'");
        }
        Name name = in.name("the name of the contract");
        Diagnostics place = in.diagnostics.inContract(component == null ? name.text() : component + "." + name);

        Parts parts = new Parts();
        in.within(place, () -> body(parts, first, component == null));
        Span missing = Span.at(in.end());
        return new Tree.Contract(
                name,
                lemma,
                List.copyOf(parts.variables),
                parts.triggerSection,
                List.copyOf(parts.triggers),
                parts.guarantee == null ? new Tree.Clause(new Expr.Broken(missing), missing) : parts.guarantee,
                parts.meanwhile,
                parts.duration == null ? new Tree.Times(0, 0, missing) : parts.duration,
                parts.proof,
                parts.proof == null ? place.failed() : parts.brokenBeforeProof,
                place.failed(),
                in.since(start));
    }

    private Parts body(Parts parts, int first, boolean mayHaveProof) {
        boolean closed = false;
        in.marks.indent();
        try {
            in.expect(Token.OPEN_BRACE, "to begin the contract");
            statement(parts);
            if (!mayHaveProof && in.ahead(0, "proof")) {
                throw in.mistake(
                        Code.SYNTAX,
                        in.span(),
                        "A component's contract is assumed, so it has no proof; "
                                + "a contract to prove belongs in the Contracts section after the components");
            }
            if (mayHaveProof && in.at("proof")) {
                in.line();
                in.advance();
                parts.brokenBeforeProof = in.diagnostics.failed();
                parts.proof = new ProofParser(in, expressions).proof();
            }
            if (!in.at(Token.CLOSE_BRACE)) {
                throw in.expected(mayHaveProof && parts.proof == null ? "'proof' or '}'" : "'}' to end the contract");
            }
            closed = true;
        } catch (Cursor.Mistake reported) {
            in.recover(first, () -> false);
        }
        in.marks.outdent();
        if (closed) {
            in.line();
            in.advance();
        }
        return parts;
    }

    private void statement(Parts parts) {
        while (atVariable(in)) {
            in.line();
            parts.variables.add(variable(in));
            in.accept(Token.COMMA);
        }
        if (in.at("triggers")) {
            in.line();
            parts.triggerSection = Parser.section(in, in::atLabel, () -> trigger(parts.triggers));
        }
        if (!in.at("guarantee") && !in.ahead(0, "guarantees")) {
            throw in.expected(parts.triggerSection == null ? "'var', 'triggers' or 'guarantee'" : "'guarantee'");
        }
        parts.guarantee = clause("guarantee");
        if (in.at("meanwhile")) {
            parts.meanwhile = clause("meanwhile");
        }
        in.line();
        int start = in.start();
        if (!in.accept("duration")) {
            throw in.expected("'duration' after the guarantee");
        }
        int duration = in.time();
        parts.duration = new Tree.Times(duration, duration, in.since(start));
    }

    private Tree.Clause clause(String keyword) {
        int start = in.start();
        in.line();
        in.marks.respell(in.index(), keyword);
        in.advance();
        boolean braces = in.at(Token.OPEN_BRACE);
        if (braces) {
            in.marks.respell(in.index(), "");
            in.advance();
        }
        Expr formula = expressions.formula();
        if (braces) {
            in.marks.respell(in.index(), "");
            in.expect(Token.CLOSE_BRACE, "after the condition");
        }
        return new Tree.Clause(formula, in.since(start));
    }

    /** A broken trigger keeps its label, so that the steps that cite it have no error of their own. */
    private void trigger(List<Tree.Trigger> triggers) {
        Name label = in.name("a trigger, such as t: [port = value]");
        Expr formula = new Expr.Broken(Span.at(in.end()));
        Tree.Times times = new Tree.Times(0, 0, formula.span());
        try {
            in.expect(Token.COLON, "after the trigger's name");
            Expr read = expressions.formula();
            boolean timed = (in.at("at") || in.at("during")) && !in.atLabel();
            times = timed ? times(in) : new Tree.Times(0, 0, Span.at(in.end()));
            formula = read;
        } finally {
            triggers.add(new Tree.Trigger(
                    label, formula, times, in.since(label.span().start())));
        }
    }

    static Tree.Times times(Cursor in) {
        int start = in.start();
        if (in.accept("at")) {
            int time = in.time();
            return new Tree.Times(time, time, in.since(start));
        }
        if (!in.accept("during")) {
            throw in.expected("a time, as in 'at 3' or 'during 1..3'");
        }
        int from = in.time();
        in.expect(Token.RANGE, "between the first and the last time");
        int to = in.time();
        if (to < from) {
            in.report(Diagnostic.of(Code.BAD_INTERVAL, in.since(start), "This interval ends before it begins")
                    .withFix("swap its ends", new TextEdit(in.since(start), "during " + to + ".." + from)));
            throw new Cursor.Mistake();
        }
        if (to - from >= Limits.INTERVAL) {
            throw in.mistake(
                    Code.LIMIT,
                    in.since(start),
                    "This interval is longer than the limit of " + Limits.spelt(Limits.INTERVAL) + " time points");
        }
        return new Tree.Times(from, to, in.since(start));
    }

    static boolean atVariable(Cursor in) {
        return (in.at("var") || in.ahead(0, "rig") || in.ahead(0, "flex")) && in.kind(1) == Token.NAME;
    }

    static Tree.Variable variable(Cursor in) {
        int start = in.start();
        in.marks.respell(in.index(), "var");
        in.advance();
        Name name = in.name("the name of the variable");
        in.expect(Token.COLON, "between the variable and its sort");
        return new Tree.Variable(name, in.qualifiedName(Role.SORT, "the variable's sort"), in.since(start));
    }
}
