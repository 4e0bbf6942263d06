package studio.apml.server.contract;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.ContractReport;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.syntax.Tree;

/** A contract with its standing, as the API gives it. A component's contract is assumed, so it has no verdict. */
record ContractDetail(
        @Schema(description = "`Component.name` for a component's contract, and `Type.name` for a type's goal.")
        String name,

        @Schema(description = "The type whose goal it is.") @Nullable
        String layer,

        @Schema(description = "For a part's contract, the contract or goal of its type.") @Nullable
        String declaredAs,

        @Nullable String description,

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
        @Schema(description = CONSTANT) @Nullable String durationName,
        @Nullable Integer steps,
        @Nullable List<String> unusedSteps,

        @Schema(description = "The `vacuous` and `conflict` warnings that touch its verdict.") @Nullable
        List<DiagnosticReport> warnings,

        ContractReport.@Nullable RestsOn restsOn,

        @Schema(description = "The proved contracts and lemmas that rest on it, in any layer.")
        List<String> neededBy) {
    private static final String CONSTANT = "The constant that the text has in place of the number.";

    record ContractVariable(String name, String sort) {}

    record ContractTrigger(
            String label,
            int time,
            @Schema(description = CONSTANT) @Nullable String timeName,
            @Nullable Integer until,
            @Schema(description = CONSTANT) @Nullable String untilName,
            String state) {
        static ContractTrigger of(Claim trigger, Tree.Times written, Notation notation) {
            Timing names = Timing.of(written, TimeConstants.none());
            return new ContractTrigger(
                    trigger.label(),
                    trigger.from(),
                    names.timeName(),
                    trigger.to() == trigger.from() && names.untilName() == null ? null : trigger.to(),
                    names.untilName(),
                    notation.formula(trigger.state()));
        }
    }

    static ContractDetail of(Contract contract, Contracts all) {
        Optional<Outcome> outcome = all.outcome(contract);
        Optional<ContractReport> report = outcome.map(one -> ContractReport.of(one, all.analysis(), all.lines()));
        Architecture pattern = all.analysis().architecture();
        Notation notation = outcome.map(one -> one.layer().notation()).orElseGet(() -> qualified(pattern));
        return new ContractDetail(
                contract.id(),
                contract.layer(),
                contract.origin() == null ? null : contract.declared().id(),
                contract.description().orElse(null),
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
                        .map(trigger -> ContractTrigger.of(trigger, writtenTimes(contract, trigger), notation))
                        .toList(),
                notation.formula(contract.guarantee()),
                contract.meanwhile() == null ? null : notation.formula(contract.meanwhile()),
                contract.duration(),
                Timing.of(contract.syntax().duration(), TimeConstants.none()).timeName(),
                report.map(ContractReport::steps).orElse(null),
                report.map(ContractReport::unusedSteps).orElse(null),
                report.map(ContractReport::warnings).orElse(null),
                report.map(ContractReport::restsOn).orElse(null),
                all.neededBy(contract));
    }

    /** A component's own variables and ports may hide any name, so each has its qualifier. */
    private static Notation qualified(Architecture pattern) {
        return new Notation(
                Notation.SOURCE.ports(), true, false, pattern.notation().habit(), name -> false);
    }

    private static Tree.Times writtenTimes(Contract contract, Claim trigger) {
        return contract.syntax().triggers().stream()
                .filter(one -> one.span().encloses(trigger.span()))
                .map(Tree.Trigger::times)
                .findFirst()
                .orElseThrow();
    }
}
