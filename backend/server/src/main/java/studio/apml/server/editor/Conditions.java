package studio.apml.server.editor;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.assist.TypedCondition;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Answers for the conditions in a form, which need not be finished or be in the model. The browser reads none itself. */
@RestController
class Conditions {
    private final Questions questions;

    Conditions(Questions questions) {
        this.questions = questions;
    }

    record Condition(String condition) {}

    @PostMapping("/editor/compared")
    List<TypedCondition.Compared> compared(InputStream body) throws IOException {
        return new TypedCondition(questions.read(body, Condition.class).condition()).compared();
    }

    /** {@code qualifiers} are the components and data types that the conditions may name. */
    record Renaming(List<String> conditions, String variable, String name, List<String> qualifiers) {}

    sealed interface Answer {}

    record Renamed(List<String> conditions) implements Answer {}

    record Refused(String refusal) implements Answer {}

    /** A variable that is not used yet may take any name, so that it can be given one that the conditions wait for. */
    @PostMapping("/editor/rename-variable")
    Answer renameVariable(InputStream body) throws IOException {
        Renaming question = questions.read(body, Renaming.class);
        Word name;
        try {
            name = Typed.name(question.name());
        } catch (Unwritable fault) {
            return new Refused(fault.reason());
        }
        List<TypedCondition> all =
                question.conditions().stream().map(TypedCondition::new).toList();
        if (all.stream().anyMatch(one -> one.uses(question.variable(), question.qualifiers()))
                && all.stream().anyMatch(one -> one.takes(name.text()))) {
            return new Refused("In these conditions " + name + " means something else. Choose another name.");
        }
        return new Renamed(all.stream()
                .map(one -> one.withVariableRenamed(question.variable(), name, question.qualifiers()))
                .toList());
    }
}
