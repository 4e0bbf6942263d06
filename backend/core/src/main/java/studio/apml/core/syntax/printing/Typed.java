package studio.apml.core.syntax.printing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Phrase;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/**
 * Makes values of what a user typed or a tool sent, or throws {@link Unwritable}. Each {@code what} names the place, as
 * in "the sort".
 */
public final class Typed {
    private final @Nullable String model;
    private final Map<String, Boolean> declared = new HashMap<>();

    private Typed(@Nullable String model) {
        this.model = model;
    }

    /** For a change to this text. Formulas are given as the formatter would write them. */
    public static Typed into(String model) {
        return new Typed(model);
    }

    /** For a whole model, which is laid out afterwards. Formulas keep the comments inside them. */
    public static Typed verbatim() {
        return new Typed(null);
    }

    /** For a declaration. */
    public static Word name(String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        if (name.isEmpty()) {
            throw new Unwritable("A name is missing");
        }
        if (name.length() > Limits.NAME_LENGTH) {
            throw new Unwritable("This name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
        }
        if (!Name.isLegal(name)) {
            throw new Unwritable("'" + Spelling.shortened(name)
                    + "' cannot be a name: a name has only letters, digits and _, and does not begin with a digit");
        }
        return new Word(name);
    }

    /** A name that may have a qualifier. */
    public DottedName use(String typed, String what) {
        return DottedName.of(
                read(typed, what, Phrase::name, QualifiedName::span).tree());
    }

    /** A condition or a term. */
    public Formula formula(String typed, String what) {
        Phrase<Expr> phrase = read(typed, what, this::condition, Expr::span);
        return formula(phrase.tokens(), phrase.tree());
    }

    /** What a whole model declares is not known yet, so either reading will do: its text is read again at the end. */
    private Optional<Phrase<Expr>> condition(String typed, Diagnostics found) {
        return Phrase.formula(typed, this::isDeclared, found)
                .or(() -> model == null ? Phrase.formula(typed, word -> true, new Diagnostics()) : Optional.empty());
    }

    private boolean isDeclared(String word) {
        return model != null && declared.computeIfAbsent(word, Phrase.declaredIn(model)::test);
    }

    private Formula formula(Tokens tokens, Expr read) {
        return model == null ? Formula.verbatim(tokens, read) : Formula.of(tokens, read);
    }

    /** A connection's name, or a pair such as {@code (B.i, A.o)}. */
    public StructurePart.Link link(String typed, String what) {
        String link = typed.strip();
        int comma = link.indexOf(',');
        return link.startsWith("(") && link.endsWith(")") && comma > 0
                ? new StructurePart.Pair(
                        use(link.substring(1, comma), what), use(link.substring(comma + 1, link.length() - 1), what))
                : new StructurePart.NamedLink(use(link, what));
    }

    /** {@code x = A.i}. */
    public ProofPart.Naming naming(Word label, Times times, String typed) {
        List<String> sides = List.of(withoutComments(typed).split("=", -1));
        if (sides.size() != 2) {
            throw new Unwritable("'let' gives a name to the value of a port, as in x = A.i");
        }
        return new ProofPart.Naming(label, times, name(sides.get(0)), use(sides.get(1), "the port of " + label));
    }

    /** A tool may send back a {@code let} as the text has it. The comments stay there. */
    private static String withoutComments(String typed) {
        return TextEdit.apply(
                typed,
                Tokens.of(typed).comments().stream()
                        .map(comment -> new TextEdit(comment, " "))
                        .toList());
    }

    /** The braces after {@code proof}. */
    public ProofPart.Proof proof(String typed) {
        Phrase<Tree.Proof> phrase = read(
                typed, "the proof", (text, found) -> Phrase.proof(text, this::isDeclared, found), Tree.Proof::body);
        return new AsWritten(phrase.tokens()).proof(phrase.tree());
    }

    public DataPart.Variable variable(String name, String sort) {
        Word word = name(name);
        return new DataPart.Variable(word, use(sort, "the sort of " + word));
    }

    /** The method comes without its quotes. */
    public static ProofHint hint(String method) {
        String quoted = '"' + method + '"';
        if (!ProofHint.isOneToken(quoted)) {
            throw new Unwritable("The hint '" + Spelling.shortened(method) + "' cannot stand in quotes");
        }
        return new ProofHint(quoted);
    }

    /** Null for a blank one. */
    public static @Nullable Description description(String typed) {
        Description description = new Description(typed);
        String quoted = Printer.line(description);
        if (quoted.length() > Limits.QUOTED) {
            throw new Unwritable(
                    "The description is longer than the limit of " + Limits.spelt(Limits.QUOTED) + " characters");
        }
        if (!ProofHint.isOneToken(quoted)) {
            throw new Unwritable("The description holds characters that cannot stand in a model");
        }
        return description.text().isEmpty() ? null : description;
    }

    public static Time duration(int duration) {
        if (duration < 0) {
            throw new Unwritable("A duration cannot be negative");
        }
        return new Time(duration);
    }

    public static Times times(int from, int to) {
        if (from < 0) {
            throw new Unwritable("Time is counted from 0, so there is no time " + from);
        }
        if (to < from) {
            throw new Unwritable("The interval " + from + ".." + to + " ends before it begins");
        }
        return Times.of(from, to);
    }

    private <T> Phrase<T> read(
            String typed,
            String what,
            BiFunction<String, Diagnostics, Optional<Phrase<T>>> parser,
            Function<T, Span> extent) {
        if (typed.isBlank()) {
            throw new Unwritable(subject(what) + " is missing");
        }
        Diagnostics found = new Diagnostics();
        Phrase<T> phrase = parser.apply(typed, found)
                .orElseThrow(() -> unreadable(what, typed, found.list().get(0)));
        for (Span comment : phrase.tokens().comments()) {
            // A form may send back a formula as the text has it. Such a comment is there, and stays.
            boolean stays = model == null
                    ? phrase.tree() instanceof Expr
                            && extent.apply(phrase.tree()).encloses(comment)
                    : model.contains(Lines.withBreaks(comment.in(typed), Lines.breakOf(model)));
            if (!stays) {
                throw new Unwritable(subject(what) + " has a comment in it; comments are written in the text");
            }
        }
        return phrase;
    }

    /** A whole model has no field at which the refusal could stand, so there it quotes what was sent. */
    private Unwritable unreadable(String what, String typed, Diagnostic error) {
        String quoted = model == null ? ", \"" + Spelling.shortened(typed) + "\"," : "";
        String step = error.step() == null ? "" : " at step " + error.step();
        String note = error.notes().isEmpty() || error.notes().get(0).endsWith("?")
                ? ""
                : "; " + error.notes().get(0);
        return new Unwritable(subject(what) + quoted + " cannot be read" + step + ". " + error.message() + note);
    }

    private static String subject(String what) {
        return Character.toUpperCase(what.charAt(0)) + what.substring(1);
    }
}
