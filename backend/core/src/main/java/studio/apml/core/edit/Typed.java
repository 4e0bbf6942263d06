package studio.apml.core.edit;

import java.text.Normalizer;
import java.util.Optional;
import java.util.function.BiFunction;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Phrase;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;

/** Reads what the user typed into a form, and gives it as the formatter would write it. */
final class Typed {
    private final Draft draft;

    Typed(Draft draft) {
        this.draft = draft;
    }

    /** For a declaration. */
    static String name(String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        if (name.isEmpty()) {
            throw new Refusal("A name is missing");
        }
        if (name.length() > Limits.NAME_LENGTH) {
            throw new Refusal("This name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
        }
        if (!Name.isLegal(name)) {
            throw new Refusal("'" + Spelling.shortened(name)
                    + "' cannot be a name: a name has only letters, digits and _, and does not begin with a digit");
        }
        return name;
    }

    /** A name that may have a qualifier; {@code what} is as in "the sort". */
    String use(String typed, String what) {
        return inline(read(typed, what, Phrase::name));
    }

    String formula(String typed, String what) {
        return inline(read(typed, what, Phrase::formula));
    }

    Snippet variable(Edit.Variable variable) {
        String name = name(variable.name());
        return new Snippet(name, "var " + name + ": " + use(variable.sort(), "the sort of " + name));
    }

    static String times(int from, int to) {
        if (from < 0) {
            throw new Refusal("Time is counted from 0, so there is no time " + from);
        }
        if (to < from) {
            throw new Refusal("The interval " + from + ".." + to + " ends before it begins");
        }
        return Tree.Times.spelt(from, to);
    }

    <T> Phrase<T> read(String typed, String what, BiFunction<String, Diagnostics, Optional<Phrase<T>>> parser) {
        String subject = Character.toUpperCase(what.charAt(0)) + what.substring(1);
        if (typed.isBlank()) {
            throw new Refusal(subject + " is missing");
        }
        Diagnostics found = new Diagnostics();
        Phrase<T> phrase = parser.apply(typed, found)
                .orElseThrow(() -> unreadable(subject, found.list().get(0)));
        for (Span comment : phrase.tokens().comments()) {
            // A form may send back a formula as the text has it. Such a comment is there, and stays.
            if (!draft.text().contains(Lines.withBreaks(comment.in(typed), Lines.breakOf(draft.text())))) {
                throw new Refusal(subject + " has a comment in it; comments are written in the text");
            }
        }
        return phrase;
    }

    private static Refusal unreadable(String subject, Diagnostic error) {
        String step = error.step() == null ? "" : " at step " + error.step();
        String note = error.notes().isEmpty() || error.notes().get(0).endsWith("?")
                ? ""
                : "; " + error.notes().get(0);
        return new Refusal(subject + " cannot be read" + step + ". " + error.message() + note);
    }

    private static String inline(Phrase<?> phrase) {
        return LineLayout.inline(
                phrase.tokens(), new Span(0, phrase.tokens().source().length()));
    }
}
