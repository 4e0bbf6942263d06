package studio.apml.server.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.meaning.Part;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.proof.Outcome;
import studio.apml.server.browse.DataLines;

/**
 * What a contract rests on or cites in its own layer, in the order of the text.
 *
 * @param data a line for each constant, definition, range and record
 */
record ReportPremises(List<Kept> contracts, List<String> data, List<Axiom> axioms, List<Connection> connections) {
    /** @param parts the components from which the proof takes it, unless that is just one with the type's name */
    record Kept(Contract contract, List<String> parts) {}

    static ReportPremises of(ReviewedContract reviewed, Outcome outcome, ReportNotation notation) {
        Architecture layer = outcome.layer();
        Set<Part> parts =
                reviewed.restsOn().stream().map(ReviewedContract.Premise::part).collect(Collectors.toSet());
        Set<Contract> used = new HashSet<>();
        outcome.theorem().ifPresent(theorem -> used.addAll(theorem.basis().contracts()));
        Map<Contract, List<String>> keepers = new LinkedHashMap<>();
        Stream.concat(
                        layer.goals().stream().map(Goal::contract),
                        layer.components().stream().flatMap(component -> component.contracts().stream()))
                .filter(one -> parts.contains(Part.of(one)))
                .forEach(one -> keepers.computeIfAbsent(one.declared(), key -> new ArrayList<>())
                        .addAll(used.contains(one) ? List.of(Objects.requireNonNull(one.component())) : List.of()));
        keepers.forEach((contract, names) -> {
            if (names.size() == 1 && contract.id().startsWith(names.get(0) + ".")) {
                names.clear();
            }
        });
        return new ReportPremises(
                keepers.entrySet().stream()
                        .map(entry -> new Kept(entry.getKey(), entry.getValue()))
                        .toList(),
                layer.dataTypes().stream()
                        .flatMap(type -> notation.data().of(type).stream())
                        .filter(line ->
                                parts.contains(line.part()) && line.part().kind() != Part.Kind.AXIOM)
                        .map(DataLines.Line::text)
                        .toList(),
                layer.axioms().stream()
                        .filter(axiom -> parts.contains(new Part(Part.Kind.AXIOM, axiom.name())))
                        .toList(),
                layer.connections().stream()
                        .filter(one -> parts.contains(Part.of(one, layer)))
                        .toList());
    }
}
