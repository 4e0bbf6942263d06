package studio.apml.core.isar;

import static studio.apml.core.isar.Vocabulary.OFFSET;
import static studio.apml.core.isar.Vocabulary.START;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Writes {@linkplain Typing typed} terms in Isabelle's notation, within one scope of variables. Brackets follow the tree exactly, so a rule's
 * statement with terms put for its variables is the very term that is written for that instance.
 */
final class Formulas {
    private static final int APPLICATION = 999;
    private static final int ATOM = 1000;
    private static final int WIDTH = 90;

    private final Vocabulary vocabulary;
    private final Identifiers scope;
    private final Map<Term.Variable, String> variables = new HashMap<>();

    Formulas(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.scope = vocabulary.localTerms();
    }

    static String time(int offset) {
        return offset == 0 ? START : START + " + " + offset;
    }

    /** The contract's variables that it speaks of. The others say nothing, since no sort is empty. */
    static List<Term.Variable> variablesOf(Contract contract) {
        return occurring(contract.variables(), stated(contract));
    }

    static List<Term.Variable> occurring(List<Term.Variable> declared, List<Term> formulas) {
        return declared.stream()
                .filter(Term.all(formulas).find(Term.Variable.class)::contains)
                .toList();
    }

    static boolean mentionsTime(Contract contract) {
        return stated(contract).stream().anyMatch(Term::readsPorts);
    }

    private static List<Term> stated(Contract contract) {
        List<Term> states = contract.states();
        return contract.meanwhile() == null || hasMeanwhile(contract) ? states : states.subList(0, states.size() - 1);
    }

    /** Whether there is an in-between condition, and a time at which it applies. */
    static boolean hasMeanwhile(Contract contract) {
        return contract.firstPromise() < contract.duration();
    }

    static Term notNegative(Term term) {
        return Term.of(Operator.AT_MOST, Term.numeral(0), term);
    }

    static List<Term> guards(List<Term.Variable> variables) {
        return variables.stream()
                .flatMap(variable -> boundsOn(variable).stream())
                .toList();
    }

    /** That a value is within the bounds of its sort, and of its fields. */
    static List<Term> boundsOn(Term value) {
        return value.sort().conditionsOn(value).stream()
                .map(bound -> bound.is(Operator.AT_LEAST)
                        ? Term.of(
                                Operator.AT_MOST,
                                bound.operands().get(1),
                                bound.operands().get(0))
                        : bound)
                .toList();
    }

    /** An axiom stands before the definitions, so they are written out in it. */
    static Term statement(Axiom axiom) {
        return Typing.unfolded(Typing.typed(axiom.formula()));
    }

    /** That one of the alternatives is kept. */
    static String choice(Vocabulary vocabulary, Either either) {
        return either.alternatives().stream()
                .map(alternative -> new Formulas(vocabulary).closed(alternative))
                .collect(Collectors.joining(" ∨\n "));
    }

    /** What must be shown to use a contract: its triggers, then that its variables are within their bounds. */
    static List<Term> premisesOf(Contract contract, int start) {
        List<Term> premises = new ArrayList<>(
                contract.triggersFrom(start).stream().map(Typing::typed).toList());
        premises.addAll(guards(variablesOf(contract)));
        return premises;
    }

    String name(Term.Variable variable) {
        return variables.computeIfAbsent(variable, unnamed -> scope.fresh(unnamed.name()));
    }

    String declaration(Term.Variable variable) {
        return Identifiers.outside(name(variable)) + " :: " + vocabulary.typeOutside(variable.sort());
    }

    String term(Term term) {
        return write(term, 0, false);
    }

    /** In quotes, and with a line for each conjunct if it is long. */
    String quoted(Term formula) {
        return '"' + broken(formula) + '"';
    }

    private String broken(Term formula) {
        String line = term(formula);
        if (line.length() <= WIDTH || !formula.is(Operator.AND)) {
            return line;
        }
        return formula.operands().stream().map(part -> write(part, 36, false)).collect(Collectors.joining(" ∧\n "));
    }

    String quotedRule(List<Term> premises, Term conclusion) {
        return '"' + rule(List.of(), premises, broken(conclusion)) + '"';
    }

    /** A contract as a rule, for all start times and all values of its variables. */
    String rule(Contract contract) {
        return rule(binders(contract), premisesOf(contract, 0), promise(contract));
    }

    String rule(Axiom axiom) {
        List<Term.Variable> bound = occurring(axiom.variables(), List.of(statement(axiom)));
        return rule(bound.stream().map(this::typed).toList(), guards(bound), broken(statement(axiom)));
    }

    private String rule(List<String> binders, List<Term> premises, String conclusion) {
        List<String> parts = new ArrayList<>();
        premises.forEach(premise -> parts.add(broken(premise) + " ⟹"));
        parts.add(conclusion);
        if (!binders.isEmpty()) {
            parts.add(0, "⋀" + String.join(" ", binders) + ".");
        }
        String line = String.join(" ", parts);
        return line.length() <= WIDTH ? line : String.join("\n ", parts);
    }

    /** The same as {@link #rule(Contract)}, as a formula that can stand in a disjunction. */
    String closed(Contract contract) {
        List<String> binders = binders(contract);
        StringBuilder text = new StringBuilder(binders.isEmpty() ? "(" : "(∀" + String.join(" ", binders) + ". ");
        premisesOf(contract, 0)
                .forEach(premise -> text.append(write(premise, 26, false)).append(" ⟶ "));
        return text + promise(contract) + ")";
    }

    List<String> binders(Contract contract) {
        List<String> binders = new ArrayList<>(mentionsTime(contract) ? List.of(START) : List.of());
        variablesOf(contract).forEach(variable -> binders.add(typed(variable)));
        return binders;
    }

    private String typed(Term.Variable variable) {
        return "(" + name(variable) + " :: " + vocabulary.type(variable.sort()) + ")";
    }

    /** The guarantee, and the in-between condition if there is one. */
    String promise(Contract contract) {
        Term guarantee = Typing.typed(contract.guarantee().at(contract.duration()));
        return hasMeanwhile(contract)
                ? write(guarantee, 36, false) + " ∧ (" + meanwhile(contract, contract.duration() - 1) + ")"
                : broken(guarantee);
    }

    /** That the in-between condition holds from its first time up to {@code last}. */
    String meanwhile(Contract contract, int last) {
        int first = contract.firstPromise();
        return "∀" + OFFSET + " ∈ {" + first + ".." + last + " :: nat}. "
                + write(Typing.typed(contract.promiseAfter(first)), 0, true);
    }

    /** @param atOffset whether ports are read at the bound time of an in-between condition */
    private String write(Term term, int context, boolean atOffset) {
        if (term.is(Operator.IF)) {
            List<String> parts = term.operands().stream()
                    .map(part -> write(part, 11, atOffset))
                    .toList();
            return "(if " + parts.get(0) + " then " + parts.get(1) + " else " + parts.get(2) + ")";
        }
        if (term instanceof Term.Compound compound && !compound.operator().isFunction()) {
            int priority = priority(compound.operator());
            return bracket(compound(compound, priority, atOffset), priority, context);
        }
        if (term instanceof Term.Read read) {
            String time = atOffset ? START + " + " + OFFSET : time(read.time());
            String argument = time.equals(START) ? time : "(" + time + ")";
            return bracket(vocabulary.of(read.port()) + " " + argument, APPLICATION, context);
        }
        if (term instanceof Term.Call || term instanceof Term.Defined || Abstraction.isBuiltIn(term)) {
            String text = application(term, atOffset);
            return bracket(text, text.contains(" ") ? APPLICATION : ATOM, context);
        }
        Fraction numeral = Fraction.of(term);
        if (numeral != null) {
            return bracket(numeral.numerator().toString(), numeral.signum() < 0 ? 80 : ATOM, context);
        }
        if (term instanceof Term.Truth truth) {
            return truth.value() ? "True" : "False";
        }
        if (term instanceof Term.Variable variable) {
            return variable.equals(Apply.any(variable.sort()))
                    ? "(undefined :: " + vocabulary.type(variable.sort()) + ")"
                    : name(variable);
        }
        return vocabulary.of(term);
    }

    private String compound(Term.Compound compound, int priority, boolean atOffset) {
        Operator operator = compound.operator();
        List<Term> operands = compound.operands();
        if (operands.size() == 1) {
            return symbol(operator) + " "
                    + write(operands.get(0), operator == Operator.NOT ? APPLICATION : 81, atOffset);
        }
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            boolean associates = operator.isArithmetic() ? i == 0 : operator == Operator.IMPLIES && i == 1;
            parts.add(write(operands.get(i), associates ? priority : Math.max(26, priority + 1), atOffset));
        }
        // With nothing but numerals on both sides, Isabelle could not know their type.
        if (operator.isComparison() && operands.stream().noneMatch(this::showsType)) {
            parts.set(0, annotated(parts.get(0), operands.get(0)));
        }
        return String.join(" " + symbol(operator) + " ", parts);
    }

    private String application(Term term, boolean atOffset) {
        StringBuilder text = new StringBuilder(function(term));
        // Nothing outside tells the type of the reals in the operands if the result has none.
        boolean open = (term instanceof Term.Field || term instanceof Term.Defined)
                && !Typing.holdsReals(term.sort())
                && !showsReals(term.operands());
        for (Term operand : term.operands()) {
            boolean annotate = open && Typing.holdsReals(operand.sort());
            text.append(' ')
                    .append(
                            annotate
                                    ? annotated(write(operand, 11, atOffset), operand)
                                    : write(operand, ATOM, atOffset));
        }
        return text.toString();
    }

    private String function(Term term) {
        if (term instanceof Term.Call call) {
            return vocabulary.of(call.symbol());
        }
        if (term instanceof Term.Defined defined) {
            return vocabulary.of(defined.definition())
                    + (vocabulary.hidesReals(defined.definition()) ? " TYPE('r)" : "");
        }
        if (term instanceof Term.Field field) {
            return vocabulary.selector(field.record().sort(), field.index());
        }
        return term instanceof Term.Compound compound
                ? symbol(compound.operator())
                : vocabulary.constructor(term.sort());
    }

    private String annotated(String text, Term term) {
        return "(" + text + " :: " + vocabulary.type(term.sort()) + ")";
    }

    /** Whether Isabelle can tell its type from the term alone. */
    private boolean showsType(Term term) {
        if (Fraction.of(term) != null || Typing.isCast(term)) {
            return false;
        }
        if (term instanceof Term.Compound compound && (compound.operator().isArithmetic() || term.is(Operator.IF))) {
            return term.operands().stream().skip(term.is(Operator.IF) ? 1 : 0).anyMatch(this::showsType);
        }
        return term.isUnknown() || !Typing.holdsReals(term.sort()) || showsReals(term.operands());
    }

    private boolean showsReals(List<Term> operands) {
        return operands.stream().anyMatch(operand -> Typing.holdsReals(operand.sort()) && showsType(operand));
    }

    private static String bracket(String text, int priority, int context) {
        return priority < context ? "(" + text + ")" : text;
    }

    private static int priority(Operator operator) {
        return switch (operator) {
            case IMPLIES -> 25;
            case OR -> 30;
            case AND -> 35;
            case NOT -> 40;
            case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> 50;
            case PLUS, MINUS -> 65;
            case TIMES, DIVIDE, DIV, MOD -> 70;
            // Isabelle gives it the priority of an implication. One less puts it in brackets there.
            case IFF -> 24;
            case IF, ABS, MIN, MAX -> APPLICATION;
            case NEGATIVE -> 80;
        };
    }

    private static String symbol(Operator operator) {
        return switch (operator) {
            case IMPLIES -> "⟶";
            case OR -> "∨";
            case AND -> "∧";
            case NOT -> "¬";
            case EQUAL -> "=";
            case UNEQUAL -> "≠";
            case LESS -> "<";
            case AT_MOST -> "≤";
            case GREATER -> ">";
            case AT_LEAST -> "≥";
            case PLUS -> "+";
            case MINUS, NEGATIVE -> "-";
            case TIMES -> "*";
            case IFF -> "⟷";
            case DIVIDE, DIV, MOD, IF, ABS, MIN, MAX -> operator.spelling();
        };
    }
}
