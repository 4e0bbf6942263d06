package studio.apml.server.review;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Meaning.Declaration;
import studio.apml.core.meaning.Meaning.ProofLine;
import studio.apml.core.meaning.Pairing;
import studio.apml.core.meaning.Part;

/**
 * The contract or step that a thread is about, on its way through the revisions.
 *
 * @param seenIn the last revision that had it
 * @param lost whether the revision that it has reached lacks it; it may turn up again, as after a syntax error
 */
record Anchor(Meaning seenIn, Part contract, @Nullable ProofLine step, boolean lost) {
    static Anchor at(Meaning meaning, String contract, @Nullable String step) {
        Optional<Declaration> declaration = meaning.get(Part.contract(contract));
        ProofLine line = step == null
                ? null
                : declaration.flatMap(found -> found.line(step)).orElse(null);
        return new Anchor(
                meaning, Part.contract(contract), line, declaration.isEmpty() || (step != null && line == null));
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
