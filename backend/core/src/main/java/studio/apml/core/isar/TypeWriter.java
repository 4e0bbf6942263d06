package studio.apml.core.isar;

import static studio.apml.core.isar.Vocabulary.START;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.isar.Vocabulary.OfType;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;

/**
 * Writes the predicates of a type, over its ports: that it <em>keeps</em> its contracts, and that it is <em>built</em>
 * from its parts, down to leaves that keep theirs. One theorem leads from the second to the first, and serves every
 * instance.
 */
final class TypeWriter {
    /** A contract, or a choice among some, as a rule and as a formula. */
    private record Promise(String name, String rule, String closed, String remark) {}

    /** One conjunct of being built, and the fact that it gives for an assumption of the layer's context. */
    private record Given(String name, String formula, String fact) {}

    private final Script script;
    private final Vocabulary vocabulary;
    private final Proofs proofs;
    private final Component type;

    TypeWriter(Script script, Vocabulary vocabulary, Proofs proofs, Component type) {
        this.script = script;
        this.vocabulary = vocabulary;
        this.proofs = proofs;
        this.type = type;
    }

    /** The predicate, and a lemma that takes each promise out of it. */
    void writeKeeps() {
        Vocabulary outside = vocabulary.around(type);
        List<Promise> promises = promises(outside);
        String keeps = outside.applied(OfType.KEEPS, type.name(), type.ports());
        script.line("");
        for (Contract contract : type.contracts()) {
            if (!proofs.isGrounded(contract)) {
                script.comment((contract.faulty()
                                ? "Left out, because it has an error: "
                                : "Left out, because it does not follow from the leaves: ")
                        + Identifiers.plain(contract.id()));
            }
        }
        define(OfType.KEEPS, keeps, conjunction(promises.stream().map(Promise::closed)), outside, type.ports());
        for (int i = 0; i < promises.size(); i++) {
            Promise promise = promises.get(i);
            script.line("");
            script.line("lemma " + Identifiers.outside(promise.name()) + ":" + promise.remark());
            state(outside, type.ports(), keeps, promise.rule());
            script.line("  by " + (promise.rule().equals(promise.closed()) ? "" : "(atomize (full))?\n") + "(fact "
                    + fact(OfType.KEEPS) + " [THEN iffD1, OF assms" + ", THEN conjunct2".repeat(i)
                    + (i < promises.size() - 1 ? ", THEN conjunct1" : "") + "])");
        }
    }

    private List<Promise> promises(Vocabulary outside) {
        List<Promise> promises = new ArrayList<>();
        for (Contract contract : kept(type, proofs)) {
            promises.add(new Promise(
                    vocabulary.promise(type.name(), contract.name()),
                    new Formulas(outside).rule(contract),
                    new Formulas(outside).closed(contract),
                    contract.description()
                            .map(text -> " " + Script.remark(text))
                            .orElse("")));
        }
        type.eithers().stream().filter(either -> !either.faulty()).forEach(either -> {
            String choice = "(" + Formulas.choice(outside, either) + ")";
            promises.add(new Promise(vocabulary.choice(type.name(), either.name()), choice, choice, ""));
        });
        return promises;
    }

    /** Those of its contracts that the predicate holds, bar the alternatives. */
    static List<Contract> kept(Component component, Proofs proofs) {
        return component.contracts().stream()
                .filter(contract -> contract.either() == null && proofs.isGrounded(contract))
                .toList();
    }

    /** In the layer's context, after its theorems. */
    void writeKept(Architecture layer, Vocabulary inside) {
        List<Contract> goals =
                kept(type, proofs).stream().map(Contract::declared).toList();
        script.line("");
        script.line("lemma " + fact(OfType.LAYER) + ": \"" + inside.applied(OfType.KEEPS, type.name(), layer.ports())
                + '"');
        script.line("  unfolding " + fact(OfType.KEEPS));
        List<String> methods = new ArrayList<>();
        for (Contract goal : goals) {
            List<String> steps = new ArrayList<>();
            if (!goal.equals(goals.get(goals.size() - 1))) {
                steps.add("rule conjI");
            }
            new Formulas(inside).binders(goal).forEach(binder -> steps.add("rule allI"));
            Formulas.premisesOf(goal, 0).forEach(premise -> steps.add("rule impI"));
            steps.add("fact " + inside.outside(goal));
            methods.add(String.join(", ", steps));
        }
        script.line("  by (" + (methods.isEmpty() ? "rule TrueI" : String.join(",\n", methods)) + ")");
    }

    /** After the layer's context. */
    void writeBuilt(Architecture layer, Vocabulary inside) {
        List<Port> inner = Vocabulary.sound(Vocabulary.portsIn(layer)).stream()
                .filter(port -> !port.isOwn())
                .toList();
        List<Given> givens = givens(layer, inside);
        String body = conjunction(givens.stream().map(Given::formula));
        String hidden = inner.stream()
                .map(port -> "(" + inside.of(port) + " :: " + inside.type(port) + ")")
                .collect(Collectors.joining("\n "));
        String built = inside.applied(OfType.BUILT, type.name(), layer.ports());
        script.line("");
        define(
                OfType.BUILT,
                built,
                inner.isEmpty() ? body : "(∃" + hidden + ".\n " + body + ")",
                inside,
                layer.ports());
        script.line("");
        script.line("theorem " + fact(OfType.CORRECT) + ":");
        state(inside, layer.ports(), built, inside.applied(OfType.KEEPS, type.name(), layer.ports()));
        script.line("proof -");
        script.indented(() -> link(declarations(inside, inner), body, givens));
        script.line("qed");
    }

    /** In the order in which the layer's context assumes them. The parts come first, and settle all inner ports. */
    private static List<Given> givens(Architecture layer, Vocabulary inside) {
        List<Given> givens = new ArrayList<>();
        for (Component part : layer.components()) {
            givens.add(new Given(inside.part(part), made(layer, inside, part), keeping(layer, inside, part)));
        }
        Identifiers names = inside.localFacts();
        for (Port port : Vocabulary.portsIn(layer)) {
            Formulas.boundsOn(new Term.Read(port, 0))
                    .forEach(bound -> givens.add(always(Identifiers.outside(names.fresh("range")), bound, inside)));
        }
        layer.connections().forEach(one -> givens.add(always(inside.outside(one), Typing.typed(one.at(0)), inside)));
        return givens;
    }

    private static Given always(String name, Term state, Vocabulary inside) {
        return new Given(name, "(∀" + START + ". " + new Formulas(inside).term(state) + ")", name + " [THEN spec]");
    }

    /** The conjunction is taken apart by hand. Under hundreds of bound ports, a method would take minutes to do so. */
    private void link(List<String> inner, String body, List<Given> givens) {
        String unfolded = fact(OfType.BUILT) + " [THEN iffD1, OF assms]";
        if (inner.isEmpty()) {
            script.line("note parts = " + unfolded);
        } else {
            script.line("obtain " + String.join("\nand ", inner) + "\nwhere parts: \"" + body + '"');
            script.line("  using " + unfolded + " by (elim exE) (erule that)");
        }
        for (int i = 0; i < givens.size(); i++) {
            script.line("note " + givens.get(i).name() + " = parts"
                    + (i < givens.size() - 1 ? " [THEN conjunct1] and parts = parts [THEN conjunct2]" : ""));
        }
        script.line("show ?thesis");
        script.line("  by (rule " + fact(OfType.LAYER)
                + givens.stream().map(given -> ",\nfact " + given.fact()).collect(Collectors.joining()) + ")");
    }

    /** What is given of a part: a leaf keeps its contracts, and any other is built from its parts. */
    static String made(Architecture layer, Vocabulary inside, Component part) {
        return inside.applied(isLeaf(layer, part) ? OfType.KEEPS : OfType.BUILT, part.type(), part.ports());
    }

    /** The fact that a part keeps its contracts, where {@link #made} is assumed under the part's name. */
    static String keeping(Architecture layer, Vocabulary inside, Component part) {
        return isLeaf(layer, part)
                ? inside.part(part)
                : Identifiers.outside(inside.fact(OfType.CORRECT, part.type())) + " [OF " + inside.part(part) + "]";
    }

    static boolean isLeaf(Architecture layer, Component part) {
        return layer.layer(part.type()).isEmpty();
    }

    private void define(OfType predicate, String head, String body, Vocabulary scope, List<Port> ports) {
        List<String> parameters = declarations(scope, ports);
        script.line("definition " + Identifiers.outside(vocabulary.predicate(predicate, type.name())) + " where "
                + fact(predicate) + ":\n\"" + head + " ⟷\n " + body + '"'
                + (parameters.isEmpty() ? "" : "\nfor " + String.join("\nand ", parameters)));
    }

    private void state(Vocabulary scope, List<Port> ports, String assumption, String conclusion) {
        Elements.write(script, "fixes", declarations(scope, ports));
        script.indented(() -> {
            script.line("assumes \"" + assumption + '"');
            script.line("shows \"" + conclusion + '"');
        });
    }

    private static List<String> declarations(Vocabulary scope, List<Port> ports) {
        return Vocabulary.sound(ports).stream().map(scope::declaration).toList();
    }

    private static String conjunction(Stream<String> formulas) {
        String all = formulas.collect(Collectors.joining(" ∧\n "));
        return all.isEmpty() ? "True" : all;
    }

    private String fact(OfType role) {
        return Identifiers.outside(vocabulary.fact(role, type.name()));
    }
}
