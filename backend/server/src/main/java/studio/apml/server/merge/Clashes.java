package studio.apml.server.merge;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import studio.apml.server.web.Refusal;

/** The questions that a merge has for the user. No answer changes the questions, so their numbers name them. */
final class Clashes {
    enum Choice {
        @JsonProperty("theirs")
        THEIRS,
        @JsonProperty("mine")
        MINE,
        @JsonProperty("both")
        BOTH
    }

    /**
     * A side that deleted it is empty.
     *
     * @param both what would stand there with both changes, if they can be put together
     */
    record Clash(
            String title,
            String theirs,
            String mine,
            @Nullable String both) {}

    private final Map<Integer, Choice> answers;
    private final List<Clash> asked = new ArrayList<>();
    private boolean open;

    Clashes(Map<Integer, Choice> answers) {
        this.answers = answers;
    }

    /** Without an answer the merge goes on with theirs, only to find the other questions. */
    Choice ask(String title, String theirs, String mine, @Nullable String both) {
        Choice answer = answers.get(asked.size());
        if (answer == Choice.BOTH && both == null) {
            throw Refusal.badRequest("bad-choice", title + ", and both cannot be kept. Choose one side.");
        }
        asked.add(new Clash(title, shown(theirs), shown(mine), both == null ? null : shown(both)));
        open |= answer == null;
        return answer == null ? Choice.THEIRS : answer;
    }

    String choose(String title, String theirs, String mine, @Nullable String both) {
        Choice choice = ask(title, theirs, mine, both);
        return choice == Choice.BOTH && both != null ? both : choice == Choice.MINE ? mine : theirs;
    }

    List<Clash> all() {
        return List.copyOf(asked);
    }

    boolean areDecided() {
        return !open;
    }

    /** Without its indentation, of which a passage that begins within a line has none in its first. */
    private static String shown(String passage) {
        String[] lines = passage.stripTrailing().split("\n", 2);
        return (lines[0].strip() + "\n" + (lines.length > 1 ? lines[1].stripIndent() : "")).strip();
    }
}
