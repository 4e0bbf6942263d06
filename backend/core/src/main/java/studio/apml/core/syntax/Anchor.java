package studio.apml.core.syntax;

import org.jspecify.annotations.Nullable;

/** A run of tokens that can only begin a declaration or section, although none of its words is reserved. */
enum Anchor {
    DATA_TYPES("DTSpec", 0),
    COMPONENTS("CTypes", 0),
    INPUTS("InputPorts", 0),
    OUTPUTS("OutputPorts", 0),
    PARTS("Components", 0),
    CONNECTIONS("Connections", 0),
    CONTRACTS("Contracts", 0),
    DATA_TYPE("DT", 1),
    COMPONENT("CType", 1),
    INPUT("InputPort", 1),
    OUTPUT("OutputPort", 1),
    CONTRACT("Contract", 1),
    LEMMA("Lemma", 1),
    EITHER("Either", 1);

    private static final Anchor[] ALL = values();

    private final String word;
    private final int names;

    Anchor(String word, int names) {
        this.word = word;
        this.names = names;
    }

    static @Nullable Anchor at(Cursor in) {
        return at(in.tokens, in.index());
    }

    static @Nullable Anchor at(Tokens tokens, int index) {
        for (Anchor anchor : ALL) {
            if (tokens.isWord(index, anchor.word) && anchor.isFollowedRightly(tokens, index)) {
                return anchor;
            }
        }
        return null;
    }

    private boolean isFollowedRightly(Tokens tokens, int index) {
        if (names == 0) {
            return tokens.kind(index + 1) == Token.OPEN_BRACE;
        }
        Token opening = this == DATA_TYPE || this == INPUT || this == OUTPUT ? Token.OPEN_PAREN : Token.OPEN_BRACE;
        return tokens.kind(index + 1) == Token.NAME
                && (tokens.kind(index + 2) == opening
                        || (tokens.kind(index + 2) == Token.STRING && tokens.kind(index + 3) == opening)
                        || tokens.isWord(index + 2, "ShortName")
                        || tokens.isWord(index + 2, "Package"));
    }
}
