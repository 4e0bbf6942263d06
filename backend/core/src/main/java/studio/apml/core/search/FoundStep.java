package studio.apml.core.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Word;

/** A step about to be written. */
record FoundStep(String label, int from, int to, Content content) {
    /** What like steps at successive times share. A {@code let} has no rationale. */
    record Content(
            Term state,
            List<Options.Citation> references,
            @Nullable String rationale,
            Map<Term.Variable, Term> mappings) {
        /** Whether it uses the rationale of a user's step, with no {@code map}. */
        boolean usesJust(Rationale other) {
            return mappings.isEmpty() && other.text().equals(rationale);
        }
    }

    List<Options.Citation> references() {
        return content.references;
    }

    boolean isNaming() {
        return content.rationale == null;
    }

    Construct written(Transcriber writing) {
        if (content.rationale == null) {
            List<Term> sides = content.state.operands();
            return new ProofPart.Naming(
                    new Word(label),
                    Times.of(from, to),
                    new Word(((Term.Variable) sides.get(1)).name()),
                    Transcriber.port(((Term.Read) sides.get(0)).port()));
        }
        List<ProofPart.Mapping> mappings = content.mappings.entrySet().stream()
                .map(entry -> new ProofPart.Mapping(new Word(entry.getKey().name()), writing.term(entry.getValue())))
                .toList();
        return new ProofPart.Step(
                new Word(label),
                Times.of(from, to),
                writing.formula(content.state),
                references().stream()
                        .map(cited -> Transcriber.reference(cited.label(), cited.connections()))
                        .toList(),
                new ProofPart.Using(DottedName.of(content.rationale), mappings));
    }

    /** Whether a step of the user's says the same, so that its text can stay. */
    boolean isSaidBy(Proof.Step step) {
        Set<Options.Citation> cited = step.references().stream()
                .map(reference -> new Options.Citation(reference.claim().label(), reference.connections()))
                .collect(Collectors.toSet());
        return !step.faulty()
                && step.mappings().isEmpty()
                && content.usesJust(step.rationale())
                && step.claim().to() == to
                && Set.copyOf(step.claim().state().conjuncts()).equals(Set.copyOf(content.state.conjuncts()))
                && cited.equals(Set.copyOf(references()));
    }
}
