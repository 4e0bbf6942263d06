package studio.apml.core.isar;

import static studio.apml.core.isar.Vocabulary.START;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;

/** Writes an architecture as a locale: symbols and ports are its parameters, and all that is said of them it assumes. */
final class LocaleWriter {
    static final String NAME = "architecture";

    /** Parameters times assumptions. Isabelle's time for a locale grows with that, to minutes at 300 components. */
    private static final long LARGE = 30_000;

    private static final int ASSUMPTIONS_PER_PART = 25;

    private final Script script;
    private final Vocabulary vocabulary;
    private final List<String> parameters = new ArrayList<>();
    private final List<String> naturals = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    LocaleWriter(Script script, Vocabulary vocabulary, Architecture architecture) {
        this.script = script;
        this.vocabulary = vocabulary;
        architecture.dataTypes().forEach(type -> type.symbols().forEach(this::fix));
        architecture.components().forEach(component -> component.ports().forEach(this::fix));
        if (!naturals.isEmpty()) {
            assumptions.add("natural:\n" + String.join("\n", naturals));
        }
        architecture.axioms().forEach(this::assume);
        architecture.components().forEach(this::assume);
        architecture.connections().forEach(this::assume);
    }

    void write() {
        omissions.forEach(what -> script.comment("Left out, because it has an error: " + what));
        if ((long) parameters.size() * assumptions.size() > LARGE) {
            writeInParts();
        } else {
            script.line("locale " + NAME + (parameters.isEmpty() && assumptions.isEmpty() ? "" : " ="));
            elements("fixes", parameters);
            elements("assumes", assumptions);
        }
        script.line("begin");
    }

    /** A constant of which nothing is said is as arbitrary as a parameter. */
    private void writeInParts() {
        script.comment(
                "The architecture is large, so its ports are unspecified constants and its locale comes in parts.");
        script.line("consts");
        script.indented(() -> parameters.forEach(script::line));
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < assumptions.size(); from += ASSUMPTIONS_PER_PART) {
            parts.add(NAME + "_part" + (parts.size() + 1));
            script.line("");
            script.line("locale " + parts.get(parts.size() - 1) + " =");
            elements("assumes", assumptions.subList(from, Math.min(assumptions.size(), from + ASSUMPTIONS_PER_PART)));
        }
        script.line("");
        script.line("locale " + NAME + " =\n" + String.join(" +\n", parts));
    }

    private void elements(String keyword, List<String> elements) {
        script.indented(() -> {
            for (int i = 0; i < elements.size(); i++) {
                script.line((i == 0 ? keyword : "  and") + " " + elements.get(i));
            }
        });
    }

    private void fix(Symbol symbol) {
        StringBuilder type = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        Identifiers scope = vocabulary.localTerms();
        for (Sort sort : symbol.arguments()) {
            type.append(vocabulary.type(sort)).append(" ⇒ ");
            arguments.add(scope.fresh("x"));
        }
        fix(symbol, type.toString(), arguments, symbol.result());
    }

    private void fix(Port port) {
        if (port.sort().isBroken()) {
            omissions.add("the port " + vocabulary.of(port));
        } else {
            fix(port, "nat ⇒ ", List.of(START), port.sort());
        }
    }

    private void fix(Object function, String domain, List<String> arguments, Sort result) {
        parameters.add(vocabulary.outside(function) + " :: \"" + domain + vocabulary.type(result) + "\"");
        if (result.equals(Sort.NAT)) {
            String all = String.join(" ", arguments);
            naturals.add('"'
                    + (all.isEmpty() ? "" : "⋀" + all + ". ")
                    + ("0 ≤ " + vocabulary.of(function) + " " + all).strip()
                    + '"');
        }
    }

    private void assume(Axiom axiom) {
        assumptions.add(vocabulary.outside(axiom) + ": \"" + new Formulas(vocabulary).rule(axiom) + "\"");
    }

    private void assume(Component component) {
        for (Contract contract : component.contracts()) {
            if (contract.faulty()) {
                omissions.add("the contract " + vocabulary.of(contract));
            } else if (contract.either() == null) {
                assumptions.add(
                        vocabulary.outside(contract) + ":\n\"" + new Formulas(vocabulary).rule(contract) + "\"");
            }
        }
        component.eithers().forEach(this::assume);
    }

    private void assume(Either either) {
        if (either.faulty()) {
            omissions.add("the choice " + vocabulary.of(either.id()));
            return;
        }
        String alternatives = either.alternatives().stream()
                .map(alternative -> new Formulas(vocabulary).closed(alternative))
                .collect(Collectors.joining(" ∨\n "));
        assumptions.add(vocabulary.outside(either.id()) + ":\n\"" + alternatives + "\"");
    }

    private void assume(Connection connection) {
        assumptions.add(vocabulary.outside(connection) + ": \"⋀" + START + ". "
                + new Formulas(vocabulary).term(connection.at(0)) + "\"");
    }
}
