package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Equations;
import studio.apml.core.logic.Linear;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Word;

/** What the operations in a conflict would have to mean for it to go away, as an axiom. */
record MissingAxiom(Axiom axiom) {
    private static final int MOST_TRIES = 12;

    /** Empty if the conflict seems to be there whatever they mean. */
    static Optional<MissingAxiom> of(List<Conflicts.Demand> demands, int time, Reasoner reasoner) {
        Term needs = Term.all(demands.stream().map(Conflicts.Demand::triggers).toList());
        Term promises = Term.all(demands.stream().map(Conflicts.Demand::promise).toList());
        boolean sameMoment =
                demands.stream().map(Conflicts.Demand::start).distinct().count() == 1
                        || needs.reads().stream()
                                        .map(Term.Read::port)
                                        .distinct()
                                        .count()
                                == needs.reads().size();
        if (!sameMoment || !Term.of(Operator.AND, needs, promises).has(term -> term instanceof Term.Call)) {
            return Optional.empty();
        }
        return Stream.concat(metAt(promises, time), Stream.of(Term.FALSE))
                .map(met -> generalised(needs, met, reasoner))
                .filter(law -> law.formula().has(term -> term instanceof Term.Call) && spares(law, demands, reasoner))
                .findFirst()
                .map(MissingAxiom::new);
    }

    /** The promises, with each output set to one of the values that it is compared with. */
    private static Stream<Term> metAt(Term promises, int time) {
        List<Term> choices = List.of(promises);
        for (Term.Read output :
                promises.reads().stream().filter(read -> read.time() == time).toList()) {
            choices = choices.stream()
                    .flatMap(formula -> bounds(formula, output).map(value -> set(formula, output, value)))
                    .limit(MOST_TRIES)
                    .toList();
        }
        return choices.stream().filter(formula -> formula.reads().stream().noneMatch(read -> read.time() == time));
    }

    private static Stream<Term> bounds(Term formula, Term.Read output) {
        List<Term> values = new ArrayList<>();
        formula.visit(term -> {
            if (term instanceof Term.Compound comparison
                    && comparison.operator().isComparison()) {
                boolean exact = term.is(Operator.EQUAL) || term.is(Operator.AT_MOST) || term.is(Operator.AT_LEAST);
                boolean above =
                        term.is(Operator.GREATER) == term.operands().get(0).has(output::equals);
                Linear.solve(new Term.Compound(Operator.EQUAL, term.operands()), output)
                        .filter(value -> exact || value.sort().isNumeric())
                        .map(value ->
                                exact ? value : Term.of(above ? Operator.PLUS : Operator.MINUS, value, Term.numeral(1)))
                        .ifPresent(values::add);
            }
        });
        return values.stream();
    }

    private static Term set(Term formula, Term.Read output, Term value) {
        Term met = formula.substitute(Map.of(output, value));
        return value.fits(output.sort())
                ? met
                : Term.of(Operator.AND, met, Term.all(output.sort().conditionsOn(value)));
    }

    /** That the triggers imply the promises, for all inputs, without the parts that say nothing. */
    private static Axiom generalised(Term needs, Term met, Reasoner reasoner) {
        Equations inputs = new Equations(List.of(needs));
        List<Term> conditions = telling(inputs.resolve(needs), List.of(), reasoner);
        List<Term> results = met.equals(Term.FALSE) ? List.of() : telling(inputs.resolve(met), conditions, reasoner);
        Term law = results.isEmpty()
                ? Term.of(Operator.NOT, Term.all(conditions))
                : conditions.isEmpty()
                        ? Term.all(results)
                        : Term.of(Operator.IMPLIES, Term.all(conditions), Term.all(results));
        Map<Term, Term> variables = new LinkedHashMap<>();
        law.visit(term -> {
            if (term instanceof Term.Read || term instanceof Term.Variable) {
                variables.putIfAbsent(term, new Term.Variable("#" + variables.size(), term.sort()));
            }
        });
        Term general = law.substitute(variables);
        return new Axiom("", List.copyOf(general.find(Term.Variable.class)), general, Span.at(0));
    }

    private static List<Term> telling(Term formula, List<Term> known, Reasoner reasoner) {
        return formula.conjuncts().stream()
                .distinct()
                .filter(part -> !reasoner.implies(known, part))
                .toList();
    }

    /** An axiom that is false, or that keeps a contract from ever applying, is no help. */
    private static boolean spares(Axiom law, List<Conflicts.Demand> demands, Reasoner reasoner) {
        List<Axiom> laws = new ArrayList<>(reasoner.axiomsAbout(List.of(law.formula())));
        laws.add(law);
        return demands.stream()
                .noneMatch(demand ->
                        reasoner.solver().glance(new Query(List.of(demand.triggers()), laws)) == Answer.IMPOSSIBLE);
    }

    List<Symbol> symbols() {
        return axiom.formula().find(Term.Call.class).stream()
                .map(Term.Call::symbol)
                .distinct()
                .toList();
    }

    /** Adds it to the data type of its first operation, with names that nothing in the model has. */
    Diagnostic offeredIn(Diagnostic warning, Architecture architecture) {
        Tree tree = architecture.tree();
        Tokens tokens = tree.tokens();
        Set<String> taken =
                IntStream.range(0, tokens.count()).mapToObj(tokens::text).collect(Collectors.toSet());
        Map<Term, Term> named = new HashMap<>();
        List<Construct> items = new ArrayList<>();
        for (Term.Variable variable : axiom.variables()) {
            String name = Name.fresh(
                    variable.sort()
                            .name()
                            .substring(0, variable.sort().name().offsetByCodePoints(0, 1))
                            .toLowerCase(Locale.ROOT),
                    taken::contains);
            taken.add(name);
            Term.Variable renamed = new Term.Variable(name, variable.sort());
            named.put(variable, renamed);
            items.add(Transcriber.variable(renamed));
        }
        Term formula = axiom.formula().substitute(named);
        Symbol first = symbols().get(0);
        items.add(new DataPart.Axiom(
                new Word(Name.fresh(first.name() + "Law", taken::contains)),
                Transcriber.of(architecture).formula(formula)));
        Diagnostic noted = warning.withNote("there is no conflict if always " + Notation.PROSE.formula(formula));
        return tree.dataTypes().stream()
                .filter(type -> type.span().encloses(first.span())
                        && tokens.kind(tokens.indexFrom(type.span().end()) - 1) == Token.CLOSE_PAREN)
                .findFirst()
                .map(type -> {
                    int last = tokens.indexFrom(type.span().end()) - 2;
                    String gap = Lines.gapBefore(
                            tree.text(), type.sections().get(0).span().start());
                    return noted.withFix(
                            "add that as an axiom of " + type.name() + ", if it is true",
                            TextEdit.insert(tokens.end(last), gap + Printer.line(new Section(Heading.AXIOMS, items))));
                })
                .orElse(noted);
    }
}
