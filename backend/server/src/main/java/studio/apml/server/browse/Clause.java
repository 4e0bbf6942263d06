package studio.apml.server.browse;

import java.util.ArrayList;
import java.util.List;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Typesetting;

/** One line of a contract read as a sentence: if this at time 0, and that at time 1, then this at time 3. */
public record Clause(String word, String when, String label, List<String> conjuncts, boolean promise) {
    public static List<Clause> of(Contract contract, Typesetting typesetting) {
        List<Clause> clauses = new ArrayList<>();
        for (Claim trigger : contract.triggers()) {
            clauses.add(new Clause(
                    clauses.isEmpty() ? "If" : "and",
                    trigger.when(),
                    trigger.label(),
                    typesetting.conjuncts(trigger.state()),
                    false));
        }
        String then = clauses.isEmpty() ? "Always," : "then";
        if (contract.meanwhile() != null && contract.firstPromise() < contract.duration()) {
            String when = when(contract.firstPromise(), contract.duration() - 1);
            clauses.add(new Clause(then, when, "", typesetting.conjuncts(contract.meanwhile()), true));
            then = "and";
        }
        String when = contract.triggers().isEmpty()
                ? "from time " + contract.duration() + " on"
                : when(contract.duration(), contract.duration());
        clauses.add(new Clause(then, when, "", typesetting.conjuncts(contract.guarantee()), true));
        return clauses;
    }

    static String when(int from, int to) {
        return from == to ? "at time " + from : "during " + from + ".." + to;
    }
}
