package studio.apml.core.assist;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The words of the language that are worth offering, each with what it is for. */
final class Keywords {
    private static final Map<String, String> PURPOSES = Map.ofEntries(
            Map.entry("Pattern", "begins the model"),
            Map.entry("DTSpec", "the data types"),
            Map.entry("DT", "a data type: sorts, operations, predicates and axioms"),
            Map.entry(
                    "Sort", "sets of values: unknown, enumerated, a range such as 0..100, or another name for a sort"),
            Map.entry("Record", "values with named fields, as in Reading { value: real, valid: bool }"),
            Map.entry("Const", "a named value; with only a sort, one that is fixed and unknown"),
            Map.entry("Define", "a short name for a term, as in clamp(x: int) = min(x, top)"),
            Map.entry("Components", "the parts, each with its type; the contracts beside them are then to be proved"),
            Map.entry("real", "the real numbers; a decimal such as 0.1 is exact"),
            Map.entry("abs", "a number without its sign"),
            Map.entry("min", "the smaller of two numbers"),
            Map.entry("max", "the larger of two numbers"),
            Map.entry("not", "the condition after it is false"),
            Map.entry("if", "one of two values: if c then a else b"),
            Map.entry("then", "the value where the condition holds"),
            Map.entry("else", "the value where it does not"),
            Map.entry("Operation", "functions of which only the axioms tell anything"),
            Map.entry("Predicate", "conditions of which only the axioms tell anything"),
            Map.entry("DTA", "axioms, which hold for all values of their variables"),
            Map.entry("CTypes", "the types of components"),
            Map.entry("CType", "a type of component, with its ports, its contracts and perhaps parts"),
            Map.entry("InputPorts", "what the component reads"),
            Map.entry("InputPort", "a port that the component reads"),
            Map.entry("OutputPorts", "what the component writes"),
            Map.entry("OutputPort", "a port that the component writes"),
            Map.entry("Type", "the sort of the port's values"),
            Map.entry("connects", "the port at the other end of a connection"),
            Map.entry("Connections", "which output feeds which input"),
            Map.entry("Contracts", "a component's are assumed; the architecture's are to be proved"),
            Map.entry("Contract", "when the triggers hold, the guarantee holds after the duration"),
            Map.entry("Lemma", "a contract about the inside, for the proofs below it"),
            Map.entry("Either", "contracts of which the component keeps at least one"),
            Map.entry("var", "stands for any value, and keeps it over time"),
            Map.entry("triggers", "what sets the contract off; time counts from the first"),
            Map.entry("guarantee", "what holds when the duration is over"),
            Map.entry("meanwhile", "what holds after the last trigger and before the duration is over"),
            Map.entry("duration", "the time from the first trigger to the guarantee"),
            Map.entry("at", "at one time"),
            Map.entry("during", "at each time of an interval, as in 1..3"),
            Map.entry("proof", "steps from the triggers to the guarantee"),
            Map.entry("have", "the state that the step shows"),
            Map.entry("let", "gives a name to a port's value at this time"),
            Map.entry("from", "the triggers and earlier steps that this rests on"),
            Map.entry("with", "the connections that carry the reference's values"),
            Map.entry("using", "the contract that gives this step"),
            Map.entry("map", "values for that contract's variables; they are inferred if left out"),
            Map.entry("cases", "splits the proof, on alternatives or on a condition"),
            Map.entry("case", "one case, which must complete the proof"),
            Map.entry("logic", "the references alone imply the state"),
            Map.entry("bool", "true or false"),
            Map.entry("int", "the whole numbers"),
            Map.entry("nat", "the whole numbers from 0"),
            Map.entry("true", "bool"),
            Map.entry("false", "bool"));

    private Keywords() {}

    static Stream<Offer> offers(List<String> words) {
        return builtIn(Completion.Kind.KEYWORD, words.toArray(String[]::new));
    }

    static Stream<Offer> builtIn(Completion.Kind kind, String... words) {
        return Stream.of(words)
                .flatMap(word ->
                        Stream.ofNullable(PURPOSES.get(word)).map(purpose -> Offer.of(word, kind, purpose, null)));
    }
}
