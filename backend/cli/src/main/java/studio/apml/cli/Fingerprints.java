package studio.apml.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import studio.apml.core.syntax.Lines;

/** Lets a code host recognise a result in a later version of one file. No line number or indentation goes in. */
final class Fingerprints {
    private static final int WINDOW = 100;
    private static final long BASE = 37;
    private static final char END_OF_FILE = '\uFFFF';

    private final List<String> lines = new ArrayList<>();
    private final List<String> lineHashes = new ArrayList<>();
    private final Map<String, Integer> seen = new HashMap<>();

    Fingerprints(String text) {
        lines.addAll(
                List.of(Lines.withBreaks(text, "\n").replaceAll("[ \t]", "").split("\n", -1)));
        String dense = String.join("\n", lines) + END_OF_FILE;
        int start = 0;
        for (String line : lines) {
            long hash = 0;
            for (int i = start; i < start + WINDOW; i++) {
                hash = hash * BASE + (i < dense.length() ? dense.charAt(i) : 0);
            }
            lineHashes.add(numbered(Long.toHexString(hash)));
            start += line.length() + 1;
        }
    }

    /**
     * The only one that GitHub reads. It must be the value that GitHub's upload action computes, a polynomial hash of
     * the 100 characters from the line's start: the action warns of any other, and fills in this one where none is given.
     */
    String ofLine(int line) {
        return lineHashes.get(line - 1);
    }

    /** Different for each result, and untouched by changes to other lines. Ask once for each, in the order of the text. */
    String ofResult(String rule, String within, int line) {
        byte[] identity = String.join("\n", rule, within, lines.get(line - 1)).getBytes(StandardCharsets.UTF_8);
        return numbered(UUID.nameUUIDFromBytes(identity).toString());
    }

    private String numbered(String hash) {
        return hash + ":" + seen.merge(hash, 1, Integer::sum);
    }
}
