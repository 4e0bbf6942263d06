package studio.apml.core.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Word;

/** Turns what is resolved into values for the printer. Every formula that we make up ourselves comes from here. */
public record Transcriber(Notation notation) {
    public static Transcriber of(Architecture architecture) {
        return new Transcriber(architecture.notation());
    }

    /** For a contract of a component, which names its ports without itself. */
    static Transcriber insideComponent(Habit habit) {
        return new Transcriber(new Notation(read -> read.port().name(), true, false, habit, name -> false));
    }

    public Formula formula(Term formula) {
        return Formula.transcribed(notation.formula(formula), outermostIn(notation.asWritten(formula)));
    }

    public Formula term(Term term) {
        return Formula.transcribed(notation.term(term), outermostIn(term));
    }

    private static @Nullable Operator outermostIn(Term term) {
        return term instanceof Term.Compound compound ? compound.operator() : null;
    }

    /** Each keeps its own words. There is at least one. */
    public Formula all(List<Formula> conjuncts) {
        return conjuncts.size() == 1
                ? conjuncts.get(0)
                : Formula.transcribed(
                        conjuncts.stream()
                                .map(one -> operand(one, Operator.AND))
                                .collect(Collectors.joining(and())),
                        Operator.AND);
    }

    public Formula not(Formula formula) {
        String sign = Operator.NOT.spelling(notation.habit());
        // Not everyone knows that it is looser than a comparison.
        Operator tightest = notation.habit() == Habit.BRACKETS ? Operator.NOT : Operator.PLUS;
        return Formula.transcribed(sign + (Name.isLegal(sign) ? " " : "") + operand(formula, tightest), Operator.NOT);
    }

    /** Adds conjuncts to the state that is written in this span, and leaves its words alone. */
    public List<TextEdit> strengthening(Span span, Term state, List<Term> conjuncts) {
        String more = conjuncts.stream()
                .map(part -> and() + operand(formula(part), Operator.AND))
                .collect(Collectors.joining());
        Operator outermost = outermostIn(state);
        return outermost != null && outermost.precedence() < Operator.AND.precedence()
                ? List.of(TextEdit.insert(span.start(), "("), TextEdit.insert(span.end(), ")" + more))
                : List.of(TextEdit.insert(span.end(), more));
    }

    private String and() {
        return " " + Operator.AND.spelling(notation.habit()) + " ";
    }

    private static String operand(Formula formula, Operator of) {
        return formula.isLooserThan(of) ? "(" + formula + ")" : formula.toString();
    }

    /** Its sort is not broken. */
    public static DataPart.Variable variable(Term.Variable variable) {
        return new DataPart.Variable(
                new Word(variable.name()), DottedName.of(variable.sort().toString()));
    }

    public static DottedName port(Port port) {
        return DottedName.of(port.toString());
    }

    public static StructurePart.Pair pair(Connection connection) {
        return new StructurePart.Pair(port(connection.input()), port(connection.output()));
    }

    /** As a step cites it. */
    public static StructurePart.Link link(Connection connection) {
        String name = connection.name();
        return name == null ? pair(connection) : new StructurePart.NamedLink(DottedName.of(name));
    }

    public static ProofPart.Reference reference(String label, List<Connection> connections) {
        return new ProofPart.Reference(
                new Word(label), connections.stream().map(Transcriber::link).toList());
    }

    public static StructurePart.Connection declaration(String name, Connection connection) {
        return new StructurePart.Connection(new Word(name), pair(connection));
    }

    /** Under new names, which are added to those that are taken. */
    public static List<StructurePart.Connection> declarations(List<Connection> connections, Set<String> taken) {
        return connections.stream()
                .map(one -> declaration(one.freshName(taken), one))
                .toList();
    }
}
