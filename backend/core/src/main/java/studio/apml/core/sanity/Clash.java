package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/**
 * The question "are there inputs for which every output breaks one of these demands?". Whoever builds the component
 * may choose its outputs, and also what uninterpreted symbols say of them, as far as the triggers and axioms leave that
 * open. So a predicate that merely might never be true is no clash.
 */
final class Clash {
    private static final int MOST_INSTANCES = 200;

    private final int time;
    private final Set<Term.Call> given = new LinkedHashSet<>();
    private final Map<Term, Term.Variable> chosen = new LinkedHashMap<>();
    private final List<Term> conditions = new ArrayList<>();

    private Clash(int time) {
        this.time = time;
    }

    static Query of(List<Conflicts.Demand> demands, int time, Reasoner reasoner) {
        return new Clash(time).query(demands, reasoner);
    }

    private Query query(List<Conflicts.Demand> demands, Reasoner reasoner) {
        demands.forEach(demand -> given.addAll(demand.triggers().find(Term.Call.class)));
        List<Term> kept = demands.stream()
                .map(demand -> Term.of(Operator.IMPLIES, demand.triggers(), demand.promise()))
                .toList();
        List<Axiom> laws = new ArrayList<>(reasoner.axiomsAbout(kept));
        Set<Term> terms = new LinkedHashSet<>();
        demands.forEach(demand -> demand.promise().visit(terms::add));
        terms.removeIf(term -> term instanceof Term.Compound && term.sort().equals(Sort.BOOL));
        Stream.concat(kept.stream(), laws.stream().flatMap(axiom -> instances(axiom, terms)))
                .map(this::withChoices)
                .toList()
                .forEach(conditions::add);
        addCongruence();
        Term broken = Term.of(Operator.NOT, Term.all(conditions));
        laws.add(new Axiom("", List.copyOf(chosen.values()), broken, Span.at(0)));
        return new Query(spareValues(broken), laws);
    }

    private Stream<Term> instances(Axiom axiom, Set<Term> terms) {
        List<Map<Term.Variable, Term>> choices = List.of(Map.of());
        for (Term.Variable variable : axiom.variables()) {
            List<Term> fitting =
                    terms.stream().filter(term -> term.fits(variable.sort())).toList();
            choices = Instantiation.extended(choices, variable, fitting, MOST_INSTANCES);
        }
        return choices.stream()
                .map(axiom.formula().unfolded()::substitute)
                .filter(instance -> instance.has(this::isOutput));
    }

    private boolean isOutput(Term term) {
        return term instanceof Term.Read read && read.time() == time;
    }

    private Term withChoices(Term formula) {
        return formula.replace(term -> {
            boolean open = term instanceof Term.Call call
                    && !given.contains(call)
                    && (call.has(this::isOutput) || call.sort().equals(Sort.BOOL));
            if (!open && !isOutput(term)) {
                return null;
            }
            term.operands().forEach(this::withChoices);
            return chosen.computeIfAbsent(term, key -> new Term.Variable("?" + chosen.size(), term.sort()));
        });
    }

    /** Equal arguments give equal results. */
    private void addCongruence() {
        conditions.forEach(condition -> given.addAll(condition.find(Term.Call.class)));
        List<Term.Call> calls = new ArrayList<>(given);
        for (Term term : List.copyOf(chosen.keySet())) {
            if (term instanceof Term.Call call) {
                calls.stream()
                        .filter(other -> other.symbol().equals(call.symbol()))
                        .forEach(other -> {
                            List<Term> same = IntStream.range(0, call.operands().size())
                                    .mapToObj(i -> Term.of(
                                            Operator.EQUAL,
                                            call.operands().get(i),
                                            other.operands().get(i)))
                                    .toList();
                            conditions.add(withChoices(
                                    Term.of(Operator.IMPLIES, Term.all(same), Term.of(Operator.EQUAL, call, other))));
                        });
                calls.add(call);
            }
        }
    }

    /** An uninterpreted sort that merely might be too small is no clash either. */
    private List<Term> spareValues(Term formula) {
        Set<Term> values = new LinkedHashSet<>();
        formula.visit(values::add);
        values.removeAll(chosen.values());
        List<Term> distinct = new ArrayList<>();
        for (Term.Variable choice : chosen.values()) {
            if (choice.sort().kind() == Sort.Kind.UNINTERPRETED) {
                Term spare = new Term.Variable("spare" + choice.name(), choice.sort());
                values.stream()
                        .filter(value -> value.sort().equals(spare.sort()))
                        .forEach(value -> distinct.add(Term.of(Operator.UNEQUAL, spare, value)));
                values.add(spare);
            }
        }
        return distinct;
    }
}
