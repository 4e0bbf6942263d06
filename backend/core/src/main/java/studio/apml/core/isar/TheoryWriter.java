package studio.apml.core.isar;

import static studio.apml.core.isar.Identifiers.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;

/** Writes a model as a theory: its sorts as types, all else in one locale, and in that a theorem for each proof. */
final class TheoryWriter {
    private static final int MAX_NAME_LENGTH = 60;

    private final Architecture pattern;
    private final Proofs proofs;
    private final Solver solver;
    private final Forms forms;
    private final boolean meanwhile;
    private final Vocabulary vocabulary;
    private final Script content = new Script();
    private final List<Theory.Theorem> theorems = new ArrayList<>();

    TheoryWriter(Architecture pattern, Map<Contract, Derivation> proved, Solver solver) {
        this.pattern = pattern;
        this.proofs = new Proofs(pattern, proved);
        this.solver = solver;
        this.forms = Forms.of(pattern, proved.values());
        this.meanwhile = forms.meanwhile() || proved.keySet().stream().anyMatch(Formulas::hasMeanwhile);
        this.vocabulary = new Vocabulary(pattern, forms);
    }

    Theory write() {
        // The prefix keeps it apart from the theories of Main.
        String name = "APML_"
                + plain(pattern.name().isEmpty() ? "Model" : pattern.name()).replace("'", "");
        name = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)).replaceFirst("_+$", "");
        writeContent();
        Script script = new Script();
        script.comment("Written by APML Studio. A port is a function from time to values; contracts, connections and\n"
                + (forms.basic()
                        ? "axioms are the assumptions of a locale; each proved contract is a theorem in it."
                        : "axioms are assumptions; each proved contract is a theorem under those of its layer."));
        script.line("");
        script.line("theory " + name);
        script.line("  imports Main");
        script.line("begin");
        Rules.write(script, meanwhile);
        if (!forms.basic()) {
            Rules.writeForData(script, content.text());
        }
        script.add(content);
        script.line("");
        script.line("end");
        return new Theory(name, script.text(), theorems, script.origins());
    }

    private void writeContent() {
        DataWriter data = new DataWriter(content, vocabulary, pattern);
        data.writeSorts();
        content.line("");
        Vocabulary inside = vocabulary.inside(pattern);
        LayerWriter top = new LayerWriter(content, inside, proofs, solver, pattern);
        if (forms.basic()) {
            new LocaleWriter(content, inside, pattern).write();
            top.writeGoals();
        } else if (forms.layers()) {
            data.openLocale(forms.reals());
            writeTypes();
            top.writeAsPattern();
        } else {
            data.openLocale(forms.reals());
            top.writeAlone();
        }
        theorems.addAll(top.theorems());
        content.line("");
        content.line("end");
    }

    /** Each after the types of its parts. */
    private void writeTypes() {
        Set<String> leaves = new HashSet<>();
        for (Architecture layer : pattern.layers()) {
            for (Component part : layer.components()) {
                if (TypeWriter.isLeaf(layer, part) && leaves.add(part.type())) {
                    type(part.type()).writeKeeps();
                }
            }
            if (!layer.isRoot()) {
                LayerWriter writer = new LayerWriter(content, vocabulary.inside(layer), proofs, solver, layer);
                writer.writeAsType(type(layer.id()));
                theorems.addAll(writer.theorems());
            }
        }
    }

    private TypeWriter type(String name) {
        return new TypeWriter(content, vocabulary, proofs, pattern.type(name).orElseThrow());
    }
}
