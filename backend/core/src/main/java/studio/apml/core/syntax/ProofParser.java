package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads the steps and cases of a proof. */
final class ProofParser {
    private final Cursor in;
    private final ExprParser expressions;

    ProofParser(Cursor in, ExprParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    Tree.Proof proof() {
        List<Tree.Step> steps = new ArrayList<>();
        List<Tree.Split> splits = new ArrayList<>();
        Span body = Block.list(in, "the proof", () -> in.atLabel() || atSplit(), () -> {
            if (!splits.isEmpty()) {
                throw in.mistake(
                        Code.SYNTAX,
                        in.span(),
                        "Nothing can follow 'cases': each case completes the proof, so move this before it or into the cases");
            }
            if (atSplit()) {
                splits.add(in.nested(this::split));
            } else {
                Name label = in.name("a step, such as s1: at 1 have port = value from [t] using A.contract");
                steps.add(in.within(in.diagnostics.inStep(label.text()), () -> step(label)));
            }
        });
        return new Tree.Proof(List.copyOf(steps), splits.isEmpty() ? null : splits.get(0), body);
    }

    private boolean atSplit() {
        return in.at("cases") && in.kind(1) == Token.NAME;
    }

    /** A broken step keeps its label, time and state if they were read, so that later steps can be checked. */
    private Tree.Step step(Name label) {
        int first = in.index() - 1;
        Tree.Times times = new Tree.Times(0, 0, Span.at(in.end()));
        Expr state = new Expr.Broken(times.span());
        Name introduces = null;
        List<Tree.Hint> hints = new ArrayList<>();
        List<Tree.Reference> references = List.of();
        Span from = times.span();
        QualifiedName rationale = null;
        List<Tree.Mapping> mappings = List.of();
        try {
            in.expect(Token.COLON, "after the step's name");
            times = ContractParser.times(in);
            in.softLine();
            if (in.accept("let")) {
                Name variable = in.name("a name for the value");
                in.expect(Token.EQUAL, "after the name");
                QualifiedName port = in.qualifiedName(Role.PORT, "a port");
                List<Expr> sides = List.of(
                        new Expr.Named(port, port.span()),
                        new Expr.Named(new QualifiedName(null, variable), variable.span()));
                state = new Expr.Compound(
                        Operator.EQUAL, sides, in.since(variable.span().start()));
                introduces = variable;
                from = Span.at(in.end());
            } else {
                in.expect("have", "before the step's state");
                state = expressions.condition();
                hint(hints);
                int start = in.at("from") ? in.start() : in.end();
                references = references(hints);
                from = in.since(start);
                in.softLine();
                if (!in.accept("using")) {
                    throw in.expected("'using' and the contract that gives this step");
                }
                rationale = in.qualifiedName(Role.RATIONALE, "a contract, such as A.pass");
                mappings = mappings();
                hint(hints);
            }
        } catch (Cursor.Mistake reported) {
            in.recover(first, () -> atSplit() || (in.atLabel() && (in.ahead(2, "at") || in.ahead(2, "during"))));
        }
        return new Tree.Step(
                label,
                times,
                state,
                introduces,
                List.copyOf(hints),
                references,
                from,
                rationale,
                mappings,
                in.diagnostics.failed(),
                in.since(label.span().start()));
    }

    private void hint(List<Tree.Hint> hints) {
        if (in.at("by") && !in.atLabel()) {
            int start = in.start();
            in.softLine();
            in.advance();
            String written = in.tokens.text(in.index());
            boolean quoted = in.at(Token.STRING);
            if (!in.accept(Token.STRING) && !in.accept(Token.NAME)) {
                throw in.expected("a proof method in quotes");
            }
            String method = quoted ? written.substring(1, written.length() - 1) : written;
            hints.add(new Tree.Hint(method.replaceAll("[\\s\\p{Z}]+", " ").strip(), in.since(start)));
        }
    }

    private List<Tree.Reference> references(List<Tree.Hint> hints) {
        if (!in.at("from")) {
            return List.of();
        }
        in.softLine();
        in.advance();
        return Block.bracketed(in, "the references", () -> {
            Name label = in.use(Role.REFERENCE, "the name of a trigger or of an earlier step");
            List<Tree.Link> links = in.accept("with") ? Block.bracketed(in, "the connections", this::link) : List.of();
            Span span = in.since(label.span().start());
            hint(hints);
            return new Tree.Reference(label, links, span);
        });
    }

    private Tree.Link link() {
        return in.at(Token.OPEN_PAREN)
                ? Parser.pair(in)
                : new Tree.NamedLink(in.qualifiedName(Role.CONNECTION, "a connection"));
    }

    private List<Tree.Mapping> mappings() {
        if (!in.at("map") || in.atLabel()) {
            return List.of();
        }
        in.softLine();
        in.advance();
        List<Tree.Mapping> mappings = new ArrayList<>();
        do {
            Name variable = in.use(Role.PARAMETER, "a variable of the contract");
            in.expect(Token.EQUAL, "between the variable and its value");
            mappings.add(new Tree.Mapping(
                    variable, expressions.formula(), in.since(variable.span().start())));
        } while (in.kind(2) == Token.EQUAL && in.accept(Token.COMMA));
        return List.copyOf(mappings);
    }

    private Tree.Split split() {
        int start = in.start();
        in.advance();
        boolean onCondition =
                in.at("at") && (in.kind(1) == Token.NUMBER || (in.kind(1) == Token.NAME && in.kind(2) != Token.END));
        QualifiedName either =
                onCondition ? null : in.qualifiedName(Role.EITHER, "alternatives such as A.speed, or 'at' and a time");
        Tree.Times time = onCondition ? ContractParser.times(in) : new Tree.Times(0, 0, Span.at(in.end()));
        List<Tree.Reference> references = onCondition ? references(new ArrayList<>()) : List.of();
        Span head = in.since(start);
        List<Tree.Case> cases = new ArrayList<>();
        Block.list(in, "the cases", () -> in.at("case"), () -> cases.add(oneCase(onCondition)));
        return new Tree.Split(either, time, references, List.copyOf(cases), head, in.since(start));
    }

    private Tree.Case oneCase(boolean onCondition) {
        int start = in.start();
        in.expect("case", "to begin a case");
        Name label =
                onCondition ? in.name("the name of the case") : in.use(Role.ALTERNATIVE, "the name of an alternative");
        if (onCondition) {
            in.expect(Token.COLON, "and the condition of the case");
        }
        Expr condition = onCondition ? expressions.formula() : null;
        Tree.Proof proof = in.within(in.diagnostics.inCase(label.text()), this::proof);
        return new Tree.Case(label, condition, proof, in.since(start));
    }
}
