package studio.apml.server.structure;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpStatus;
import studio.apml.core.edit.Restating;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.server.contract.TimeConstants;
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
        return ModelReader.read(tree, TimeConstants.of(source));
    }

    static String of(ModelDocument model) {
        return written(() -> withTimesChecked(model, "", Restating.text(ModelValues.of(model))));
    }

    /** Comments and layout stay. */
    static String change(String source, UnaryOperator<ModelDocument> change) {
        ModelDocument old = read(source);
        ModelDocument wanted = KeptMembers.of(old, change.apply(old));
        return written(() -> withTimesChecked(wanted, source, restated(source, wanted)));
    }

    private static String restated(String source, ModelDocument wanted) {
        return Restating.restate(
                        source,
                        tree -> ModelValues.of(ModelReader.read(tree, TimeConstants.none())),
                        ModelValues.of(wanted))
                .orElseThrow(
                        () -> new Refusal(
                                HttpStatus.CONFLICT,
                                "source-not-rewritable",
                                "This change cannot be made without losing other parts of the text. Change the source instead."));
    }

    private static String withTimesChecked(ModelDocument model, String oldText, String text) {
        TimeConstants before = TimeConstants.of(oldText);
        TimeConstants after = TimeConstants.of(text);
        model.forEachContract((id, contract) -> contract.timings()
                .forEach(one -> one.getValue().requireValues(before, after, one.getKey() + " of " + id)));
        return text;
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
