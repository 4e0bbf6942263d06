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
        List<Port> all = Vocabulary.sound(Vocabulary.portsIn(layer));
        List<Port> inner = all.stream().filter(port -> !port.isOwn()).toList();
        Formulas formulas = new Formulas(inside);
        Stream<Term> states = Stream.concat(
                all.stream().flatMap(port -> Formulas.boundsOn(new Term.Read(port, 0)).stream()),
                layer.connections().stream().map(connection -> Typing.typed(connection.at(0))));
        String body = conjunction(Stream.concat(
                layer.components().stream().map(part -> made(layer, inside, part)),
                states.map(state -> "(∀" + START + ". " + formulas.term(state) + ")")));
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
        script.indented(() -> link(layer, inside, inner));
        script.line("qed");
    }

    /** The facts are in the order in which the layer's context assumes them. The parts come first, and settle all ports. */
    private void link(Architecture layer, Vocabulary inside, List<Port> inner) {
        Elements elements = new Elements(inside);
        List<String> facts = new ArrayList<>();
        for (Component part : layer.components()) {
            elements.assume(inside.part(part), made(layer, inside, part));
            facts.add(keeping(layer, inside, part));
        }
        Vocabulary.portsIn(layer).forEach(elements::fix);
        int bounds = elements.assumeBounds(inside.boundsOfPorts());
        for (int i = 1; i <= bounds; i++) {
            facts.add(inside.boundsOfPorts() + "(" + i + ")");
        }
        layer.connections().forEach(connection -> {
            elements.assume(connection);
            facts.add(inside.outside(connection));
        });
        if (!facts.isEmpty()) {
            script.line("obtain"
                    + (inner.isEmpty()
                            ? ""
                            : inner.stream()
                                    .map(inside::declaration)
                                    .collect(Collectors.joining("\nand ", " ", "\nwhere")))
                    + " " + String.join("\nand ", elements.assumptions()));
            script.line("  by atomize_elim (fact " + fact(OfType.BUILT) + " [THEN iffD1, OF assms])");
        }
        script.line("show ?thesis");
        script.line("  by (rule " + fact(OfType.LAYER)
                + facts.stream().map(fact -> ",\nfact " + fact).collect(Collectors.joining()) + ")");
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
