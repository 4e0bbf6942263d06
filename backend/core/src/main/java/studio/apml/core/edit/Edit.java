package studio.apml.core.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change to a model, as a picture or a form asks for it. Each {@code Put} adds a declaration, or changes the one of
 * that name where it differs.
 *
 * <p>Ids: a component is {@code A}, a port {@code A.o}, and a connection its input port. A data type is {@code D}, and
 * what is in it {@code D.x}. A component's contract or {@code Either} is {@code A.pass}, any other contract {@code g}.
 * A scope is the path of a case, as {@code fast/up}, or empty; a step is {@code s1} or {@code fast/s1}. A value of
 * an enumeration is {@code D.S.v}. A variable of the axioms is {@code D.x}; one of a contract is {@code x}, or
 * {@code fast/x} if a step of that case names it.
 *
 * <p>What a type declares has the type's name in its id, whichever component it is seen through: {@code Door.i},
 * {@code Pair.pass}. What belongs to a layer is named as inside it: a component {@code left}, its port {@code left.i},
 * an own port {@code i}, and a connection by its target. {@code layer} is a type's name, or else means the pattern.
 *
 * <p>Ranges and records are sorts. A field is {@code D.R.f}, and a parameter {@code D.f.x}.
 *
 * <p>Beside a time there may be a name. If it is a constant's, that is written; if it is empty, the number is. If it
 * is null, a constant that gives this very number so far stays.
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
        CASE,
        VALUE,
        VARIABLE,
        TYPE,
        CONSTANT,
        DEFINITION,
        FIELD,
        PARAMETER
    }

    /** {@code contract} is for what stands in one. Every name keeps its meaning, qualified if need be. */
    record Rename(
            Kind kind,
            @Nullable String contract,
            String id,
            String name,
            @Nullable String layer) implements Edit {
        public Rename(Kind kind, @Nullable String contract, String id, String name) {
            this(kind, contract, id, name, null);
        }
    }

    /**
     * Connections go with their ports, references with what they cite, and components with their type. A type goes with
     * its last component if that has its name. No formula comes to mean anything else.
     */
    record Delete(
            Kind kind,
            @Nullable String contract,
            String id,
            @Nullable String layer) implements Edit {
        public Delete(Kind kind, @Nullable String contract, String id) {
            this(kind, contract, id, null);
        }
    }

    /** All at once, so one may lie within another. */
    record DeleteAll(List<Delete> deletions) implements Edit {}

    /** The contract stays, with no proof. */
    record ClearProof(String contract) implements Edit {}

    /**
     * Copies of components, with the connections among them. For each paste, {@code source} is the model that was
     * copied from, or null for this one. A copy gets a new name if its own is taken, and brings along the data types
     * that it needs and this model lacks. One from a {@code Components} section, in the layer {@code from}, shares its
     * type with the original if this model has that type word for word.
     */
    record PasteComponents(
            @Nullable String source,
            List<String> components,
            @Nullable String from,
            @Nullable String layer) implements Edit {
        public PasteComponents(@Nullable String source, List<String> components) {
            this(source, components, null, null);
        }
    }

    /** A type's contract goes into the type {@code component}, and a goal with its proof into {@code layer}; else each stays in its own. */
    record PasteContracts(
            @Nullable String source,
            List<String> contracts,
            @Nullable String component,
            @Nullable String layer) implements Edit {
        public PasteContracts(@Nullable String source, List<String> contracts, @Nullable String component) {
            this(source, contracts, component, null);
        }
    }

    /** Steps of the proof {@code from} go last in a scope. Where they cite each other, so do the copies. */
    record PasteSteps(@Nullable String source, String from, List<String> steps, String contract, String scope)
            implements Edit {}

    /** A component of a new type, which has the component's name unless {@code type} gives another. */
    record AddComponent(
            String name, @Nullable String type, @Nullable String layer) implements Edit {
        public AddComponent(String name) {
            this(name, null, null);
        }
    }

    /** A component of a type that there is already. */
    record AddPart(String name, String type, @Nullable String layer) implements Edit {}

    /** Gives a type an empty {@code Components} section, which makes goals of its contracts, or takes that away again. */
    record SetSubsystem(String type, boolean subsystem) implements Edit {}

    /** {@code component} is a type, or empty for the pattern. */
    record AddPort(String component, String name, boolean input, String sort) implements Edit {}

    record SetPortSort(String port, String sort) implements Edit {}

    /** The two ports may come in either order. */
    record Connect(String from, String to, @Nullable String layer) implements Edit {
        public Connect(String from, String to) {
            this(from, to, null);
        }
    }

    record AddDataType(String name) implements Edit {}

    /**
     * With values, it is an enumeration; with just a sort, another name for that. A new value that stands in the place
     * of an old one renames it. A range or a record of that name is not replaced.
     */
    record PutSort(String dataType, String name, List<String> values) implements Edit {}

    record PutRange(String dataType, String name, String low, String high) implements Edit {}

    record PutRecord(String dataType, String name, List<Variable> fields) implements Edit {}

    /** It has a sort, a value or both. With no value it is fixed and unknown. */
    record PutConstant(
            String dataType,
            String name,
            @Nullable String sort,
            @Nullable String value) implements Edit {}

    /** {@code sort} is that of the result, which need not be said. */
    record PutDefinition(
            String dataType,
            String name,
            List<Variable> parameters,
            @Nullable String sort,
            String value) implements Edit {}

    record PutOperation(String dataType, String name, List<String> arguments, String result) implements Edit {}

    record PutPredicate(String dataType, String name, List<String> arguments) implements Edit {}

    record PutAxiom(String dataType, String name, List<Variable> variables, String formula) implements Edit {}

    /**
     * The proof stays. {@code component} is a type; in a subsystem the contract is a goal. {@code either} names the
     * alternatives that it is one of. A null description stays as it is, and an empty one is removed.
     */
    record PutContract(
            @Nullable String component,
            String name,
            boolean lemma,
            @Nullable String either,
            List<Variable> variables,
            List<Trigger> triggers,
            String guarantee,
            @Nullable String meanwhile,
            int duration,
            @Nullable String durationName,
            @Nullable String description)
            implements Edit {
        public PutContract(
                @Nullable String component,
                String name,
                boolean lemma,
                @Nullable String either,
                List<Variable> variables,
                List<Trigger> triggers,
                String guarantee,
                @Nullable String meanwhile,
                int duration) {
            this(component, name, lemma, either, variables, triggers, guarantee, meanwhile, duration, null, null);
        }
    }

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
            String rationale,
            @Nullable String fromName,
            @Nullable String toName)
            implements Edit {
        public PutStep(
                String contract,
                String scope,
                String label,
                int from,
                int to,
                String state,
                List<Reference> references,
                String rationale) {
            this(contract, scope, label, from, to, state, references, rationale, null, null);
        }
    }

    /** {@code proof} is the text of the braces after the keyword. Steps and cases are matched by their labels. */
    record PutProof(String contract, String proof) implements Edit {}

    /** Where the scope is split so already, it adds the cases that are missing. */
    record SplitOnEither(String contract, String scope, String either) implements Edit {}

    /**
     * Where the scope is split on a condition already, it changes that split, and removes no case. If the last of
     * several cases has an empty formula, it is for when none of the others holds.
     */
    record SplitOnCondition(String contract, String scope, int time, List<String> references, List<Case> cases)
            implements Edit {}

    /** The steps become a proved lemma above the contract, and one step that uses it. */
    record ExtractLemma(String contract, List<String> steps, String name) implements Edit {}

    /**
     * Components of a layer become the parts of a new type, and one component of that type takes their place. It gets a port
     * for each connection that crosses its border, and a proved contract for what each proof needed of them.
     *
     * @param layer the name of a type, or empty for the pattern
     * @param name of the new component
     */
    record Group(String layer, List<String> components, String type, String name) implements Edit {}

    record Variable(String name, String sort) {}

    record Trigger(
            String label,
            String formula,
            int from,
            int to,
            @Nullable String fromName,
            @Nullable String toName) {
        public Trigger(String label, String formula, int from, int to) {
            this(label, formula, from, to, null, null);
        }
    }

    record Reference(String label, List<String> connections) {}

    record Case(String label, String formula) {}
}
