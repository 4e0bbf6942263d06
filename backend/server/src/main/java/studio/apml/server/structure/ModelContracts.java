package studio.apml.server.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.server.structure.ModelDocument.Component;
import studio.apml.server.structure.ModelDocument.Either;
import studio.apml.server.web.Refusal;

/** One contract within a document, by its id: {@code A.pass} for a type's, {@code g} otherwise. */
final class ModelContracts {
    private ModelContracts() {}

    static ContractDocument get(ModelDocument model, String id) {
        Stream<ContractDocument> candidates =
                id.contains(".") ? component(model, id).allContracts() : model.contracts().stream();
        return candidates
                .filter(contract -> contract.name().equals(ownName(id)))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This revision has no contract " + id + "."));
    }

    /** Replaces the contract, or adds it after the others; without one, removes it. */
    static ModelDocument with(ModelDocument model, String id, @Nullable ContractDocument contract) {
        String name = ownName(id);
        if (contract != null && !contract.name().equals(name)) {
            throw Refusal.badRequest(
                    "bad-model",
                    "The address names the contract %s, and the body %s.".formatted(name, contract.name()));
        }
        if (!id.contains(".")) {
            return model.with(model.components(), with(model.contracts(), name, contract));
        }
        Component old = component(model, id);
        boolean alternative = old.eithers().stream().anyMatch(either -> indexOf(either.alternatives(), name) >= 0);
        List<Either> eithers = old.eithers().stream()
                .map(either -> indexOf(either.alternatives(), name) < 0
                        ? either
                        : new Either(either.name(), with(either.alternatives(), name, contract)))
                .toList();
        List<Component> components = new ArrayList<>(model.components());
        components.set(
                components.indexOf(old),
                old.with(alternative ? old.contracts() : with(old.contracts(), name, contract), eithers));
        return model.with(components, model.contracts());
    }

    private static List<ContractDocument> with(
            List<ContractDocument> contracts, String name, @Nullable ContractDocument contract) {
        List<ContractDocument> changed = new ArrayList<>(contracts);
        int index = indexOf(contracts, name);
        if (index >= 0) {
            changed.remove(index);
        }
        if (contract != null) {
            changed.add(index >= 0 ? index : changed.size(), contract);
        }
        return changed;
    }

    private static int indexOf(List<ContractDocument> contracts, String name) {
        return contracts.stream().map(ContractDocument::name).toList().indexOf(name);
    }

    private static Component component(ModelDocument model, String id) {
        String name = id.substring(0, id.indexOf('.'));
        return model.components().stream()
                .filter(component -> component.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(Members.orEmpty(model.parts()).stream()
                        .filter(part -> part.name().equals(name))
                        .findFirst()
                        .map(part -> "%s has the contracts of its type, so ask for %s.%s."
                                .formatted(name, part.type(), ownName(id)))
                        .orElse("This revision has no component " + name + ".")));
    }

    private static String ownName(String id) {
        return id.substring(id.indexOf('.') + 1);
    }
}
