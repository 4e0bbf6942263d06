package studio.apml.server.structure;

import static studio.apml.server.structure.Members.orEmpty;
import static studio.apml.server.structure.Members.required;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Tree;
import studio.apml.server.contract.ProofDocument;

/** A contract or a lemma as JSON. Sorts and formulas are as the model writes them. */
record ContractDocument(
        String name,
        @Schema(description = "True for a lemma") @Nullable Boolean lemma,
        List<Typed> variables,
        List<Trigger> triggers,
        String guarantee,
        @Nullable String meanwhile,
        int duration,
        @Nullable ProofDocument proof)
        implements Members {
    public ContractDocument {
        name = required(name);
        lemma = Boolean.TRUE.equals(lemma) ? lemma : null;
        variables = orEmpty(variables);
        triggers = orEmpty(triggers);
        guarantee = required(guarantee);
    }

    @Schema(name = "ModelVariable")
    public record Typed(String name, String sort) implements Members {
        public Typed {
            name = required(name);
            sort = required(sort);
        }

        static List<Typed> of(List<Tree.Variable> variables) {
            return variables.stream()
                    .map(one -> new Typed(one.name().text(), one.sort().toString()))
                    .toList();
        }
    }

    @Schema(name = "ModelTrigger")
    public record Trigger(
            String label,
            String state,

            @Schema(description = "0 unless given") @Nullable
            Integer time,

            @Schema(description = "The last time of a held trigger") @Nullable
            Integer until)
            implements Members {
        public Trigger {
            label = required(label);
            state = required(state);
            time = time == null ? Integer.valueOf(0) : time;
            until = time.equals(until) ? null : until;
        }
    }

    static List<ContractDocument> of(List<Tree.Contract> contracts, String text) {
        return contracts.stream().map(contract -> of(contract, text)).toList();
    }

    private static ContractDocument of(Tree.Contract contract, String text) {
        return new ContractDocument(
                contract.name().text(),
                contract.lemma(),
                Typed.of(contract.variables()),
                contract.triggers().stream()
                        .map(one -> new Trigger(
                                one.label().text(),
                                one.formula().span().in(text),
                                one.times().from(),
                                one.times().to()))
                        .toList(),
                contract.guarantee().formula().span().in(text),
                contract.meanwhile() == null
                        ? null
                        : contract.meanwhile().formula().span().in(text),
                contract.duration().from(),
                contract.proof() == null ? null : ProofDocument.of(contract.proof(), text));
    }
}
