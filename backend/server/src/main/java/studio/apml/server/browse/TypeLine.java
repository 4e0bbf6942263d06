package studio.apml.server.browse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Spelling;
import studio.apml.server.contract.Contracts;
import studio.apml.server.history.Verdicts;

/**
 * A type with its contracts, once for all its components.
 *
 * @param uses empty where its only component is the one of the same name in the pattern
 */
record TypeLine(String name, boolean subsystem, int inputs, int outputs, List<Use> uses, List<Promise> contracts) {
    /** The components of one type in one layer. */
    record Use(Architecture layer, List<String> parts) {
        public String listed() {
            return Spelling.listed(parts);
        }
    }

    /** @param verdict null if it is assumed */
    record Promise(
            String id,
            String name,
            @Nullable String description,
            boolean faulty,
            @Nullable String verdict,
            List<String> doubts,
            int proofs) {}

    /** @param layers those whose components are named */
    static List<TypeLine> of(List<Component> types, List<Architecture> layers, Contracts all) {
        Map<String, List<Use>> uses = uses(layers);
        return types.stream()
                .map(type -> new TypeLine(
                        type.name(),
                        all.analysis().architecture().layer(type.name()).isPresent(),
                        type.inputs().size(),
                        type.outputs().size(),
                        uses.getOrDefault(type.name(), List.of()),
                        type.contracts().stream()
                                .map(contract -> promise(contract, all))
                                .toList()))
                .toList();
    }

    /** By type. A pattern with no {@code Components} section has no names for its components but those of the types. */
    static Map<String, List<Use>> uses(List<Architecture> layers) {
        Map<String, List<Use>> uses = new HashMap<>();
        for (Architecture layer : layers) {
            if (layer.syntax().parts() != null) {
                LayerTree.partsByType(layer)
                        .forEach((type, parts) -> uses.computeIfAbsent(type, key -> new ArrayList<>())
                                .add(new Use(layer, parts)));
            }
        }
        return uses;
    }

    /** The components of a type, in all layers. */
    static List<Use> usesOf(String type, Architecture model) {
        List<Use> uses = uses(LayerTree.of(model).layers()).getOrDefault(type, List.of());
        boolean standsForItself =
                model.syntax().parts() == null && model.component(type).isPresent();
        return standsForItself && model.layer(type).isPresent() ? List.of(new Use(model, List.of(type))) : uses;
    }

    private static Promise promise(Contract contract, Contracts all) {
        Analysis analysis = all.analysis();
        Outcome outcome = analysis.foundations().outcomeOf(contract).orElse(null);
        return new Promise(
                contract.id(),
                contract.name(),
                contract.description().orElse(null),
                contract.faulty(),
                outcome == null ? null : outcome.verdict().id(),
                outcome == null ? List.of() : Verdicts.doubtCodes(outcome, analysis),
                all.neededBy(contract.declared()).size());
    }
}
