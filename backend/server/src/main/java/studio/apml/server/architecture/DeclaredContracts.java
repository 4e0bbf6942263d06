package studio.apml.server.architecture;

import java.util.List;
import java.util.Optional;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;

/** Pages, rows and comments know a contract once, as its type declares it, and not once for each component. */
public final class DeclaredContracts {
    private DeclaredContracts() {}

    /** Those of the types that have no parts, in the order of the text. */
    public static List<Contract> assumed(Architecture model) {
        return model.types().stream()
                .flatMap(type -> type.contracts().stream())
                .filter(contract -> contract.origin() == null)
                .toList();
    }

    public static Optional<Contract> find(Architecture model, String id) {
        return model.goal(id)
                .map(Goal::contract)
                .or(() -> model.type(id.substring(0, Math.max(0, id.indexOf('.')))).stream()
                        .flatMap(type -> type.contracts().stream())
                        .filter(contract -> contract.id().equals(id))
                        .findFirst());
    }

    /** False where a part is named like another type, so that a chart asked for by this id would be the part's. */
    public static boolean isDrawnById(Architecture model, Contract contract) {
        return model.contract(contract.id())
                .filter(found -> found.declared().equals(contract))
                .isPresent();
    }

    public static String kind(Contract contract) {
        if (contract.component() != null) {
            return "Component contract";
        }
        if (contract.layer() == null) {
            return contract.syntax().lemma() ? "Lemma" : "Architecture contract";
        }
        return (contract.syntax().lemma() ? "Lemma" : "Contract") + " of the subsystem " + contract.layer();
    }
}
