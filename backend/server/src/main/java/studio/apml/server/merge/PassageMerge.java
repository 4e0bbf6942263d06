package studio.apml.server.merge;

import java.util.Optional;
import java.util.stream.Stream;

/** Merges a passage that is one whole. Comments and layout give way to each other; two changes of its code are a clash. */
final class PassageMerge {
    private PassageMerge() {}

    /** @param what as in "the port Sensor.level" */
    static String of(Stretch texts, String what, Clashes clashes) {
        return texts.agreed().orElseGet(() -> changedByBoth(texts, what, clashes));
    }

    private static String changedByBoth(Stretch texts, String what, Clashes clashes) {
        Passage base = new Passage(texts.base());
        Passage mine = new Passage(texts.mine());
        Passage theirs = new Passage(texts.theirs());
        Optional<String> code = new Stretch(base.code(), mine.code(), theirs.code()).agreed();
        Optional<String> both = combined(base, mine, theirs);
        if (code.isPresent() && both.map(text -> new Passage(text).code()).equals(code)) {
            return both.orElseThrow();
        }
        if (mine.differsOnlyInLayoutFrom(base) || mine.differsOnlyInLayoutFrom(theirs)) {
            return texts.theirs();
        }
        if (theirs.differsOnlyInLayoutFrom(base)) {
            return texts.mine();
        }
        return clashes.choose("You both changed " + what, texts.theirs(), texts.mine(), both.orElse(null));
    }

    /** Empty if both replaced the same piece. What both put in at one place is kept, theirs first. */
    private static Optional<String> combined(Passage base, Passage mine, Passage theirs) {
        StringBuilder text = new StringBuilder();
        for (Stretch stretch : Stretch.align(base.pieces(), mine.pieces(), theirs.pieces())) {
            Optional<String> agreed = stretch.agreed().or(() -> added(stretch));
            if (agreed.isEmpty()) {
                return agreed;
            }
            text.append(agreed.get());
        }
        return Optional.of(text.toString());
    }

    private static Optional<String> added(Stretch stretch) {
        boolean onlyBlanks =
                Stream.of(stretch.base(), stretch.mine(), stretch.theirs()).allMatch(String::isBlank);
        if (onlyBlanks) {
            return Optional.of(stretch.theirs());
        }
        return stretch.base().isEmpty() ? Optional.of(stretch.theirs() + stretch.mine()) : Optional.empty();
    }
}
