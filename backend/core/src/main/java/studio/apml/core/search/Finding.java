package studio.apml.core.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.TextEdit;

/** What a search for one contract comes to. */
public sealed interface Finding {
    /** As {@code apml prove} says it. */
    String verdict();

    /** The run that breaks the contract. Unless the finding is {@link Refuted}, it rests on leaving something out. */
    default Optional<Counterexample> run() {
        if (this instanceof Refuted refuted) {
            return Optional.of(refuted.counterexample);
        }
        return Optional.ofNullable(
                this instanceof Failed failed
                        ? failed.tentative
                        : this instanceof Unknown unknown ? unknown.tentative : null);
    }

    /** The kernel proves the contract in {@code analysis}, whose text is the old one with {@code edits} applied. */
    record Proved(Analysis analysis, List<TextEdit> edits) implements Finding {
        @Override
        public String verdict() {
            return "proved";
        }
    }

    /** The contract is false. */
    record Refuted(Counterexample counterexample) implements Finding {
        @Override
        public String verdict() {
            return "refuted";
        }
    }

    /** The search gave up or was cancelled, or its run ignores a notation that is skipped. */
    record Unknown(String reason, @Nullable Counterexample tentative) implements Finding {
        public Unknown(String reason) {
            this(reason, null);
        }

        @Override
        public String verdict() {
            return "unknown";
        }
    }

    /** The contract, or something that could bear on it, has an error that the search cannot mend. */
    record Failed(String reason, @Nullable Counterexample tentative) implements Finding {
        public Failed(String reason) {
            this(reason, null);
        }

        @Override
        public String verdict() {
            return "failed";
        }
    }
}
