package studio.apml.server.review;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Meaning.Declaration;
import studio.apml.core.meaning.Meaning.ProofLine;
import studio.apml.core.meaning.Pairing;
import studio.apml.core.meaning.Part;

/**
 * The contract, step or other declaration that a thread is about, on its way through the revisions.
 *
 * @param seenIn the last revision that had it
 * @param lost whether the revision that it has reached lacks it; it may turn up again, as after a syntax error
 */
record Anchor(Meaning seenIn, Part contract, @Nullable ProofLine step, boolean lost) {
    /** Empty if the revision has no such declaration or step. */
    static Optional<Anchor> at(Meaning meaning, String subject, @Nullable String step) {
        return meaning.find(subject)
                .flatMap(part -> step == null
                        ? Optional.of(new Anchor(meaning, part, null, false))
                        : meaning.get(part)
                                .flatMap(found -> found.line(step))
                                .map(line -> new Anchor(meaning, part, line, false)));
    }

    Anchor followInto(Meaning next) {
        return Pairing.ofContract(contract, seenIn, next)
                .flatMap(now -> step == null
                        ? Optional.of(new Anchor(next, now, null, false))
                        : partnerOf(step, next.get(now).orElseThrow()).map(line -> new Anchor(next, now, line, false)))
                .orElse(new Anchor(seenIn, contract, step, true));
    }

    /** What the step or the contract's statement says. */
    String text() {
        return step != null
                ? step.text()
                : seenIn.get(contract).map(Declaration::statement).orElse("");
    }

    private Optional<ProofLine> partnerOf(ProofLine line, Declaration next) {
        return Optional.ofNullable(Pairing.ofSteps(seenIn.get(contract).orElseThrow(), next)
                        .get(line))
                // A label that was free for a while may have been given to an unrelated step.
                .filter(partner -> !lost || partner.rationale().equals(line.rationale()));
    }
}
