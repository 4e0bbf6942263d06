package studio.apml.server.structure;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpStatus;
import studio.apml.core.edit.Restating;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.server.web.Refusal;

/** From a model's text to its {@link ModelDocument} and back, with the API's refusals. */
final class ModelText {
    private ModelText() {}

    /** Refuses a text with a syntax error, of which a document would hold only a part. */
    static ModelDocument read(String source) {
        Diagnostics diagnostics = new Diagnostics();
        Tree tree = Tree.parse(source, diagnostics);
        if (diagnostics.failed()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "source-has-syntax-error",
                    "The text has a syntax error, so it has no sure structure. Mend the source first.");
        }
        return ModelDocument.of(tree);
    }

    static String of(ModelDocument model) {
        return written(() -> Restating.text(ModelValues.of(model)));
    }

    /** Comments and layout stay. */
    static String change(String source, UnaryOperator<ModelDocument> change) {
        ModelDocument old = read(source);
        ModelDocument model = change.apply(old);
        ModelDocument wanted = old.hasConnectionsSection() ? model.withConnectionsSection() : model;
        return written(
                () -> Restating.restate(source, tree -> ModelValues.of(ModelDocument.of(tree)), ModelValues.of(wanted))
                        .orElseThrow(
                                () -> new Refusal(
                                        HttpStatus.CONFLICT,
                                        "source-not-rewritable",
                                        "This change cannot be made without losing other parts of the text. Change the source instead.")));
    }

    private static String written(Supplier<String> text) {
        try {
            return text.get();
        } catch (Unwritable fault) {
            throw new Refusal(
                    HttpStatus.UNPROCESSABLE_CONTENT, "bad-model", "The model cannot be written. " + fault.reason());
        }
    }
}
