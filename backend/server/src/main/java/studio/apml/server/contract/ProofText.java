package studio.apml.server.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.core.edit.Edits;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Phrase;
import studio.apml.core.syntax.TextEdit;
import studio.apml.server.web.Refusal;

/** Writes a {@link ProofDocument} into a model. */
public final class ProofText {
    private static final String INDENT = "  ";

    private ProofText() {}

    /** The text with this contract's proof replaced. The proof may be wrong, but no string may leave its place. */
    static String replace(Analysis analysis, String contract, ProofDocument proof) {
        String block = block(proof, "");
        Edits.Result result = Edits.apply(analysis, new Edit.PutProof(contract, block));
        if (result instanceof Edits.Refused refused) {
            throw unwritable(refused.reason());
        }
        boolean sameSteps = Phrase.proof(block, new Diagnostics())
                .filter(read -> labels(ProofDocument.of(read.tree(), block)).equals(labels(proof)))
                .isPresent();
        if (!sameSteps) {
            throw unwritable("One of the proof's names or formulas holds more than a name or a formula.");
        }
        return TextEdit.apply(analysis.text(), ((Edits.Applied) result).edits());
    }

    private static Refusal unwritable(String reason) {
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "bad-proof", reason);
    }

    private static List<String> labels(ProofDocument proof) {
        List<String> labels = new ArrayList<>();
        proof.steps().forEach(step -> labels.add(step.label()));
        if (proof.split() != null) {
            for (ProofDocument.Case one : proof.split().cases()) {
                labels.add(one.label());
                labels.addAll(labels(one.proof()));
            }
        }
        return labels;
    }

    /** The braces after {@code proof}, for a line that begins with this indent. Nothing in it is checked. */
    public static String block(ProofDocument proof, String indent) {
        List<String> items = new ArrayList<>();
        proof.steps().forEach(step -> items.add(step(step)));
        if (proof.split() != null) {
            items.add(split(proof.split(), indent + INDENT));
        }
        return braces(items, indent);
    }

    private static String step(ProofDocument.Step step) {
        String head = step.label() + ": "
                + (step.until() == null ? "at " + step.time() : "during " + step.time() + ".." + step.until());
        if (step.rationale().equals(ProofDocument.Step.LET) && step.state().matches("[^\\[]*")) {
            return head + " let " + step.state();
        }
        // The grammar has room for a hint after the state, after each reference and at the end.
        List<String> hints = new ArrayList<>(step.hints());
        StringBuilder line = new StringBuilder(head + " have " + step.state() + hint(hints));
        line.append(references(step.references(), hints)).append(" using ").append(step.rationale());
        if (!step.map().isEmpty()) {
            line.append(step.map().entrySet().stream()
                    .map(one -> one.getKey() + " = " + one.getValue())
                    .collect(Collectors.joining(", ", " map ", "")));
        }
        return line + hint(hints);
    }

    private static String references(List<ProofDocument.Reference> references, List<String> hints) {
        List<String> cited = new ArrayList<>();
        for (ProofDocument.Reference reference : references) {
            String with = reference.connections().isEmpty()
                    ? ""
                    : " with [" + String.join(", ", reference.connections()) + "]";
            cited.add(reference.label() + with + hint(hints));
        }
        return cited.isEmpty() ? "" : " from [" + String.join(", ", cited) + "]";
    }

    private static String hint(List<String> remaining) {
        return remaining.isEmpty() ? "" : " by \"" + remaining.remove(0) + "\"";
    }

    private static String split(ProofDocument.Split split, String indent) {
        String subject = split.either() != null
                ? split.either()
                : "at " + split.time() + references(split.references(), new ArrayList<>());
        List<String> cases = split.cases().stream()
                .map(one -> "case " + one.label() + (one.condition() == null ? "" : ": " + one.condition()) + " "
                        + block(one.proof(), indent + INDENT))
                .toList();
        return "cases " + subject + " " + braces(cases, indent);
    }

    private static String braces(List<String> items, String indent) {
        return items.isEmpty()
                ? "{ }"
                : items.stream()
                        .map(item -> indent + INDENT + item)
                        .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }
}
