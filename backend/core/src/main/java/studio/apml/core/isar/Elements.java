package studio.apml.core.isar;

import static studio.apml.core.isar.Vocabulary.START;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Port;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;

/** Collects what a locale or a context fixes and assumes. */
final class Elements {
    private final Vocabulary vocabulary;
    private final List<String> parameters = new ArrayList<>();
    private final List<String> bounds = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    Elements(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    List<String> parameters() {
        return parameters;
    }

    List<String> assumptions() {
        return assumptions;
    }

    void fix(Symbol symbol) {
        Identifiers scope = vocabulary.localTerms();
        List<Term.Variable> arguments = symbol.arguments().stream()
                .map(sort -> new Term.Variable(scope.fresh("x"), sort))
                .toList();
        parameters.add(vocabulary.declaration(symbol));
        Formulas formulas = new Formulas(vocabulary);
        String all = arguments.stream().map(formulas::name).collect(Collectors.joining(" "));
        for (Term bound : Formulas.boundsOn(new Term.Call(symbol, List.copyOf(arguments)))) {
            bounds.add('"' + (all.isEmpty() ? "" : "⋀" + all + ". ") + formulas.term(bound) + '"');
        }
    }

    void fix(Port port) {
        if (port.sort().isBroken()) {
            omissions.add("the port " + vocabulary.of(port));
            return;
        }
        parameters.add(vocabulary.declaration(port));
        Formulas.boundsOn(new Term.Read(port, 0)).forEach(bound -> bounds.add(always(bound)));
    }

    /** One parameter both stands for the division and gives the locale its type of reals. */
    void fixReals() {
        parameters.add("quotient :: \"'r::linordered_field ⇒ 'r ⇒ 'r\"");
        assumptions.add("quotient: \"⋀x y. y ≠ 0 ⟹ quotient x y * y = x\"");
    }

    /** That all which is fixed so far has values within its sort. */
    void assumeBounds(String name) {
        if (!bounds.isEmpty()) {
            assumptions.add(name + ":\n" + String.join("\n", bounds));
        }
    }

    void assume(Axiom axiom) {
        assume(vocabulary.outside(axiom), new Formulas(vocabulary).rule(axiom));
    }

    void assume(String name, String statement) {
        assumptions.add(name + ": \"" + statement + "\"");
    }

    void assume(Component component) {
        for (Contract contract : component.contracts()) {
            if (contract.faulty()) {
                omissions.add("the contract " + vocabulary.of(contract));
            } else if (contract.either() == null) {
                assume(contract);
            }
        }
        component.eithers().forEach(this::assume);
    }

    void assume(Contract contract) {
        assumptions.add(vocabulary.outside(contract) + ":"
                + contract.description().map(text -> " " + Script.remark(text)).orElse("") + "\n\""
                + new Formulas(vocabulary).rule(contract) + "\"");
    }

    private void assume(Either either) {
        if (either.faulty()) {
            omissions.add("the choice " + vocabulary.of(either.id()));
        } else {
            assumptions.add(vocabulary.outside(either.id()) + ":\n\"" + Formulas.choice(vocabulary, either) + "\"");
        }
    }

    void assume(Connection connection) {
        assumptions.add(vocabulary.outside(connection) + ": " + always(Typing.typed(connection.at(0))));
    }

    private String always(Term state) {
        return "\"⋀" + START + ". " + new Formulas(vocabulary).term(state) + '"';
    }

    void note(String name, String fact) {
        notes.add(name + " = " + fact);
    }

    void writeOmissions(Script script) {
        omissions.forEach(what -> script.comment("Left out, because it has an error: " + what));
    }

    void write(Script script) {
        write(script, "fixes", parameters);
        write(script, "assumes", assumptions);
        write(script, "notes", notes);
    }

    static void write(Script script, String keyword, List<String> elements) {
        script.indented(() -> {
            for (int i = 0; i < elements.size(); i++) {
                script.line((i == 0 ? keyword : "  and") + " " + elements.get(i));
            }
        });
    }

    /** A context, unlike a locale, has no predicate, so it costs little however much it assumes. */
    void writeContext(Script script, Runnable content) {
        writeOmissions(script);
        script.line("context");
        write(script);
        script.line("begin");
        content.run();
        script.line("");
        script.line("end");
    }
}
