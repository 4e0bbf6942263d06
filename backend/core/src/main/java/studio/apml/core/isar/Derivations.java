package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;

/** Looks through a derivation and all of its cases. */
final class Derivations {
    private Derivations() {}

    static List<Term> terms(Derivation derivation) {
        List<Term> terms = new ArrayList<>();
        withCases(derivation).forEach(part -> {
            part.inferences().forEach(inference -> terms.add(inference.fact().formula()));
            if (part.ending() instanceof Derivation.OnConditions split) {
                split.cases().forEach(one -> terms.add(one.condition().formula()));
            }
        });
        applications(derivation).forEach(apply -> terms.addAll(apply.values().values()));
        return terms;
    }

    /** The contracts and lemmas that its steps name. */
    static List<Contract> rationales(Derivation derivation) {
        return applications(derivation).map(Apply::contract).distinct().toList();
    }

    private static Stream<Apply> applications(Derivation derivation) {
        return withCases(derivation)
                .flatMap(part -> part.inferences().stream())
                .map(Derivation.Inference::rule)
                .filter(Apply.class::isInstance)
                .map(Apply.class::cast);
    }

    private static Stream<Derivation> withCases(Derivation derivation) {
        Stream<Derivation> cases = Stream.empty();
        if (derivation.ending() instanceof Derivation.OnConditions split) {
            cases = split.cases().stream().map(Derivation.Assuming::derivation);
        } else if (derivation.ending() instanceof Derivation.OnAlternatives split) {
            cases = split.cases().stream().map(Derivation.Keeping::derivation);
        }
        return Stream.concat(Stream.of(derivation), cases.flatMap(Derivations::withCases));
    }
}
