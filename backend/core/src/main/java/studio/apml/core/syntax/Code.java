package studio.apml.core.syntax;

import java.util.Locale;

/** What kind of thing a diagnostic reports. The ids are stable: tools match on them. */
public enum Code {
    EMPTY_FILE(Kind.ERROR, "The file holds no model.", "Begin with `Pattern Name { }`."),
    BINARY_FILE(Kind.ERROR, "The file is not text.", "Save it as plain text."),
    LIMIT(Kind.ERROR, "The model is past a limit of size or depth.", "Keep within the limit that the message names."),
    SYNTAX(Kind.ERROR, "The text cannot be read here.", "Write what the message says was expected."),
    DUPLICATE_NAME(Kind.ERROR, "A name is declared a second time.", "Rename the second."),
    UNKNOWN_NAME(Kind.ERROR, "Nothing has this name.", "Take the suggestion, or declare it."),
    AMBIGUOUS_NAME(Kind.ERROR, "Several declarations fit this name.", "Add the component's or data type's name."),
    FAULTY_DECLARATION(Kind.ERROR, "This uses something that has an error.", "Mend that first."),
    SORT_MISMATCH(Kind.ERROR, "A value or port has the wrong sort.", "Use one of the sort that the message names."),
    WRONG_ARITY(Kind.ERROR, "There are too many or too few arguments.", "Give those that the operation declares."),
    BAD_CONNECTION(Kind.ERROR, "Two inputs or two outputs are joined.", "Join one input and one output."),
    ALREADY_CONNECTED(Kind.ERROR, "An input has a second connection.", "Remove one, or add an input."),
    PORT_NOT_ALLOWED(
            Kind.ERROR,
            "A component's contract names a port that it may not name here.",
            "Name its inputs in triggers, and its outputs in the guarantee. A variable carries a value between them."),
    TRIGGER_TIME(
            Kind.ERROR,
            "The first trigger is not at 0, or the triggers are out of order.",
            "Begin at 0, and list the triggers by time."),
    DURATION_TOO_SHORT(Kind.ERROR, "The duration is not after the last trigger.", "Make the duration longer."),
    BAD_INTERVAL(
            Kind.ERROR,
            "An interval runs backwards, or a `let` has one.",
            "Put the earlier time first, and give a `let` one time."),
    BAD_REFERENCE(Kind.ERROR, "A step cites itself, a later step, or another case.", "Reorder the steps."),
    NOT_CONNECTED(Kind.ERROR, "A step cites two ports that are not connected.", "Declare the connection."),
    BAD_MAP(Kind.ERROR, "`map` names a port, or a variable that the rationale lacks.", "Leave the entry out."),
    UNUSABLE_RATIONALE(
            Kind.ERROR,
            "The lemma is unproved or stands below, or the alternative is used outside its case.",
            "Prove or move the lemma, or split into cases."),
    WRONG_TIME(Kind.ERROR, "The rationale gives its result at another time.", "Move the step to that time."),
    MISSING_REFERENCE(
            Kind.ERROR,
            "Nothing is cited at the time of one of the rationale's triggers.",
            "Cite a trigger or step at that time."),
    STRAY_REFERENCE(Kind.ERROR, "A reference is at a time that does not count.", "Remove it."),
    TRIGGER_NOT_MET(
            Kind.ERROR,
            "The references do not give a trigger of the rationale.",
            "Add the connection, reference or conjunct that is missing."),
    STATE_NOT_IMPLIED(
            Kind.ERROR,
            "The rationale does not give the step's state.",
            "State what it does give, or use another rationale."),
    CASES_INCOMPLETE(Kind.ERROR, "A possibility or an alternative has no case.", "Add the case."),
    UNSUPPORTED(
            Kind.WARNING,
            "A FACTum notation is skipped.",
            "If a proof needs what it says, say that in a contract or an axiom."),
    HINT_IGNORED(
            Kind.WARNING,
            "A `by` hint is not one of the allowed methods.",
            "Use an allowed method, or leave the hint out."),
    INTERNAL_PORT(
            Kind.WARNING,
            "An architecture contract names a connected port.",
            "If the contract is meant for the system's users, name ports at its border."),
    HIDDEN_PORT(Kind.DOUBT, "A variable has the name of one of the component's ports.", "Rename the variable."),
    PROOF_INCOMPLETE(
            Kind.WARNING,
            "The steps are valid, and do not show the guarantee yet.",
            "Add the steps that are missing, or run `apml prove`."),
    UNUSED_STEP(Kind.WARNING, "The proof is complete without this step.", "Remove the step."),
    SOLVER_LIMIT(Kind.WARNING, "The solver gave no answer here.", "Split the step into simpler ones."),
    TOO_MANY_DIAGNOSTICS(
            Kind.WARNING, "More diagnostics were found than are shown.", "Mend those that are shown, and check again."),
    VACUOUS(
            Kind.DOUBT,
            "A proof may show nothing, because what it assumes cannot hold together.",
            "Mend one of the statements that the message names."),
    CONFLICT(
            Kind.DOUBT,
            "A component's contracts demand what cannot hold together.",
            "Weaken a guarantee, make the triggers exclude each other, or add the axiom that is offered."),
    BAD_ENUMERATION(
            Kind.ERROR,
            "An enumeration has one value, and something else was plainly meant.",
            "Put `|` between its values, or spell the sort's name as it is declared."),
    CIRCULAR_DEFINITION(
            Kind.ERROR, "A declaration uses itself, directly or not.", "Break the circle that the message names."),
    DOUBTFUL_ENUMERATION(
            Kind.DOUBT,
            "An enumeration may have other values than it seems to.",
            "List all of its values, with `|` between them."),
    CONNECTIONS_FROM_PROOFS(
            Kind.DOUBT,
            "The model declares no connections, so those that its proofs cite are believed.",
            "Check them, and declare them with the fix."),
    HIDDEN_NAME(
            Kind.DOUBT,
            "A name fits two declarations, and a reader could take it for the other.",
            "Rename one, or write the name with its owner."),
    LOOK_ALIKE_NAMES(
            Kind.DOUBT,
            "Two different names look the same.",
            "Type both with the same letters, or give one another name."),
    INVISIBLE_CHARACTER(
            Kind.DOUBT,
            "An invisible character can make an editor show another text than is checked.",
            "Apply the fix, and read the line again."),
    RESTS_ON_UNPROVED(
            Kind.DOUBT,
            "A proof uses a contract of a subsystem, and that contract, or one below it, is not proved.",
            "Prove the contract that the message names."),
    IMPLICATION_CHAIN(
            Kind.DOUBT, "`a ==> b ==> c` is grouped to the right here, and to the left by FACTum.", "Add parentheses.");

    public enum Severity {
        ERROR,
        WARNING;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private enum Kind {
        ERROR,
        WARNING,
        DOUBT
    }

    private final Kind kind;
    private final String meaning;
    private final String wayOut;

    Code(Kind kind, String meaning, String wayOut) {
        this.kind = kind;
        this.meaning = meaning;
        this.wayOut = wayOut;
    }

    public Severity severity() {
        return kind == Kind.ERROR ? Severity.ERROR : Severity.WARNING;
    }

    /** Whether this is a warning which says that a verdict may not mean what it seems. */
    public boolean isDoubt() {
        return kind == Kind.DOUBT;
    }

    /** One sentence that holds for every diagnostic with this code. Backticks set off the language's own words. */
    public String meaning() {
        return meaning;
    }

    /** What to do about it, written like {@link #meaning}. */
    public String wayOut() {
        return wayOut;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
