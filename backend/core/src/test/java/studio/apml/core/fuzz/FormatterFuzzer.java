package studio.apml.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.Formatter;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostics;

/** Formatting keeps every comment, the meaning and the verdicts, and a second run changes nothing. */
public final class FormatterFuzzer {
    private FormatterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = Mutations.readable(new Input(bytes));
        try {
            check(text);
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError("In this model:\n" + text, failure);
        }
    }

    private static void check(String text) {
        Diagnostics found = new Diagnostics();
        Optional<String> result = Formatter.format(text, found);
        assertThat(result.isEmpty()).isEqualTo(found.failed());
        if (result.isEmpty()) {
            return;
        }
        String formatted = result.get();
        assertThat(Formatter.format(formatted, new Diagnostics()).orElseThrow()).isEqualTo(formatted);
        assertThat(Samples.comments(formatted)).isEqualTo(Samples.comments(text));
        Analysis before = Input.analyse(text);
        Analysis after = Input.analyse(formatted);
        assertThat(meaning(after.architecture())).isEqualTo(meaning(before.architecture()));
        assertSameVerdicts(before, after);
        assertThat(after.hasError()).isEqualTo(before.hasError());
    }

    /** Whether the solver reaches its limit may depend on the names and their order. */
    static void assertSameVerdicts(Analysis before, Analysis after) {
        List<Verdict> was = before.outcomes().stream().map(Outcome::verdict).toList();
        List<Verdict> is = after.outcomes().stream().map(Outcome::verdict).toList();
        if (!was.contains(Verdict.UNKNOWN) && !is.contains(Verdict.UNKNOWN)) {
            assertThat(is).isEqualTo(was);
        }
    }

    private static List<String> meaning(Architecture architecture) {
        List<String> facts = new ArrayList<>(connections(architecture));
        for (DataType type : architecture.dataTypes()) {
            type.sorts().forEach(sort -> facts.add(sort + " " + sort.values()));
            type.symbols().forEach(symbol -> facts.add(symbol + " " + symbol.arguments() + symbol.result()));
            type.axioms().forEach(axiom -> facts.add(axiom + " " + said(axiom.formula())));
        }
        for (Component component : architecture.components()) {
            component.ports().forEach(port -> facts.add(port + " " + port.input() + " " + port.sort()));
            component.contracts().forEach(contract -> facts.add(said(contract)));
        }
        for (Goal goal : architecture.goals()) {
            facts.add(said(goal.contract()));
            Stream.ofNullable(goal.proof())
                    .flatMap(Proof::blocks)
                    .flatMap(block -> block.steps().stream())
                    .forEach(step -> facts.add(said(step.claim())
                            + step.rationale().text()
                            + step.references().stream()
                                    .map(one -> one.claim()
                                            + one.connections().stream()
                                                    .map(Connection::input)
                                                    .toList()
                                                    .toString())
                                    .toList()));
        }
        return facts;
    }

    static List<String> connections(Architecture architecture) {
        return architecture.connections().stream()
                .map(connection -> connection.output() + " feeds " + connection.input())
                .sorted()
                .toList();
    }

    private static String said(Contract contract) {
        return contract + " " + contract.either() + contract.faulty() + contract.variables() + contract.duration()
                + contract.triggers().stream().map(FormatterFuzzer::said).toList()
                + contract.states().stream().map(FormatterFuzzer::said).toList();
    }

    private static String said(Claim claim) {
        return claim + " " + claim.when() + " " + said(claim.state());
    }

    private static String said(Term formula) {
        return formula instanceof Term.Broken ? "?" : Notation.SOURCE.formula(formula);
    }
}
