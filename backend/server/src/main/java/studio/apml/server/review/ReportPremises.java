package studio.apml.server.review;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.meaning.Part;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;

/** What a contract rests on or cites, in the order of the text. */
record ReportPremises(List<Contract> contracts, List<Axiom> axioms, List<Connection> connections) {
    static ReportPremises of(ReviewedContract reviewed, Architecture model) {
        Set<Part> parts =
                reviewed.restsOn().stream().map(ReviewedContract.Premise::part).collect(Collectors.toSet());
        Stream<Contract> contracts = Stream.concat(
                model.goals().stream().map(Goal::contract),
                model.components().stream().flatMap(component -> component.contracts().stream()));
        return new ReportPremises(
                contracts.filter(one -> parts.contains(Part.contract(one.id()))).toList(),
                model.axioms().stream()
                        .filter(axiom -> parts.contains(new Part(Part.Kind.AXIOM, axiom.name())))
                        .toList(),
                model.connections().stream()
                        .filter(one -> parts.contains(
                                new Part(Part.Kind.CONNECTION, one.input().toString())))
                        .toList());
    }
}
