package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * What of the language a model and its proofs use, which decides the shape of the theory.
 *
 * @param basic one layer, and no real, range, record, definition or built-in function. The text of such a theory must
 *     not change, because stored results are found by it
 */
record Forms(boolean basic, boolean reals, boolean layers, boolean meanwhile) {
    static Forms of(Architecture pattern, Collection<Derivation> derivations) {
        List<Sort> sorts = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        boolean defines = false;
        for (DataType type : pattern.dataTypes()) {
            sorts.addAll(type.sorts());
            type.symbols().forEach(symbol -> sorts.addAll(signature(symbol)));
            type.definitions().forEach(definition -> {
                sorts.addAll(signature(definition.head()));
                terms.add(definition.body());
            });
            type.axioms().forEach(axiom -> terms.add(axiom.formula()));
            defines |= !type.definitions().isEmpty();
        }
        pattern.ports().forEach(port -> sorts.add(port.sort()));
        List<Contract> promised = new ArrayList<>();
        for (Component type : pattern.types()) {
            type.ports().forEach(port -> sorts.add(port.sort()));
            promised.addAll(type.contracts());
        }
        Stream<Contract> goals = pattern.layers().stream()
                .flatMap(layer -> layer.goals().stream())
                .map(Goal::contract);
        Stream.concat(promised.stream(), goals).forEach(contract -> {
            terms.addAll(contract.variables());
            terms.addAll(contract.states());
        });
        derivations.forEach(derivation -> terms.addAll(Derivations.terms(derivation)));
        Term all = Term.all(terms);
        boolean reals = sorts.stream().anyMatch(Typing::holdsReals)
                || all.has(
                        term -> term.is(Operator.DIVIDE) || (!(term instanceof Term.Compound) && Typing.isReal(term)));
        boolean layers = pattern.layers().size() > 1;
        boolean rich = defines
                || sorts.stream().anyMatch(sort -> sort.kind() == Sort.Kind.RANGE || sort.kind() == Sort.Kind.RECORD)
                || all.has(Abstraction::isBuiltIn);
        return new Forms(
                !reals && !layers && !rich, reals, layers, promised.stream().anyMatch(Formulas::hasMeanwhile));
    }

    static List<Sort> signature(Symbol symbol) {
        return Refuter.join(symbol.arguments(), List.of(symbol.result()));
    }
}
