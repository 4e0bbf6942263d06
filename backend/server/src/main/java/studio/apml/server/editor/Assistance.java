package studio.apml.server.editor;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.Analysis;
import studio.apml.core.Formatter;
import studio.apml.core.assist.Assist;
import studio.apml.core.assist.Completions;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.server.editor.Editing.Text;
import studio.apml.server.web.Refusal;

/** Answers the text pane. */
@RestController
class Assistance {
    private final Questions questions;

    Assistance(Questions questions) {
        this.questions = questions;
    }

    record Cursor(String source, int offset) {}

    @PostMapping("/editor/complete")
    Completions complete(InputStream body) throws IOException {
        Cursor cursor = questions.read(body, Cursor.class);
        return Assist.complete(questions.analyse(cursor.source()), cursor.offset());
    }

    record Described(
            @Nullable Description description, @Nullable Range definition) {}

    record Description(Range span, String title, String detail) {}

    @PostMapping("/editor/describe")
    Described describe(InputStream body) throws IOException {
        Cursor cursor = questions.read(body, Cursor.class);
        Analysis analysis = questions.analyse(cursor.source());
        return new Described(
                Assist.hover(analysis, cursor.offset())
                        .map(hover -> new Description(Range.of(hover.span()), hover.title(), hover.detail()))
                        .orElse(null),
                Assist.definition(analysis, cursor.offset()).map(Range::of).orElse(null));
    }

    @PostMapping("/editor/format")
    Text format(InputStream body) throws IOException {
        String source =
                questions.analyse(questions.read(body, Text.class).source()).text();
        return Formatter.format(source, new Diagnostics())
                .map(Text::new)
                .orElseThrow(() -> new Refusal(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        "syntax",
                        "A text with a syntax error cannot be formatted. Mend that first."));
    }
}
