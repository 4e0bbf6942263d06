package studio.apml.server.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Tree;

/**
 * A contract in a {@link ModelOutline}. Each declared one is there once, however many components have its type. Only a
 * goal has a verdict and a proof. Where a time is given by a constant, its name stands beside the number.
 *
 * @param component the type of which it is assumed; null for a goal
 * @param layer the type whose goal it is; null for a goal of the pattern
 */
record ContractOutline(
        String id,
        String name,
        Range span,
        @Nullable String component,
        @Nullable String layer,
        @Nullable String description,
        boolean lemma,
        @Nullable String either,
        List<ModelOutline.Variable> variables,
        List<Trigger> triggers,
        String guarantee,
        @Nullable String meanwhile,
        Prose prose,
        int duration,
        @Nullable String durationName,
        @Nullable String verdict,
        List<Step> steps,
        List<Case> cases,
        List<Goal> remaining,
        List<String> doubts) {

    /** What a formula comes to: how it is read, as the charts write it, and the ids of the ports that it names. */
    record Reading(String prose, List<String> ports) {
        static Reading of(Term formula) {
            return new Reading(
                    Notation.PROSE.formula(formula),
                    formula.reads().stream()
                            .map(read -> read.port().toString())
                            .distinct()
                            .toList());
        }
    }

    record Prose(String guarantee, @Nullable String meanwhile) {
        static Prose of(Contract contract) {
            Term meanwhile = contract.meanwhile();
            return new Prose(
                    Notation.PROSE.formula(contract.guarantee()),
                    meanwhile == null ? null : Notation.PROSE.formula(meanwhile));
        }
    }

    record Trigger(
            String id,
            String name,
            Range span,
            String formula,
            Reading reading,
            int from,
            int to,
            @Nullable String fromName,
            @Nullable String toName) {}

    /** {@code introduces} is the name that a {@code let} gives, and {@code used} the id of the declared contract that the rationale cites. */
    record Step(
            String id,
            String name,
            Range span,
            String scope,
            int from,
            int to,
            @Nullable String fromName,
            @Nullable String toName,
            String state,
            Reading reading,
            List<Reference> references,
            String rationale,
            @Nullable String used,
            @Nullable String introduces) {}

    record Reference(String label, List<String> connections) {}

    record Case(
            String id,
            String name,
            Range span,
            String scope,
            @Nullable Condition condition) {}

    record Condition(String formula, Reading reading, int time, List<String> references) {}

    record Goal(String scope, int from, int to, String formula, String prose) {}

    static List<ContractOutline> allOf(Analysis analysis) {
        List<ContractOutline> all = new ArrayList<>();
        analysis.architecture().types().stream()
                .filter(type -> analysis.architecture().layer(type.name()).isEmpty())
                .flatMap(component -> component.contracts().stream())
                .forEach(contract -> all.add(of(contract, null, analysis)));
        analysis.outcomes().forEach(outcome -> all.add(of(outcome.contract(), outcome, analysis)));
        return all;
    }

    private static ContractOutline of(Contract contract, @Nullable Outcome outcome, Analysis analysis) {
        String text = analysis.text();
        Tree.Contract syntax = contract.syntax();
        Tree.Clause meanwhile = syntax.meanwhile();
        String either = contract.either();
        Proof proof = outcome == null ? null : outcome.goal().proof();
        Notation notation = (outcome == null ? analysis.architecture() : outcome.layer()).notation();
        return new ContractOutline(
                contract.id(),
                contract.name(),
                Range.of(contract.span()),
                contract.component(),
                contract.layer(),
                contract.description().orElse(null),
                syntax.lemma(),
                either == null ? null : either.substring(either.indexOf('.') + 1),
                ModelOutline.Variable.allOf(syntax.variables()),
                IntStream.range(0, syntax.triggers().size())
                        .mapToObj(i -> trigger(
                                syntax.triggers().get(i), contract.triggers().get(i), text))
                        .toList(),
                syntax.guarantee().formula().span().in(text),
                meanwhile == null ? null : meanwhile.formula().span().in(text),
                Prose.of(contract),
                contract.duration(),
                Objects.toString(syntax.duration().toName(), null),
                outcome == null ? null : outcome.verdict().id(),
                proof == null
                        ? List.of()
                        : proof.blocks()
                                .flatMap(block -> block.steps().stream())
                                .map(step -> step(step, notation, text))
                                .toList(),
                proof == null ? List.of() : cases(proof, text),
                outcome == null ? List.of() : remaining(outcome, notation),
                outcome == null
                        ? List.of()
                        : analysis.doubtsAbout(outcome).stream()
                                .map(Diagnostic::message)
                                .toList());
    }

    private static Trigger trigger(Tree.Trigger trigger, Claim claim, String text) {
        String label = trigger.label().text();
        Tree.Times times = trigger.times();
        return new Trigger(
                label,
                label,
                Range.of(trigger.span()),
                trigger.formula().span().in(text),
                Reading.of(claim.state()),
                claim.from(),
                claim.to(),
                Objects.toString(times.fromName(), null),
                Objects.toString(times.toName(), null));
    }

    private static Step step(Proof.Step step, Notation notation, String text) {
        Claim claim = step.claim();
        Tree.Step syntax = step.syntax();
        String state = step.rationale() instanceof Rationale.Naming
                ? notation.formula(claim.state())
                : syntax.state().span().in(text);
        List<Reference> references = syntax.references().stream()
                .map(written -> reference(step, written))
                .toList();
        return new Step(
                step.id(),
                step.label(),
                Range.of(syntax.span()),
                claim.scope(),
                claim.from(),
                claim.to(),
                Objects.toString(syntax.times().fromName(), null),
                Objects.toString(syntax.times().toName(), null),
                state,
                Reading.of(claim.state()),
                references,
                step.rationale().text(),
                step.rationale() instanceof Rationale.Cited cited
                        ? cited.contract().declared().id()
                        : null,
                Objects.toString(syntax.introduces(), null));
    }

    private static Reference reference(Proof.Step step, Tree.Reference written) {
        List<String> connections = step.references().stream()
                .filter(resolved -> resolved.syntax().span().equals(written.span()))
                .flatMap(resolved -> resolved.connections().stream())
                .map(connection -> connection.input().toString())
                .toList();
        return new Reference(written.label().text(), connections);
    }

    private static List<Case> cases(Proof proof, String text) {
        Proof.Split split = proof.split();
        if (split == null) {
            return List.of();
        }
        List<String> references = split.syntax().references().stream()
                .map(reference -> reference.label().text())
                .toList();
        List<Case> cases = new ArrayList<>();
        for (Proof.Case one : split.cases()) {
            Expr formula = split.syntax().cases().stream()
                    .filter(written -> written.span().equals(one.span()))
                    .findFirst()
                    .map(Tree.Case::condition)
                    .orElse(null);
            Claim claim = one.condition();
            Condition condition = formula == null || claim == null
                    ? null
                    : new Condition(formula.span().in(text), Reading.of(claim.state()), split.time(), references);
            cases.add(new Case(one.proof().scope(), one.label(), Range.of(one.span()), proof.scope(), condition));
            cases.addAll(cases(one.proof(), text));
        }
        return cases;
    }

    private static List<Goal> remaining(Outcome outcome, Notation notation) {
        return outcome.gaps().stream()
                .map(gap -> new Goal(
                        gap.scope(),
                        gap.from(),
                        gap.to(),
                        notation.formula(gap.state()),
                        Notation.PROSE.formula(gap.state())))
                .toList();
    }
}
