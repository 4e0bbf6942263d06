package studio.apml.core.isar;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.isar.Theory.Origin;

/** The text of a theory as it grows, and for each line the contract and the step that it was written for. */
final class Script {
    private final StringBuilder text = new StringBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private int lines;
    private int depth;
    private boolean inLargeContext;
    private @Nullable String contract;
    private @Nullable String step;

    /** Says whom the next lines belong to. */
    void writeFor(@Nullable String newContract, @Nullable String newStep) {
        contract = newContract;
        step = newStep;
    }

    /** Further lines in the same command are indented further. */
    void line(String command) {
        String indent = "  ".repeat(depth);
        for (String part : command.split("\n", -1)) {
            if (!part.isEmpty()) {
                text.append(indent);
            }
            part.chars().forEach(this::append);
            text.append('\n');
            note(++lines);
            indent = "  ".repeat(depth + 2);
        }
    }

    /** A comment holds names only as {@link Identifiers} spells them, so that nothing in it can end it. */
    void comment(String sentence) {
        if (!sentence.matches("[\\w' .,:;/\n-]*")) {
            throw new IllegalArgumentException("Not fit for a comment: " + sentence);
        }
        line("(* " + sentence + " *)");
    }

    /**
     * A user's text as a comment. It is one line, has no bracket next to a star, and lacks every character with which
     * Isabelle begins a symbol, a string or an antiquotation.
     */
    static String remark(String text) {
        String letters = Normalizer.normalize(text.replace("ß", "ss"), Normalizer.Form.NFKD)
                .replaceAll("\\p{Mn}", "")
                .replaceAll("\\s+", " ")
                .replace('"', '\'');
        return "(* "
                + letters.replaceAll("[^\\w '.,:;/()\\[\\]<>=+*%&!?#-]", "?").replaceAll("\\((?=\\*)|\\*(?=\\))", "$0 ")
                + " *)";
    }

    /** Puts a finished script after this one's lines. */
    void add(Script rest) {
        text.append(rest.text);
        rest.origins.forEach(origin -> origins.add(
                new Origin(origin.firstLine() + lines, origin.lastLine() + lines, origin.contract(), origin.step())));
        lines += rest.lines;
    }

    /**
     * The words that end a proof with one method, or with two in turn. Isabelle checks each {@code by} as a task of its
     * own, to which it hands all that the context fixes and assumes. In a large one that takes far longer than the proof.
     */
    String by(String... methods) {
        if (!inLargeContext) {
            return "by " + String.join(" ", methods);
        }
        return "proof " + methods[0] + " qed" + (methods.length > 1 ? " " + methods[1] : "");
    }

    void inLargeContext(boolean large) {
        inLargeContext = large;
    }

    void indented(Runnable writer) {
        depth++;
        writer.run();
        depth--;
    }

    private void note(int line) {
        if (contract == null) {
            return;
        }
        Origin last = origins.isEmpty() ? null : origins.get(origins.size() - 1);
        if (last != null
                && last.lastLine() == line - 1
                && last.contract().equals(contract)
                && Objects.equals(last.step(), step)) {
            origins.set(origins.size() - 1, new Origin(last.firstLine(), line, contract, step));
        } else {
            origins.add(new Origin(line, line, contract, step));
        }
    }

    /** Isabelle keeps its symbols in ASCII on disk; its editor shows them as they are written here. */
    private void append(int character) {
        switch (character) {
            case '∧' -> text.append("\\<and>");
            case '∨' -> text.append("\\<or>");
            case '¬' -> text.append("\\<not>");
            case '⟶' -> text.append("\\<longrightarrow>");
            case '⟹' -> text.append("\\<Longrightarrow>");
            case '⇒' -> text.append("\\<Rightarrow>");
            case '≠' -> text.append("\\<noteq>");
            case '≤' -> text.append("\\<le>");
            case '≥' -> text.append("\\<ge>");
            case '⋀' -> text.append("\\<And>");
            case '∀' -> text.append("\\<forall>");
            case '∃' -> text.append("\\<exists>");
            case '⟷' -> text.append("\\<longleftrightarrow>");
            case '≡' -> text.append("\\<equiv>");
            case '∈' -> text.append("\\<in>");
            default -> text.append((char) character);
        }
    }

    String text() {
        return text.toString();
    }

    List<Origin> origins() {
        return origins;
    }
}
