package studio.apml.server.merge;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.server.merge.Clashes.Choice;
import studio.apml.server.merge.Clashes.Clash;

/**
 * Two sets of changes to one text, put together.
 *
 * @param byLine one of the texts has a syntax error, so its declarations are not known
 * @param text absent until each clash has an answer
 * @param errors those of the merged text that neither side has; if it does not parse, those that say why
 */
record Merge(List<Clash> clashes, boolean byLine, @Nullable String text, boolean syntaxError, List<Problem> errors) {
    record Problem(int line, String message) {}

    /** The texts end their lines with LF. */
    static Merge of(
            String baseText,
            String myText,
            String theirText,
            Map<Integer, Choice> answers,
            Function<String, Analysis> check) {
        Analysis base = check.apply(baseText);
        Analysis mine = check.apply(myText);
        Analysis theirs = check.apply(theirText);
        boolean byLine = Stream.of(base, mine, theirs).anyMatch(Analysis::hasSyntaxError);
        Clashes clashes = new Clashes(answers);
        String text = byLine
                ? byLine(baseText, myText, theirText, clashes)
                : DeclarationMerge.of(base.tree(), mine.tree(), theirs.tree(), clashes);
        if (!clashes.areDecided()) {
            return new Merge(clashes.all(), byLine, null, false, List.of());
        }
        Analysis merged = check.apply(text);
        return new Merge(clashes.all(), byLine, text, merged.hasSyntaxError(), errors(merged, mine, theirs));
    }

    private static String byLine(String base, String mine, String theirs, Clashes clashes) {
        StringBuilder text = new StringBuilder();
        long line = 1;
        for (Stretch stretch : Stretch.align(lines(base), lines(mine), lines(theirs))) {
            String title = "You both changed the text at your line " + line;
            String between = stretch.theirs().isEmpty() || stretch.theirs().endsWith("\n") ? "" : "\n";
            text.append(stretch.agreed()
                    .orElseGet(() -> clashes.choose(
                            title, stretch.theirs(), stretch.mine(), stretch.theirs() + between + stretch.mine())));
            line += stretch.mine().lines().count();
        }
        return text.toString();
    }

    private static List<String> lines(String text) {
        return List.of(text.split("(?<=\n)"));
    }

    private static List<Problem> errors(Analysis merged, Analysis mine, Analysis theirs) {
        Set<String> known = Stream.concat(mine.diagnostics().stream(), theirs.diagnostics().stream())
                .map(Merge::identity)
                .collect(Collectors.toSet());
        Lines lines = new Lines(merged.text());
        return merged.diagnostics().stream()
                .filter(Diagnostic::isError)
                .filter(error -> error.code() == Code.SYNTAX || !known.contains(identity(error)))
                .map(error -> new Problem(lines.line(error.span().start()), error.message()))
                .toList();
    }

    private static String identity(Diagnostic diagnostic) {
        return diagnostic.contract() + "\n" + diagnostic.step() + "\n" + diagnostic.message();
    }
}
