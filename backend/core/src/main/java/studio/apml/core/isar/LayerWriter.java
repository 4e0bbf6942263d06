package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import studio.apml.core.isar.Vocabulary.OfType;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;

/**
 * Writes one layer: a context that fixes its ports and assumes its parts and connections, and in that its theorems.
 *
 * <p>The fact that is reported for a goal is the last one that is made from its theorem, so that the audit of that fact
 * covers the theorem and every link beneath it.
 */
final class LayerWriter {
    /** Ports times parts and connections. */
    private static final long LARGE = 5_000;

    private final Script script;
    private final Vocabulary vocabulary;
    private final Proofs proofs;
    private final Solver solver;
    private final Architecture layer;
    private final boolean large;
    private final List<Theory.Theorem> theorems = new ArrayList<>();

    /** @param vocabulary the one inside the layer */
    LayerWriter(Script script, Vocabulary vocabulary, Proofs proofs, Solver solver, Architecture layer) {
        this.script = script;
        this.vocabulary = vocabulary;
        this.proofs = proofs;
        this.solver = solver;
        this.layer = layer;
        long assumed = layer.components().size() + layer.connections().size();
        this.large = !vocabulary.forms().basic()
                && assumed * Vocabulary.portsIn(layer).size() > LARGE;
    }

    List<Theory.Theorem> theorems() {
        return theorems;
    }

    /** For a model with one layer, whose assumptions are there already. */
    void writeGoals() {
        layer.goals().forEach(goal -> write(goal, vocabulary.of(goal.contract())));
    }

    /** For a model with one layer. */
    void writeAlone() {
        Elements elements = ports();
        elements.assumeBounds(vocabulary.boundsOfPorts());
        layer.components().forEach(elements::assume);
        layer.connections().forEach(elements::assume);
        script.line("");
        elements.writeContext(script, this::writeGoals);
    }

    void writeAsType(TypeWriter type) {
        type.writeKeeps();
        Elements elements = ports();
        assumeParts(elements);
        wire(elements);
        script.line("");
        script.comment("Inside " + Identifiers.plain(layer.name()));
        elements.writeContext(script, () -> {
            for (Goal goal : settled()) {
                write(
                        goal,
                        goal.isLemma() ? vocabulary.of(goal.contract()) : vocabulary.fact(OfType.CORRECT, layer.id()));
            }
            type.writeKept(layer, vocabulary);
            writeUngrounded();
        });
        type.writeBuilt(layer, vocabulary);
    }

    void writeAsPattern() {
        boolean deep = layer.components().stream().anyMatch(part -> !TypeWriter.isLeaf(layer, part));
        List<Goal> linked = layer.goals().stream()
                .filter(goal -> deep && !goal.isLemma() && proofs.isGrounded(goal.contract()))
                .toList();
        Elements wiring = ports();
        wire(wiring);
        Elements parts = new Elements(vocabulary);
        assumeParts(parts);
        script.line("");
        script.comment("Inside the pattern");
        wiring.writeContext(script, () -> {
            script.line("");
            parts.writeContext(script, () -> {
                for (Goal goal : settled()) {
                    write(goal, linked.contains(goal) ? vocabulary.fromLeaves(goal) : vocabulary.of(goal.contract()));
                }
                writeUngrounded();
            });
            writeFromLeaves(linked);
        });
    }

    private Elements ports() {
        Elements elements = new Elements(vocabulary);
        Vocabulary.portsIn(layer).forEach(elements::fix);
        return elements;
    }

    private void wire(Elements elements) {
        elements.assumeBounds(vocabulary.boundsOfPorts());
        layer.connections().forEach(elements::assume);
    }

    private void assumeParts(Elements elements) {
        for (Component part : layer.components()) {
            elements.assume(vocabulary.part(part), vocabulary.applied(OfType.KEEPS, part.type(), part.ports()));
            String ofPart = " [OF " + vocabulary.part(part) + "]";
            for (Contract contract : TypeWriter.kept(part, proofs)) {
                elements.note(
                        vocabulary.outside(contract),
                        Identifiers.outside(vocabulary.promise(part.type(), contract.name())) + ofPart);
            }
            part.eithers().stream()
                    .filter(either -> !either.faulty())
                    .forEach(either -> elements.note(
                            vocabulary.outside(either.id()),
                            Identifiers.outside(vocabulary.choice(part.type(), either.name())) + ofPart));
        }
    }

    private boolean isUngrounded(Goal goal) {
        return proofs.isProved(goal.contract()) && !proofs.isGrounded(goal.contract());
    }

    private List<Goal> settled() {
        return layer.goals().stream().filter(goal -> !isUngrounded(goal)).toList();
    }

    /** These theorems assume more than the parts' predicates hold, so nothing outside their context can rest on them. */
    private void writeUngrounded() {
        List<Goal> goals = layer.goals().stream().filter(this::isUngrounded).toList();
        if (goals.isEmpty()) {
            return;
        }
        Elements hoped = new Elements(vocabulary);
        goals.stream()
                .flatMap(goal -> proofs.rationales(goal.contract()).stream())
                .filter(contract -> contract.component() != null && !proofs.isGrounded(contract))
                .distinct()
                .forEach(hoped::assume);
        script.line("");
        script.comment(
                "These contracts do not follow from the leaves, so what rests on them holds in this layer only.");
        hoped.writeContext(script, () -> goals.forEach(goal -> write(goal, vocabulary.of(goal.contract()))));
    }

    private void writeFromLeaves(List<Goal> goals) {
        if (goals.isEmpty()) {
            return;
        }
        Elements built = new Elements(vocabulary);
        layer.components()
                .forEach(part -> built.assume(vocabulary.part(part), TypeWriter.made(layer, vocabulary, part)));
        String parts = layer.components().stream()
                .map(part -> TypeWriter.keeping(layer, vocabulary, part))
                .collect(Collectors.joining("\n"));
        script.line("");
        script.comment("The same, from nothing but the contracts of the leaves and the way in which all is built.");
        built.writeContext(script, () -> {
            for (Goal goal : goals) {
                script.line("");
                script.writeFor(goal.name(), null);
                script.line("theorem " + Identifiers.outside(vocabulary.fromLeaves(goal)) + ":\n\""
                        + new Formulas(vocabulary).rule(goal.contract()) + '"');
                script.line("  by (fact " + vocabulary.outside(goal.contract()) + " [OF " + parts + "])");
                script.writeFor(null, null);
            }
        });
    }

    private void write(Goal goal, String fact) {
        script.line("");
        if (proofs.isProved(goal.contract())) {
            script.inLargeContext(large);
            new TheoremWriter(script, vocabulary, solver, goal).write(proofs.of(goal.contract()));
            theorems.add(new Theory.Theorem(goal.name(), LocaleWriter.NAME + "." + fact));
        } else {
            script.comment("Left out, because it is not proved: " + vocabulary.of(goal.contract()));
        }
    }
}
