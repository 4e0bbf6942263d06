package studio.apml.core.fuzz;

import java.util.List;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Changes to a model's words and signs, which reach further into the parser than changes to its bytes do. */
final class Mutations {
    static final List<String> KEYWORDS = List.of(
            ("Pattern ShortName Package DTSpec DT Sort Operation Predicate Param DTA generatedBy CTypes CType InputPorts"
                            + " InputPort OutputPorts OutputPort Type connects Connections Contracts Contract Lemma Either"
                            + " var rig flex triggers guarantee guarantees meanwhile duration proof at during have let from"
                            + " with using map by cases case logic true false int nat bool G F W X ArchSpec Behavior")
                    .split(" "));
    private static final List<String> SIGNS =
            List.of("{ } ( ) [ ] , : . .. | ==> => ~ /\\ \\/ = != < - * ∀ \" /* // ; 0 1 7 1000001 é 𝒳".split(" "));
    private static final List<String> GAPS = List.of(
            " // note\n", "\n// note\n", " /* note */ ", "/**/", "\n/* two\n   lines */\n", "\n\n", "\n", "\t", " ");

    private Mutations() {}

    /** One mistake. */
    static String slip(String text, Input input) {
        Tokens tokens = Tokens.of(text);
        if (tokens.count() == 0) {
            return text;
        }
        int token = input.below(tokens.count());
        Span span = tokens.span(token);
        Span run = span.to(tokens.span(token + input.below(12)));
        TextEdit edit =
                switch (input.below(7)) {
                    case 0 -> TextEdit.delete(span);
                    case 1 -> TextEdit.delete(run);
                    case 2 -> TextEdit.insert(span.start(), run.in(text) + " ");
                    case 3 -> TextEdit.insert(span.start(), word(tokens, input) + " ");
                    case 4 -> new TextEdit(span, word(tokens, input));
                    default -> new TextEdit(span, alike(tokens, token, input));
                };
        return TextEdit.apply(text, List.of(edit));
    }

    private static String word(Tokens tokens, Input input) {
        return input.oneIn(3)
                ? tokens.text(input.below(tokens.count()))
                : input.pick(input.oneIn(2) ? KEYWORDS : SIGNS);
    }

    /** One that is likely to leave the syntax whole. */
    private static String alike(Tokens tokens, int token, Input input) {
        if (tokens.kind(token) == Token.NUMBER) {
            return String.valueOf(input.below(6));
        }
        return tokens.text(input.pick(IntStream.range(0, tokens.count())
                .filter(other -> tokens.kind(other) == tokens.kind(token))
                .filter(other -> other == token || !KEYWORDS.contains(tokens.text(other)))
                .boxed()
                .toList()));
    }

    /** The same model with comments in odd places, and perhaps other line breaks. */
    static String disguise(String text, Input input) {
        Tokens tokens = Tokens.of(text);
        if (tokens.count() == 0 || input.oneIn(3)) {
            return text;
        }
        List<TextEdit> edits = input.upTo(input.oneIn(4) ? 200 : 12, () -> {
            String gap = input.pick(GAPS).replace("note", "note " + input.below(100));
            return TextEdit.insert(tokens.end(input.below(tokens.count())), gap);
        });
        return Lines.withBreaks(TextEdit.apply(text, edits), input.pick(List.of("\n", "\n", "\r\n", "\r")));
    }

    /** With a few slips that leave it readable, if it was. */
    static String readable(Input input) {
        String text = input.text;
        for (int slips = input.below(4); slips > 0; slips--) {
            String changed = slip(text, input);
            Diagnostics found = new Diagnostics();
            Tree.parse(changed, found);
            text = found.failed() ? text : changed;
        }
        return disguise(text, input);
    }
}
