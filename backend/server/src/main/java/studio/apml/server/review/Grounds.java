package studio.apml.server.review;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Part;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.history.Verdicts;

/** A contract's statement, its proof and all that these rest on, as they stand in one revision. */
record Grounds(Meaning meaning, Set<Part> parts, boolean proved) {
    static Grounds of(RevisionMeanings meanings, UUID architecture, int revision, String contract) {
        return of(meanings.of(architecture, revision), meanings.verdicts(architecture, revision), contract);
    }

    static Grounds of(Meaning meaning, Verdicts verdicts, String contract) {
        return new Grounds(meaning, verdicts.grounds(contract, meaning), verdicts.isProved(contract));
    }

    /** Empty exactly if all that either of the two rests on says the same in both revisions. */
    List<Part> changedSince(Grounds earlier) {
        return Stream.concat(parts.stream(), earlier.parts.stream())
                .distinct()
                .filter(part -> !Objects.equals(meaning.textOf(part), earlier.meaning.textOf(part)))
                .toList();
    }
}
