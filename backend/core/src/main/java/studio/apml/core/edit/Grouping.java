package studio.apml.core.edit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/**
 * Makes a subsystem of components. The result is checked like any model, and is refused unless each goal says what it said
 * and is as well proved as before.
 */
final class Grouping {
    private final Draft draft;
    private final Architecture layer;
    private final Set<String> members;
    private final Word type;
    private final Word name;
    private final List<Outcome> outcomes;

    /** The goals whose steps could not be taken together. */
    private final Set<String> stepwise = new HashSet<>();

    private Grouping(Draft draft, Architecture layer, Edit.Group edit) {
        this.draft = draft;
        this.layer = layer;
        members = new LinkedHashSet<>(edit.components());
        type = Typed.name(edit.type());
        name = Typed.name(edit.name());
        outcomes = draft.original.outcomes().stream()
                .filter(outcome -> outcome.layer().id().equals(layer.id()))
                .toList();
    }

    static void group(Draft draft, Edit.Group edit) {
        Architecture layer = draft.original
                .architecture()
                .layer(edit.layer())
                .orElseThrow(() -> new Unwritable("There is no subsystem named " + Spelling.shortened(edit.layer())));
        Grouping grouping = new Grouping(draft, layer, edit);
        grouping.refuseWhatCannotWork();
        grouping.search();
    }

    private void refuseWhatCannotWork() {
        if (members.isEmpty()) {
            throw new Unwritable("Select the components that the subsystem is to have");
        }
        for (String member : members) {
            if (layer.component(member).isEmpty()) {
                throw new Unwritable("There is no component named " + Spelling.shortened(member));
            }
        }
        if (layer.type(type.text()).isPresent()) {
            throw new Unwritable("There is already a type named " + type);
        }
        if (layer.component(name.text()).isPresent() && !members.contains(name.text())) {
            throw new Unwritable("There is already a component named " + name);
        }
        // What has an error of names or sorts has no meaning that could be kept.
        Diagnostics found = new Diagnostics();
        Architecture.resolve(draft.tree(), found);
        found.list().stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw new Unwritable("Mend the error in line "
                    + new Lines(draft.text()).line(error.span().start()) + " of the text first: " + error.message());
        });
    }

    private void search() {
        while (true) {
            Map<String, String> faults = attempt(false);
            if (faults.isEmpty() || attempt(true).isEmpty()) {
                return;
            }
            if (!stepwise.addAll(faults.keySet())) {
                throw new Unwritable("These components cannot be grouped. "
                        + faults.values().iterator().next());
            }
        }
    }

    /** What has become worse, by goal. */
    private Map<String, String> attempt(boolean mapped) {
        draft.restart();
        GroupBorder border = new GroupBorder(layer, members, name.text());
        GroupContracts contracts = new GroupContracts(border, Transcriber.of(layer), mapped);
        for (Outcome outcome : outcomes) {
            new GroupedProof(draft, border, contracts, outcome).write(stepwise.contains(outcome.name()));
        }
        new GroupedStructure(draft, layer, border).write(type, contracts.all());
        Analysis after = Analysis.of(draft.text());
        Map<String, String> faults = new LinkedHashMap<>();
        for (ContractPart.Contract contract : contracts.all()) {
            String id = type + "." + contract.name();
            if (after.outcome(id).orElseThrow().verdict() != Verdict.PROVED) {
                for (String user : contracts.usersOf(contract.name().text())) {
                    faults.put(
                            user,
                            Extraction.reason(after, id, null, "What " + user + " needs of them would not be proved"));
                }
            }
        }
        for (Outcome before : outcomes) {
            Outcome now = after.outcome(before.name()).orElseThrow();
            if (!statement(before.contract(), border::outside).equals(statement(now.contract(), state -> state))) {
                faults.put(
                        before.name(), before.name() + " would mean something else; choose another name than " + name);
            } else if (isWorse(now, before)) {
                faults.putIfAbsent(
                        before.name(),
                        Extraction.reason(
                                after, before.name(), null, "The proof of " + before.name() + " would break"));
            }
        }
        return faults;
    }

    private static List<String> statement(Contract contract, UnaryOperator<Term> moved) {
        return contract.states().stream()
                .map(state -> Notation.SOURCE.formula(moved.apply(state)).replace(" = true", ""))
                .toList();
    }

    private static boolean isWorse(Outcome now, Outcome before) {
        Set<String> invalid = invalidSteps(before);
        return now.goal().faulty()
                || (before.verdict() == Verdict.PROVED && now.verdict() != Verdict.PROVED)
                || now.gaps().size() > before.gaps().size()
                || !invalid.containsAll(invalidSteps(now));
    }

    private static Set<String> invalidSteps(Outcome outcome) {
        return outcome.steps().stream()
                .filter(checked -> checked.status() != CheckedStep.Status.VALID)
                .map(checked -> checked.step().id())
                .collect(Collectors.toSet());
    }
}
