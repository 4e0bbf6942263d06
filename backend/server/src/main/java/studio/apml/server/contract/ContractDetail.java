package studio.apml.server.contract;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.ContractReport;
import studio.apml.core.report.DiagnosticReport;

/** A contract with its standing, as the API gives it. A component's contract is assumed, so it has no verdict. */
record ContractDetail(
        @Schema(description = "`Component.name` for a component's contract.")
        String name,

        @Schema(allowableValues = {"contract", "lemma", "component"})
        String kind,

        int line,

        @Schema(description = "Whether its statement has an error.")
        boolean faulty,

        @Schema(allowableValues = {"proved", "failed", "open", "unknown"}) @Nullable
        String verdict,

        @Schema(allowableValues = {"verified", "rejected", "timeout"}) @Nullable
        String isabelle,

        @Schema(description = "The alternatives that it is one of.") @Nullable
        String either,

        List<ContractVariable> variables,
        List<ContractTrigger> triggers,
        String guarantee,
        @Nullable String meanwhile,
        int duration,
        @Nullable Integer steps,
        @Nullable List<String> unusedSteps,

        @Schema(description = "The `vacuous` and `conflict` warnings that touch its verdict.") @Nullable
        List<DiagnosticReport> warnings,

        ContractReport.@Nullable RestsOn restsOn,

        @Schema(description = "The proved contracts and lemmas that rest on it.")
        List<String> neededBy) {

    record ContractVariable(String name, String sort) {}

    record ContractTrigger(String label, int time, @Nullable Integer until, String state) {}

    static ContractDetail of(Contract contract, Contracts all) {
        Optional<Outcome> outcome = all.outcome(contract);
        Optional<ContractReport> report = outcome.map(one -> ContractReport.of(one, all.analysis(), all.lines()));
        return new ContractDetail(
                contract.id(),
                report.map(ContractReport::kind).orElse("component"),
                all.lines().line(contract.span().start()),
                contract.faulty(),
                report.map(ContractReport::verdict).orElse(null),
                outcome.map(all::isabelleLabel).orElse(null),
                contract.either(),
                contract.variables().stream()
                        .map(variable -> new ContractVariable(
                                variable.name(), variable.sort().toString()))
                        .toList(),
                contract.triggers().stream()
                        .map(trigger -> new ContractTrigger(
                                trigger.label(),
                                trigger.from(),
                                trigger.to() == trigger.from() ? null : trigger.to(),
                                Notation.SOURCE.formula(trigger.state())))
                        .toList(),
                Notation.SOURCE.formula(contract.guarantee()),
                contract.meanwhile() == null ? null : Notation.SOURCE.formula(contract.meanwhile()),
                contract.duration(),
                report.map(ContractReport::steps).orElse(null),
                report.map(ContractReport::unusedSteps).orElse(null),
                report.map(ContractReport::warnings).orElse(null),
                report.map(ContractReport::restsOn).orElse(null),
                all.neededBy(contract));
    }
}
