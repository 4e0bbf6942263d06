package studio.apml.core.syntax.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** The parts of a text with no syntax error as values, so that they can be written elsewhere or with one thing changed. */
public record AsWritten(Tokens tokens) {
    public Formula formula(Expr read) {
        return Formula.of(tokens, read);
    }

    public ProofPart.Proof proof(Tree.Proof proof) {
        List<Construct> items = new ArrayList<>();
        proof.steps().forEach(step -> items.add(step.introduces() == null ? step(step) : naming(step)));
        Stream.ofNullable(proof.split()).map(this::split).forEach(items::add);
        return new ProofPart.Proof(items);
    }

    /** One that has a rationale. */
    public ProofPart.Step step(Tree.Step step) {
        QualifiedName rationale = Objects.requireNonNull(step.rationale());
        List<Tree.Mapping> mappings = step.mappings();
        Span using = mappings.isEmpty()
                ? rationale.span()
                : mappings.get(mappings.size() - 1).span();
        return new ProofPart.Step(
                Word.of(step.label()),
                times(step.times()),
                formula(step.state()),
                hintAfter(step.state().span()),
                step.references().stream().map(this::reference).toList(),
                new ProofPart.Using(
                        DottedName.of(rationale),
                        mappings.stream()
                                .map(one -> new ProofPart.Mapping(Word.of(one.variable()), formula(one.term())))
                                .toList()),
                using.end() < step.span().end() ? hintAfter(using) : null);
    }

    private static ProofPart.Naming naming(Tree.Step step) {
        Expr.Named port = (Expr.Named) ((Expr.Compound) step.state()).operands().get(0);
        return new ProofPart.Naming(
                Word.of(step.label()),
                times(step.times()),
                Word.of(Objects.requireNonNull(step.introduces())),
                DottedName.of(port.name()));
    }

    private ProofPart.Split split(Tree.Split split) {
        List<ProofPart.Case> cases = new ArrayList<>();
        for (Tree.Case one : split.cases()) {
            Expr condition = one.condition();
            cases.add(new ProofPart.Case(
                    Word.of(one.label()), condition == null ? null : formula(condition), proof(one.proof())));
        }
        QualifiedName either = split.either();
        return either != null
                ? new ProofPart.EitherSplit(DottedName.of(either), cases)
                : new ProofPart.ConditionSplit(
                        times(split.time()).from(),
                        split.references().stream().map(this::reference).toList(),
                        cases);
    }

    public ProofPart.Reference reference(Tree.Reference reference) {
        return new ProofPart.Reference(
                Word.of(reference.label()),
                reference.links().stream().map(AsWritten::link).toList(),
                hintAfter(reference.span()));
    }

    public static StructurePart.Link link(Tree.Link link) {
        return link instanceof Tree.Pair pair
                ? new StructurePart.Pair(DottedName.of(pair.first()), DottedName.of(pair.second()))
                : new StructurePart.NamedLink(DottedName.of(((Tree.NamedLink) link).name()));
    }

    public static Times times(Tree.Times times) {
        return new Times(time(times.from(), times.fromName()), time(times.to(), times.toName()));
    }

    private static Time time(int points, @Nullable QualifiedName name) {
        return name == null ? new Time(points) : new Time(DottedName.of(name));
    }

    private @Nullable ProofHint hintAfter(Span span) {
        int next = tokens.indexFrom(span.end());
        return tokens.isWord(next, "by") ? new ProofHint(tokens.text(next + 1)) : null;
    }
}
