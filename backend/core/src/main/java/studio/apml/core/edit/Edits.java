package studio.apml.core.edit;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Unwritable;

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
        return drafted(analysis, draft -> {
            if (edit instanceof Edit.Rename rename) {
                Renaming.rename(draft, rename);
            } else if (edit instanceof Edit.Delete delete) {
                Deleting.delete(draft, List.of(delete));
            } else if (edit instanceof Edit.DeleteAll all) {
                Deleting.delete(draft, all.deletions());
            } else if (edit instanceof Edit.Group group) {
                Grouping.group(draft, group);
            } else {
                make(edit, draft);
                KeptConnections.keep(draft);
            }
        });
    }

    /**
     * For a change that was not made by an {@link Edit}: what {@code after} must declare so as to keep the connections
     * that {@code before} only cited, and so as not to take for connections the pairs that {@code before} refused.
     */
    public static Result keepConnections(Analysis before, Analysis after) {
        return drafted(after, draft -> KeptConnections.keep(draft, before, Set.of()));
    }

    /** As {@link Edit.PutProof}, for a proof that is a value already. */
    public static Result putProof(Analysis analysis, String contract, ProofPart.Proof proof) {
        return drafted(analysis, draft -> {
            Proofs.put(draft, contract, proof);
            KeptConnections.keep(draft);
        });
    }

    private static Result drafted(Analysis analysis, Consumer<Draft> make) {
        try {
            Draft draft = new Draft(analysis);
            make.accept(draft);
            return new Applied(draft.finish());
        } catch (Unwritable refusal) {
            return new Refused(refusal.reason());
        }
    }

    private static void make(Edit edit, Draft draft) {
        if (edit instanceof Edit.ClearProof clear) {
            Deleting.clearProof(draft, clear.contract());
        } else if (edit instanceof Edit.PasteComponents paste) {
            PastedComponents.paste(draft, paste);
        } else if (edit instanceof Edit.PasteContracts paste) {
            Pasting.contracts(draft, paste);
        } else if (edit instanceof Edit.PasteSteps paste) {
            Pasting.steps(draft, paste);
        } else if (edit instanceof Edit.AddComponent add) {
            Components.add(draft, add);
        } else if (edit instanceof Edit.AddPart add) {
            Parts.add(draft, add);
        } else if (edit instanceof Edit.SetSubsystem set) {
            Parts.setSubsystem(draft, set);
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
        } else if (edit instanceof Edit.PutRange put) {
            Definitions.putRange(draft, put);
        } else if (edit instanceof Edit.PutRecord put) {
            Definitions.putRecord(draft, put);
        } else if (edit instanceof Edit.PutConstant put) {
            Definitions.putConstant(draft, put);
        } else if (edit instanceof Edit.PutDefinition put) {
            Definitions.putDefinition(draft, put);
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
            Proofs.put(draft, put.contract(), draft.typed().proof(put.proof()));
        } else if (edit instanceof Edit.SplitOnEither split) {
            Splits.onEither(draft, split);
        } else if (edit instanceof Edit.SplitOnCondition split) {
            Splits.onCondition(draft, split);
        } else {
            Extraction.extract(draft, (Edit.ExtractLemma) edit);
        }
    }
}
