package studio.apml.core.random;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Assuming;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Define;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Keeping;
import studio.apml.core.kernel.Derivation.OnAlternatives;
import studio.apml.core.kernel.Derivation.OnConditions;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Either;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/**
 * Carries a derivation over to a changed model, name by name. It was right for the old model, so that often just one
 * of the kernel's checks stands between it and a false theorem. What the new model lacks is forged.
 */
final class Transplant {
    /** What is forged after the old model even though the new one has it. */
    enum Stale {
        NOTHING,
        TRIGGERS,
        CONTRACTS,
        AXIOMS,
        ALTERNATIVES
    }

    private final Architecture target;
    private final Contract goal;
    private final Stale stale;
    private final Map<Claim, Claim> claims = new HashMap<>();

    Transplant(Architecture target, Contract goal, Stale stale) {
        this.target = target;
        this.goal = goal;
        this.stale = stale;
    }

    Derivation of(Derivation old) {
        return new Derivation(each(old.inferences(), this::inference), ending(old.ending()));
    }

    private Inference inference(Inference old) {
        return new Inference(
                fact(old.fact()),
                rule(old.rule()),
                each(old.premises(), this::premise),
                each(old.axioms(), this::axiom));
    }

    private Derivation.Rule rule(Derivation.Rule old) {
        if (old instanceof Apply apply) {
            Contract contract = contract(apply.contract());
            Map<Term.Variable, Term> values = new HashMap<>();
            apply.values()
                    .forEach((variable, value) ->
                            values.put(variable(variable, contract.variables()), term(value, goal.variables())));
            return new Apply(contract, apply.start(), values);
        }
        return old instanceof Define define
                ? new Define(variable(define.variable(), List.of()), port(define.port()))
                : old;
    }

    private Derivation.Ending ending(Derivation.Ending old) {
        if (old instanceof OnConditions split) {
            return new OnConditions(
                    each(split.premises(), this::premise),
                    each(split.axioms(), this::axiom),
                    each(split.cases(), one -> new Assuming(fact(one.condition()), of(one.derivation()))));
        }
        if (old instanceof OnAlternatives split) {
            return new OnAlternatives(
                    either(split.either()),
                    each(split.cases(), one -> new Keeping(contract(one.alternative()), of(one.derivation()))));
        }
        return new Conclude(each(
                ((Conclude) old).targets(),
                one -> new Target(one.time(), each(one.facts(), this::fact), each(one.axioms(), this::axiom))));
    }

    private Premise premise(Premise old) {
        return new Premise(fact(old.fact()), each(old.connections(), this::connection));
    }

    private Fact fact(Fact old) {
        Claim claim = claims.computeIfAbsent(
                old.claim(),
                one -> named(one, goal.triggers())
                        .filter(found -> one.kind() == Claim.Kind.TRIGGER && stale != Stale.TRIGGERS)
                        .orElseGet(() -> claim(one, goal.variables())));
        return new Fact(claim, old.time());
    }

    private Claim claim(Claim old, List<Term.Variable> scope) {
        return new Claim(
                old.kind(), old.scope(), old.label(), old.from(), old.to(), term(old.state(), scope), old.span());
    }

    private Contract contract(Contract old) {
        if (stale != Stale.CONTRACTS) {
            return target.contract(old.id()).orElseThrow();
        }
        return new Contract(
                old.component(),
                old.name(),
                old.either(),
                each(old.variables(), variable -> variable(variable, List.of())),
                each(old.triggers(), trigger -> claim(trigger, List.of())),
                term(old.guarantee(), List.of()),
                old.meanwhile() == null ? null : term(old.meanwhile(), List.of()),
                old.duration(),
                false,
                old.syntax());
    }

    private Either either(Either old) {
        Either real = named(old, target.component(old.component()).orElseThrow().eithers())
                .orElseThrow();
        return stale == Stale.ALTERNATIVES
                ? new Either(
                        real.component(), real.name(), each(old.alternatives(), this::contract), false, real.span())
                : real;
    }

    private Connection connection(Connection old) {
        return named(old, target.connections())
                .orElseGet(() -> new Connection(old.name(), port(old.input()), port(old.output()), old.span()));
    }

    private Axiom axiom(Axiom old) {
        return named(old, target.axioms())
                .filter(found -> stale != Stale.AXIOMS)
                .orElseGet(() -> new Axiom(
                        old.name(),
                        each(old.variables(), variable -> variable(variable, List.of())),
                        term(old.formula(), List.of()),
                        old.span()));
    }

    private Term term(Term old, List<Term.Variable> scope) {
        List<Term> operands = each(old.operands(), operand -> term(operand, scope));
        if (old instanceof Term.Call call) {
            return new Term.Call(named(call.symbol(), dataType().symbols()).orElseThrow(), operands);
        }
        if (old instanceof Term.Defined defined) {
            return new Term.Defined(
                    named(defined.definition(), dataType().definitions()).orElseThrow(), operands);
        }
        if (old instanceof Term.Make) {
            return new Term.Make(sort(old.sort()), operands);
        }
        if (old instanceof Term.Read read) {
            return new Term.Read(port(read.port()), read.time());
        }
        if (old instanceof Term.Literal literal) {
            return new Term.Literal(sort(literal.sort()), literal.name());
        }
        return old instanceof Term.Variable variable ? variable(variable, scope) : old.with(operands);
    }

    private Term.Variable variable(Term.Variable old, List<Term.Variable> scope) {
        return scope.stream()
                .filter(one -> one.name().equals(old.name()))
                .findFirst()
                .orElseGet(() -> new Term.Variable(old.name(), sort(old.sort())));
    }

    private Port port(Port old) {
        return named(
                        old,
                        old.isOwn()
                                ? target.ports()
                                : target.component(old.component())
                                        .orElseThrow()
                                        .ports())
                .orElseThrow();
    }

    private Sort sort(Sort old) {
        return named(old, dataType().sorts()).orElse(old);
    }

    private DataType dataType() {
        return target.dataTypes().get(0);
    }

    private static <T> Optional<T> named(T old, Collection<T> declarations) {
        return declarations.stream()
                .filter(one -> one.toString().equals(old.toString()))
                .findFirst();
    }

    private static <T> List<T> each(List<T> items, Function<T, T> change) {
        return items.stream().map(change).toList();
    }
}
