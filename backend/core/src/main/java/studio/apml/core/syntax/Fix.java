package studio.apml.core.syntax;

import java.util.List;

/** A change that mends a diagnostic without further input. */
public record Fix(String title, List<TextEdit> edits) {
    public Fix(String title, TextEdit... edits) {
        this(title, List.of(edits));
    }
}
