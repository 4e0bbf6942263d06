package studio.apml.server.browse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Typesetting;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.prover.Verification;
import studio.apml.server.contract.Contracts;

/**
 * A row of the step table.
 *
 * @param opensCase the heading of the case whose first step this is
 * @param declared the id of the contract that the rationale is, if it is one
 * @param isabelle Isabelle's errors in this step
 */
record StepLine(
        String id,
        String label,
        @Nullable String opensCase,
        String time,
        List<String> conjuncts,
        String rationale,
        @Nullable String declared,
        List<String> references,
        String status,
        boolean unused,
        List<Finding> errors,
        List<String> isabelle) {

    static List<StepLine> of(Outcome outcome, Contracts all, List<Finding> findings, int limit) {
        Map<String, String> headings = new HashMap<>();
        if (outcome.goal().proof() != null) {
            nameCases(outcome.goal().proof(), "", headings);
        }
        List<Verification.Problem> problems =
                all.isabelle(outcome).map(Verification.Result::problems).orElse(List.of());
        List<StepLine> lines = new ArrayList<>();
        for (CheckedStep checked : outcome.steps().stream().limit(limit).toList()) {
            Proof.Step step = checked.step();
            Claim claim = step.claim();
            lines.add(new StepLine(
                    step.id(),
                    step.label(),
                    headings.remove(claim.scope()),
                    claim.from() == claim.to() ? String.valueOf(claim.from()) : claim.from() + ".." + claim.to(),
                    Typesetting.PROSE.conjuncts(claim.state()),
                    step.rationale().text(),
                    step.rationale() instanceof Rationale.Cited cited
                            ? cited.contract().declared().id()
                            : null,
                    step.references().stream().map(StepLine::reference).toList(),
                    checked.status().id(),
                    checked.unused(),
                    findings.stream()
                            .filter(finding -> finding.diagnostic().isError()
                                    && finding.isIn(step.syntax().span()))
                            .toList(),
                    problems.stream()
                            .filter(problem -> step.id().equals(problem.step()))
                            .map(Verification.Problem::message)
                            .toList()));
        }
        return lines;
    }

    private static void nameCases(Proof proof, String around, Map<String, String> headings) {
        if (proof.split() == null) {
            return;
        }
        for (Proof.Case one : proof.split().cases()) {
            String heading = around + "Case " + one.label();
            if (one.condition() != null) {
                heading += ": " + Typesetting.PROSE.formula(one.condition().state()) + " "
                        + one.condition().when();
            } else if (one.alternative() != null) {
                heading += ": " + one.alternative().component() + " keeps this alternative";
            }
            headings.put(one.proof().scope(), heading);
            nameCases(one.proof(), heading + " › ", headings);
        }
    }

    private static String reference(Proof.Reference reference) {
        String connections =
                reference.connections().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return "from " + reference.claim().label() + (connections.isEmpty() ? "" : " with " + connections);
    }
}
