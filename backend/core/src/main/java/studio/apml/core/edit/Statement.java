package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a contract says, as it is to be written. */
record Statement(
        boolean lemma,
        String name,
        List<Snippet> variables,
        List<Edit.Trigger> triggers,
        String guarantee,
        @Nullable String meanwhile,
        int duration) {

    static Statement of(Edit.PutContract edit, Typed typed) {
        String name = Typed.name(edit.name());
        if (edit.duration() < 0) {
            throw new Refusal("A duration cannot be negative");
        }
        List<Edit.Trigger> triggers = new ArrayList<>();
        for (Edit.Trigger trigger : edit.triggers()) {
            String label = Typed.name(trigger.label());
            String formula = typed.formula(trigger.formula(), "the trigger " + label);
            triggers.add(new Edit.Trigger(label, formula, trigger.from(), trigger.to()));
        }
        String meanwhile = edit.meanwhile();
        return new Statement(
                edit.lemma(),
                name,
                edit.variables().stream().map(typed::variable).toList(),
                triggers,
                typed.formula(edit.guarantee(), "the guarantee"),
                meanwhile == null || meanwhile.isBlank() ? null : typed.formula(meanwhile, "the in-between condition"),
                edit.duration());
    }

    String keyword() {
        return lemma ? "Lemma" : "Contract";
    }

    /** {@code saysZero} picks the triggers that spell out {@code at 0}. */
    List<Snippet> triggers(Predicate<String> saysZero) {
        return triggers.stream()
                .map(trigger -> {
                    String times = " " + Typed.times(trigger.from(), trigger.to());
                    boolean implied = trigger.to() == 0 && !saysZero.test(trigger.label());
                    return new Snippet(
                            trigger.label(), trigger.label() + ": " + trigger.formula() + (implied ? "" : times));
                })
                .toList();
    }

    String triggerSection() {
        return Snippet.braces("triggers", Snippet.texts(triggers(label -> false)), ",");
    }

    /** Without steps it has no proof. */
    String snippet(List<String> steps) {
        List<String> parts = new ArrayList<>();
        if (!variables.isEmpty()) {
            parts.add(String.join(",\n", Snippet.texts(variables)));
        }
        if (!triggers.isEmpty()) {
            parts.add(triggerSection());
        }
        parts.add("guarantee " + guarantee);
        if (meanwhile != null) {
            parts.add("meanwhile " + meanwhile);
        }
        parts.add("duration " + duration);
        if (!steps.isEmpty()) {
            parts.add(Snippet.braces("proof", steps, ","));
        }
        return Snippet.braces(keyword() + " " + name, parts, "");
    }
}
