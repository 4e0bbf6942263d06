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
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Writes terms in Isabelle's notation, within one scope of variables. Brackets follow the tree exactly, so a rule's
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
                .filter(variable -> variable.sort().equals(Sort.NAT))
                .map(Formulas::notNegative)
                .toList();
    }

    /** What must be shown to use a contract: its triggers, then that its {@code nat} variables are not negative. */
    static List<Term> premisesOf(Contract contract, int start) {
        List<Term> premises = new ArrayList<>(contract.triggersFrom(start));
        premises.addAll(guards(variablesOf(contract)));
        return premises;
    }

    String name(Term.Variable variable) {
        return variables.computeIfAbsent(variable, unnamed -> scope.fresh(unnamed.name()));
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
        List<Term.Variable> bound = occurring(axiom.variables(), List.of(axiom.formula()));
        return rule(bound.stream().map(this::typed).toList(), guards(bound), broken(axiom.formula()));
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

    private List<String> binders(Contract contract) {
        List<String> binders = new ArrayList<>(mentionsTime(contract) ? List.of(START) : List.of());
        variablesOf(contract).forEach(variable -> binders.add(typed(variable)));
        return binders;
    }

    private String typed(Term.Variable variable) {
        return "(" + name(variable) + " :: " + vocabulary.type(variable.sort()) + ")";
    }

    /** The guarantee, and the in-between condition if there is one. */
    String promise(Contract contract) {
        Term guarantee = contract.guarantee().at(contract.duration());
        return hasMeanwhile(contract)
                ? write(guarantee, 36, false) + " ∧ (" + meanwhile(contract, contract.duration() - 1) + ")"
                : broken(guarantee);
    }

    /** That the in-between condition holds from its first time up to {@code last}. */
    String meanwhile(Contract contract, int last) {
        int first = contract.firstPromise();
        return "∀" + OFFSET + " ∈ {" + first + ".." + last + " :: nat}. "
                + write(contract.promiseAfter(first), 0, true);
    }

    /** @param atOffset whether ports are read at the bound time of an in-between condition */
    private String write(Term term, int context, boolean atOffset) {
        if (term instanceof Term.Compound compound) {
            int priority = priority(compound.operator());
            return bracket(compound(compound, priority, atOffset), priority, context);
        }
        if (term instanceof Term.Read read) {
            String time = atOffset ? START + " + " + OFFSET : time(read.time());
            String argument = time.equals(START) ? time : "(" + time + ")";
            return bracket(vocabulary.of(read.port()) + " " + argument, APPLICATION, context);
        }
        if (term instanceof Term.Call call) {
            StringBuilder text = new StringBuilder(vocabulary.of(call.symbol()));
            call.operands().forEach(operand -> text.append(' ').append(write(operand, ATOM, atOffset)));
            return bracket(text.toString(), call.operands().isEmpty() ? ATOM : APPLICATION, context);
        }
        if (term instanceof Term.Numeral numeral) {
            return bracket(numeral.value().toString(), numeral.value().signum() < 0 ? 80 : ATOM, context);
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
            parts.add(write(operands.get(i), associates ? priority : priority + 1, atOffset));
        }
        // With nothing but numerals on both sides, Isabelle could not know that they are integers.
        if (operator.isComparison() && operands.stream().allMatch(Formulas::isGroundNumber)) {
            parts.set(0, "(" + parts.get(0) + " :: int)");
        }
        return String.join(" " + symbol(operator) + " ", parts);
    }

    private static boolean isGroundNumber(Term term) {
        return term.sort().isNumeric()
                && !term.has(part -> !(part instanceof Term.Numeral || part instanceof Term.Compound));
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
            case IFF -> 24;
            case IF -> 10;
            case ABS, MIN, MAX -> 1000;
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
