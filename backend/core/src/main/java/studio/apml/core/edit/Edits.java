package studio.apml.core.edit;

import java.util.List;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.TextEdit;

/**
 * Makes an {@link Edit} as small changes to the text. No edit removes a comment or brings a syntax error, and what it
 * does not touch keeps its layout. Unknown names and sort errors are written, and come back as diagnostics.
 */
public final class Edits {
    public sealed interface Result {}

    /** In the order of the text, and apart from each other. There are none if the model says so already. */
    public record Applied(List<TextEdit> edits) implements Result {}

    /** {@code reason} is a sentence for an architect. */
    public record Refused(String reason) implements Result {}

    private Edits() {}

    public static Result apply(Analysis analysis, Edit edit) {
        try {
            Draft draft = new Draft(analysis);
            make(edit, draft);
            return new Applied(draft.finish());
        } catch (Refusal refusal) {
            return new Refused(refusal.reason);
        }
    }

    private static void make(Edit edit, Draft draft) {
        if (edit instanceof Edit.Rename rename) {
            Renaming.rename(draft, rename);
        } else if (edit instanceof Edit.Delete delete) {
            Deleting.delete(draft, delete);
        } else if (edit instanceof Edit.AddComponent add) {
            Components.add(draft, add);
        } else if (edit instanceof Edit.AddPort add) {
            Components.addPort(draft, add);
        } else if (edit instanceof Edit.SetPortSort set) {
            Components.setSort(draft, set);
        } else if (edit instanceof Edit.Connect connect) {
            Connections.connect(draft, connect);
        } else if (edit instanceof Edit.AddDataType add) {
            DataTypes.add(draft, add);
        } else if (edit instanceof Edit.PutSort put) {
            DataTypes.putSort(draft, put);
        } else if (edit instanceof Edit.PutOperation put) {
            DataTypes.putSymbol(draft, put.dataType(), put.name(), put.arguments(), put.result());
        } else if (edit instanceof Edit.PutPredicate put) {
            DataTypes.putSymbol(draft, put.dataType(), put.name(), put.arguments(), null);
        } else if (edit instanceof Edit.PutAxiom put) {
            DataTypes.putAxiom(draft, put);
        } else if (edit instanceof Edit.PutContract put) {
            Contracts.put(draft, put);
        } else if (edit instanceof Edit.PutStep put) {
            Steps.put(draft, put);
        } else if (edit instanceof Edit.PutProof put) {
            Proofs.put(draft, put);
        } else if (edit instanceof Edit.SplitOnEither split) {
            Splits.onEither(draft, split);
        } else if (edit instanceof Edit.SplitOnCondition split) {
            Splits.onCondition(draft, split);
        } else {
            Extraction.extract(draft, (Edit.ExtractLemma) edit);
        }
    }
}
