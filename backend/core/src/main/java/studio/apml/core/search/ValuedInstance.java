package studio.apml.core.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;

/** An instance with a value for each variable. */
record ValuedInstance(Instance instance, Derivation.Apply apply) {
    private static final int MOST = 32;

    /** One if the triggers fix all variables. Otherwise the values are drawn from the context, so some may be missed. */
    static List<ValuedInstance> of(Instance instance, Supplier<List<Term>> context) {
        Contract contract = instance.contract();
        Instantiation instantiation = new Instantiation(contract, instance.start());
        Map<Term.Variable, Term> forced = instantiation.forced(Map.of());
        Set<Map<Term.Variable, Term>> choices = new LinkedHashSet<>();
        if (forced.size() == contract.variables().size()) {
            choices.add(forced);
        } else {
            List<Term> drawn = context.get();
            instantiation.candidates(Map.of(), drawn).stream().limit(MOST).forEach(choices::add);
            Term.Variable open = contract.variables().stream()
                    .filter(variable -> !forced.containsKey(variable))
                    .findFirst()
                    .orElseThrow();
            for (Term.Read output : instance.promise().reads()) {
                if (open.sort().takes(output.sort()) && instance.promise().has(open::equals)) {
                    instantiation.candidates(Map.of(open, output), drawn).stream()
                            .limit(MOST / 4)
                            .forEach(choices::add);
                }
            }
        }
        return choices.stream()
                .map(values -> new ValuedInstance(instance, new Derivation.Apply(contract, instance.start(), values)))
                .toList();
    }

    /** The variables that the triggers do not fix. */
    static List<Term.Variable> free(Contract contract) {
        Set<Term.Variable> forced =
                new Instantiation(contract, 0).forced(Map.of()).keySet();
        return contract.variables().stream()
                .filter(variable -> !forced.contains(variable))
                .toList();
    }

    Term needs() {
        return Term.all(apply.needs());
    }

    Term gives() {
        return apply.gives(instance.time());
    }
}
