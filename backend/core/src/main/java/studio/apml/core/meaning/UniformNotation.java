package studio.apml.core.meaning;

import java.util.List;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Operator;

/** Writes terms in one habit, so that the spellings of one condition all come out the same. */
final class UniformNotation {
    private final Notation notation;
    private final Symbol.Form form;

    UniformNotation(Habit habit) {
        notation = new Notation(Notation.SOURCE.ports(), true, false, habit, name -> false);
        form = habit == Habit.BRACKETS ? Symbol.Form.SQUARE : Symbol.Form.ROUND;
    }

    String formula(Term formula) {
        return notation.formula(withOneTest(withOneForm(formula)));
    }

    String term(Term term) {
        return notation.term(withOneForm(term));
    }

    /** An operation takes its brackets from the habit of the whole model. The symbols made here are only written out. */
    private Term withOneForm(Term term) {
        return term.replace(part -> {
            if (!(part instanceof Term.Call call) || call.symbol().form() == Symbol.Form.BARE) {
                return null;
            }
            Symbol own = call.symbol();
            return new Term.Call(
                    new Symbol(own.dataType(), own.name(), own.arguments(), own.result(), own.span(), form),
                    call.operands().stream().map(this::withOneForm).toList());
        });
    }

    /** {@code p} is {@code [p = true]}, and {@code not p} is {@code [p = false]}. */
    private static Term withOneTest(Term formula) {
        List<Term> operands = formula.operands();
        if (formula.is(Operator.EQUAL) && isFlag(operands.get(0)) && operands.get(1) instanceof Term.Truth truth) {
            return truth.value() ? operands.get(0) : denial(operands.get(0));
        }
        if (!(formula instanceof Term.Compound compound && compound.operator().isConnective())) {
            return formula;
        }
        List<Term> uniform = operands.stream().map(UniformNotation::withOneTest).toList();
        return formula.is(Operator.NOT) && isFlag(uniform.get(0)) ? denial(uniform.get(0)) : formula.with(uniform);
    }

    private static Term denial(Term flag) {
        return flag instanceof Term.Call || flag instanceof Term.Defined
                ? Term.of(Operator.NOT, flag)
                : Term.of(Operator.EQUAL, flag, Term.FALSE);
    }

    private static boolean isFlag(Term term) {
        return !(term instanceof Term.Compound || term instanceof Term.Truth)
                && term.sort().equals(Sort.BOOL);
    }
}
