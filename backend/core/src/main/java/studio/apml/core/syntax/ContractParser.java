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

    /** Only a goal can be a lemma, or have a proof. */
    Tree.Contract read(@Nullable Name component, boolean goal) {
        int first = in.index();
        int start = in.start();
        boolean lemma = goal && in.accept("Lemma");
        if (!lemma) {
            in.expect("Contract", goal ? "or 'Lemma'" : "or 'Either'");
        }
        Name name = in.name("the name of the contract");
        Diagnostics place = in.diagnostics.inContract(component == null ? name.text() : component + "." + name);

        Tree.Description description = in.at(Token.STRING) ? description() : null;
        Parts parts = new Parts();
        in.within(place, () -> body(parts, first, goal));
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
                in.since(start),
                description);
    }

    private Tree.Description description() {
        Span span = in.span();
        String quoted = in.tokens.text(in.index());
        in.advance();
        String text = quoted.substring(1, quoted.length() - 1).replaceAll("\\\\([\\\\\"'“”„‟«»‘’‚])", "$1");
        return new Tree.Description(text.replaceAll("[\\s\\p{Z}]+", " ").strip(), span);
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
                                + "to prove it from parts, give the type a Components section");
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
        parts.duration = single(in, start);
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
        Expr formula = expressions.condition();
        if (braces) {
            in.marks.respell(in.index(), "");
            in.expect(Token.CLOSE_BRACE, "after the condition");
        }
        return new Tree.Clause(formula, in.since(start));
    }

    /** A broken trigger keeps its label, so that the steps that cite it have no error of their own. */
    private void trigger(List<Tree.Trigger> triggers) {
        Name label = in.name("a trigger, such as t: port = value");
        Expr formula = new Expr.Broken(Span.at(in.end()));
        Tree.Times times = new Tree.Times(0, 0, formula.span());
        try {
            in.expect(Token.COLON, "after the trigger's name");
            Expr read = expressions.condition();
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
            return single(in, start);
        }
        if (!in.accept("during")) {
            throw in.expected("a time, as in 'at 3' or 'during 1..3'");
        }
        Tree.Times first = single(in, start);
        in.expect(Token.RANGE, "between the first and the last time");
        Tree.Times last = single(in, start);
        int from = first.from();
        int to = last.to();
        if (first.hasName() || last.hasName()) {
            return new Tree.Times(from, to, in.since(start), first.fromName(), last.toName());
        }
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

    /** A number or a constant. Where the time is missing, the keyword that follows is not taken for one. */
    private static Tree.Times single(Cursor in, int start) {
        boolean keyword = (in.ahead(0, "proof") && in.kind(1) == Token.OPEN_BRACE)
                || in.atLabel()
                || ((in.ahead(0, "have") || in.ahead(0, "let"))
                        && !in.ahead(1, "have")
                        && !in.ahead(1, "let")
                        && in.kind(1) != Token.RANGE);
        if (in.at(Token.NAME) && !keyword) {
            QualifiedName name = in.qualifiedName(Role.TIME, "a constant");
            return new Tree.Times(0, 0, in.since(start), name, name);
        }
        int time = in.time();
        return new Tree.Times(time, time, in.since(start));
    }

    static boolean atVariable(Cursor in) {
        return (in.at("var") || in.ahead(0, "rig") || in.ahead(0, "flex")) && in.kind(1) == Token.NAME;
    }

    static Tree.Variable variable(Cursor in) {
        int start = in.start();
        in.marks.respell(in.index(), "var");
        in.advance();
        return typed(in, "variable", start);
    }

    /** {@code name: Sort} */
    static Tree.Variable typed(Cursor in, String what, int start) {
        Name name = in.name("the name of the " + what);
        in.expect(Token.COLON, "between the " + what + " and its sort");
        return new Tree.Variable(name, in.qualifiedName(Role.SORT, "the " + what + "'s sort"), in.since(start));
    }
}
