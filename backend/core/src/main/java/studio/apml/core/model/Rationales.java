package studio.apml.core.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Finds what a step's {@code using} means. */
final class Rationales {
    private final Names names;
    private final Map<String, Name> goals = new HashMap<>();
    private final Map<String, Contract> above = new LinkedHashMap<>();

    private final String layer;

    Rationales(Names names, String layer, List<Tree.Contract> goals) {
        this.layer = layer;
        this.names = names;
        goals.forEach(goal -> this.goals.putIfAbsent(goal.name().text(), goal.name()));
    }

    void add(Contract goal) {
        above.putIfAbsent(goal.name(), goal);
    }

    boolean has(String goal) {
        return above.containsKey(goal);
    }

    Rationale resolve(QualifiedName name, Contract user, Diagnostics diagnostics) {
        Name qualifier = name.qualifier();
        boolean ours = qualifier != null
                && qualifier.text().equals(layer)
                && !names.ports.isOwner(qualifier)
                && !names.contracts.isOwner(qualifier);
        String written = ours ? name.name().text() : name.toString();
        Contract contract = above.get(written);
        Name goal = goals.get(written);
        boolean ofComponent = !names.contracts.candidates(name, null).isEmpty();
        if (goal != null && (contract != null || !ofComponent)) {
            names.uses.add(new Use(name.name().span(), goal.span()));
        }
        if (contract == null && ofComponent) {
            contract = names.contracts.resolve(name, null, diagnostics);
        } else if (contract == null && goal != null) {
            String why = written.equals(user.name())
                    ? "A proof cannot use the contract that it proves"
                    : written + " stands below " + user.name() + ", and a proof can only use what stands above it";
            diagnostics.add(Diagnostic.of(Code.UNUSABLE_RATIONALE, name.span(), why)
                    .withNote("this rule keeps proofs from going round in a circle"));
        } else if (contract == null && written.equals(Rationale.Logic.NAME)) {
            return new Rationale.Logic();
        } else if (contract == null) {
            diagnostics.add(names.contracts.unknown(name, null, above.keySet(), diagnostics));
        }
        if (contract != null && contract.faulty()) {
            diagnostics.add(Diagnostic.of(
                            Code.FAULTY_DECLARATION,
                            name.span(),
                            "This step rests on " + contract + ", which has an error")
                    .withNote(names.faults.getOrDefault(
                            contract.syntax(), "mend the syntax error in it or beside it first")));
        }
        return contract == null ? new Rationale.Missing(written) : new Rationale.Cited(contract);
    }
}
