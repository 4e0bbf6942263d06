package studio.apml.core.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/**
 * A proof in the kernel's few rules, with nothing left to infer. Intervals are gone: each inference is at one time.
 * Anyone can make a derivation; only {@link Kernel} says whether it proves something.
 */
public record Derivation(List<Inference> inferences, Ending ending) {

    /** A trigger, step or condition at one of its times. */
    public record Fact(Claim claim, int time) {
        public Term formula() {
            return claim.state().at(time);
        }
    }

    /** A fact that is cited, and the connections that are used at its time. */
    public record Premise(Fact fact, List<Connection> connections) {
        public static List<Term> formulas(List<Premise> premises) {
            List<Term> formulas = new ArrayList<>();
            for (Premise premise : premises) {
                formulas.add(premise.fact.formula());
                premise.connections.forEach(connection -> formulas.add(connection.at(premise.fact.time)));
            }
            return formulas;
        }
    }

    /** {@code axioms} are those that it needs. */
    public record Inference(Fact fact, Rule rule, List<Premise> premises, List<Axiom> axioms) {}

    public sealed interface Rule {}

    /**
     * The contract, started at {@code start}, with a value for each of its variables. A value is a term over the
     * proof's variables and over ports at fixed times.
     */
    public record Apply(Contract contract, int start, Map<Term.Variable, Term> values) implements Rule {
        /** For a variable whose value does not matter: it stands for any value of the sort. */
        public static Term.Variable any(Sort sort) {
            return new Term.Variable("?", sort);
        }

        /** What the premises must imply: the triggers, then that each value is within its variable's bounds. */
        public List<Term> needs() {
            List<Term> needs = new ArrayList<>();
            contract.triggersFrom(start).forEach(trigger -> needs.add(trigger.substitute(values)));
            for (Term.Variable variable : contract.variables()) {
                Term value = variable.substitute(values);
                if (!value.fits(variable.sort())) {
                    needs.addAll(variable.sort().conditionsOn(value));
                }
            }
            return needs;
        }

        /** What the contract then promises at a time. */
        public Term gives(int time) {
            return contract.promiseAfter(time - start).at(time).substitute(values);
        }
    }

    /** The premises alone imply the fact. */
    public record Weaken() implements Rule {}

    /** The fact is {@code [port = variable]}, for a variable that is new. */
    public record Define(Term.Variable variable, Port port) implements Rule {}

    public sealed interface Ending {}

    /** One target for each time at which the goal promises something, in the order of time. */
    public record Conclude(List<Target> targets) implements Ending {}

    /** The facts imply what the goal promises at {@code time}. */
    public record Target(int time, List<Fact> facts, List<Axiom> axioms) {}

    /** The premises imply one of the conditions. */
    public record OnConditions(List<Premise> premises, List<Axiom> axioms, List<Assuming> cases) implements Ending {}

    public record Assuming(Fact condition, Derivation derivation) {}

    /** One case for each alternative, in any order. */
    public record OnAlternatives(Either either, List<Keeping> cases) implements Ending {}

    public record Keeping(Contract alternative, Derivation derivation) {}
}
