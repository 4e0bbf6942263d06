package studio.apml.server.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.assist.TypedCondition;
import studio.apml.core.edit.Edit;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Tree;

/** Gives the conditions that are typed into a form square brackets, if that is the model's habit. */
final class Bracketing {
    /** A form sends back the conditions that were not touched too, and those stay as they are. */
    private final Set<String> written;

    private Bracketing(Tree tree) {
        Stream<Expr> axioms = tree.dataTypes().stream()
                .flatMap(type -> type.axioms().stream())
                .map(Tree.Axiom::formula);
        written = Stream.concat(axioms, tree.allContracts().flatMap(Bracketing::conditions))
                .map(condition -> condition.span().in(tree.text()))
                .collect(Collectors.toSet());
    }

    private static Stream<Expr> conditions(Tree.Contract contract) {
        Stream<Expr> states = contract.blocks()
                .flatMap(block -> block.steps().stream())
                .filter(step -> step.introduces() == null)
                .map(Tree.Step::state);
        Stream<Expr> cases = contract.blocks()
                .flatMap(block -> Stream.ofNullable(block.split()))
                .flatMap(split -> split.cases().stream())
                .flatMap(one -> Stream.ofNullable(one.condition()));
        return Stream.concat(contract.formulas(), Stream.concat(states, cases));
    }

    static Edit inHabitOf(Tree tree, Edit edit) {
        return tree.habit() == Habit.BRACKETS ? new Bracketing(tree).of(edit) : edit;
    }

    private Edit of(Edit edit) {
        if (edit instanceof Edit.PutAxiom put) {
            return new Edit.PutAxiom(put.dataType(), put.name(), put.variables(), formula(put.formula()));
        }
        if (edit instanceof Edit.PutStep put) {
            return new Edit.PutStep(
                    put.contract(),
                    put.scope(),
                    put.label(),
                    put.from(),
                    put.to(),
                    formula(put.state()),
                    put.references(),
                    put.rationale(),
                    put.fromName(),
                    put.toName());
        }
        if (edit instanceof Edit.SplitOnCondition split) {
            List<Edit.Case> cases = split.cases().stream()
                    .map(one -> new Edit.Case(one.label(), formula(one.formula())))
                    .toList();
            return new Edit.SplitOnCondition(split.contract(), split.scope(), split.time(), split.references(), cases);
        }
        return edit instanceof Edit.PutContract put ? contract(put) : edit;
    }

    private Edit contract(Edit.PutContract put) {
        String meanwhile = put.meanwhile();
        return new Edit.PutContract(
                put.component(),
                put.name(),
                put.lemma(),
                put.either(),
                put.variables(),
                put.triggers().stream()
                        .map(one -> new Edit.Trigger(
                                one.label(),
                                formula(one.formula()),
                                one.from(),
                                one.to(),
                                one.fromName(),
                                one.toName()))
                        .toList(),
                formula(put.guarantee()),
                meanwhile == null ? null : formula(meanwhile),
                put.duration(),
                put.durationName(),
                put.description());
    }

    private String formula(String typed) {
        return written.contains(typed) ? typed : new TypedCondition(typed).formula();
    }
}
