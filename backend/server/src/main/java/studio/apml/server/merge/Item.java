package studio.apml.server.merge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declaration, or a section of them, with the text around it that goes where it goes.
 *
 * @param kind what users call it, such as "port"
 * @param body absent if it is merged as a whole
 */
record Item(
        String kind,
        String name,
        Margins margins,
        String text,
        @Nullable Body body) {
    static final String PATTERN = "pattern";
    static final String SECTION = "section";
    static final String CONTRACT = "contract";
    static final String PROOF = "proof";
    static final String SPLIT = "split into cases";

    /**
     * @param above the blanks and comments since the item before
     * @param beside the comments in the rest of its last line
     */
    record Margins(String above, String beforeComma, boolean comma, String beside) {}

    /** The head, the items and the tail together are all of an item's text. */
    record Body(String head, List<Item> items, String tail, Commas commas) {}

    enum Commas {
        OPTIONAL,
        /** Between the items, and after the last if the writer likes. */
        BETWEEN,
        /** Only between the items, since no brace ends the list. */
        ONLY_BETWEEN
    }

    String withComments() {
        return margins.above() + text + margins.beforeComma() + margins.beside();
    }

    Item withComma(boolean comma) {
        return new Item(
                kind, name, new Margins(margins.above(), margins.beforeComma(), comma, margins.beside()), text, body);
    }

    List<Item> items() {
        return body == null ? List.of() : body.items();
    }
}
