package studio.apml.core.syntax;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The words that could follow the beginning of a model. The parser itself is asked, so this cannot disagree with it.
 *
 * @param tree the beginning, and one more word; what is still open there reaches to its end
 * @param role null if no declared name can follow
 */
public record Expectation(
        Tree tree, List<String> keywords, @Nullable Role role) {
    /** The first note counts: later ones come from the recovery from that word. */
    static final class Recorder {
        private @Nullable List<String> keywords;
        private @Nullable Role role;

        void note(List<String> tried, @Nullable Role wanted) {
            if (keywords == null) {
                keywords = tried.stream().distinct().toList();
                role = wanted;
            }
        }
    }

    /** Nothing is expected inside a comment. */
    public static Expectation after(String beginning) {
        RecoveringCursor in = RecoveringCursor.over(beginning + "_", new Diagnostics());
        Recorder recorder = new Recorder();
        if (in.tokens.start(Math.max(0, in.tokens.count() - 1)) == beginning.length()) {
            in.record(recorder);
        }
        Tree tree = Parser.parse(in, in.tokens);
        return new Expectation(tree, Objects.requireNonNullElse(recorder.keywords, List.of()), recorder.role);
    }
}
