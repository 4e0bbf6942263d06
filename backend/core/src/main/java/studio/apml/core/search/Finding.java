package studio.apml.core.search;

import java.util.List;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.TextEdit;

/** What a search for one contract comes to. */
public sealed interface Finding {
    /** As {@code apml prove} says it. */
    String verdict();

    /** The kernel proves the contract in {@code analysis}, whose text is the old one with {@code edits} applied. */
    record Proved(Analysis analysis, List<TextEdit> edits) implements Finding {
        @Override
        public String verdict() {
            return "proved";
        }
    }

    record Refuted(Counterexample counterexample) implements Finding {
        @Override
        public String verdict() {
            return "refuted";
        }
    }

    /** The search gave up, or was cancelled. */
    record Unknown(String reason) implements Finding {
        @Override
        public String verdict() {
            return "unknown";
        }
    }

    /** The contract has an error that the search cannot mend. */
    record Failed(String reason) implements Finding {
        @Override
        public String verdict() {
            return "failed";
        }
    }
}
