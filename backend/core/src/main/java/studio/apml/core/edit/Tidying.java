package studio.apml.core.edit;

import java.util.List;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.layout.LineLayout;

/** Gives changed lines the formatter's layout, if they are new or had it before. */
final class Tidying {
    private Tidying() {}

    static void reflow(Draft draft) {
        Tokens tokens = draft.tokens();
        int done = -1;
        for (Trace.Change change : draft.trace().changes(draft.original.text(), draft.text())) {
            int first = Math.max(done + 1, tokens.indexFrom(change.after().start()) - 1);
            int last = Math.min(tokens.indexFrom(change.after().end()), tokens.count() - 1);
            for (int token = first; token <= last; token = done + 1) {
                LineLayout line = LineLayout.around(tokens, token);
                done = line.last();
                line.edits(draft.splice().unit())
                        .filter(edits -> !edits.isEmpty() && wasTidy(line, draft))
                        .ifPresent(edits -> edits.forEach(draft::change));
            }
        }
        draft.commit();
    }

    private static boolean wasTidy(LineLayout line, Draft draft) {
        Tokens before = draft.original.tree().tokens();
        int checked = -1;
        for (int token = line.first(); token <= line.last(); token++) {
            int offset = draft.trace().back(draft.tokens().start(token));
            if (offset >= 0 && before.indexFrom(offset) > checked) {
                LineLayout old = LineLayout.around(before, before.indexFrom(offset));
                checked = old.last();
                if (old.edits(draft.splice().unit()).filter(List::isEmpty).isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }
}
