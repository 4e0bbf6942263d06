package studio.apml.core.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change to a model, as a picture or a form asks for it. Each {@code Put} adds a declaration, or changes the one of
 * that name where it differs.
 *
 * <p>Ids: a component is {@code A}, a port {@code A.o}, and a connection its input port. A data type is {@code D}, and
 * what is in it {@code D.x}. A component's contract or {@code Either} is {@code A.pass}, any other contract {@code g}.
 * A scope is the path of a case, as {@code fast/up}, or empty; a step is {@code s1} or {@code fast/s1}.
 */
public sealed interface Edit {
    enum Kind {
        COMPONENT,
        PORT,
        CONNECTION,
        DATA_TYPE,
        SORT,
        OPERATION,
        PREDICATE,
        AXIOM,
        CONTRACT,
        EITHER,
        TRIGGER,
        STEP,
        CASE
    }

    /** {@code contract} is for a trigger, a step or a case. Every name keeps its meaning, qualified if need be. */
    record Rename(Kind kind, @Nullable String contract, String id, String name) implements Edit {}

    /** Connections go with their ports, and references with what they cite. Formulas stay as they are. */
    record Delete(Kind kind, @Nullable String contract, String id) implements Edit {}

    record AddComponent(String name) implements Edit {}

    record AddPort(String component, String name, boolean input, String sort) implements Edit {}

    record SetPortSort(String port, String sort) implements Edit {}

    /** The two ports may come in either order. */
    record Connect(String from, String to) implements Edit {}

    record AddDataType(String name) implements Edit {}

    /** With values, it is an enumeration. */
    record PutSort(String dataType, String name, List<String> values) implements Edit {}

    record PutOperation(String dataType, String name, List<String> arguments, String result) implements Edit {}

    record PutPredicate(String dataType, String name, List<String> arguments) implements Edit {}

    record PutAxiom(String dataType, String name, List<Variable> variables, String formula) implements Edit {}

    /** The proof stays. {@code either} names the alternatives that a component's contract is one of. */
    record PutContract(
            @Nullable String component,
            String name,
            boolean lemma,
            @Nullable String either,
            List<Variable> variables,
            List<Trigger> triggers,
            String guarantee,
            @Nullable String meanwhile,
            int duration)
            implements Edit {}

    /**
     * A new step goes last in its scope, before any split. Hints stay, and {@code map} while the rationale does. For the
     * rationale {@code let}, the state is {@code x = A.i} or {@code [A.i = x]}.
     */
    record PutStep(
            String contract,
            String scope,
            String label,
            int from,
            int to,
            String state,
            List<Reference> references,
            String rationale)
            implements Edit {}

    /** {@code proof} is the text of the braces after the keyword. Steps and cases are matched by their labels. */
    record PutProof(String contract, String proof) implements Edit {}

    /** Where the scope is split so already, it adds the cases that are missing. */
    record SplitOnEither(String contract, String scope, String either) implements Edit {}

    /** Where the scope is split on a condition already, it changes that split, and removes no case. */
    record SplitOnCondition(String contract, String scope, int time, List<String> references, List<Case> cases)
            implements Edit {}

    /** The steps become a proved lemma above the contract, and one step that uses it. */
    record ExtractLemma(String contract, List<String> steps, String name) implements Edit {}

    record Variable(String name, String sort) {}

    record Trigger(String label, String formula, int from, int to) {}

    record Reference(String label, List<String> connections) {}

    record Case(String label, String formula) {}
}
