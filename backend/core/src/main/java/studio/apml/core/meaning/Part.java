package studio.apml.core.meaning;

import java.util.Locale;

/** Names one declaration of a model, in the same way in every revision. A connection goes by its input. */
public record Part(Kind kind, String name) {
    public enum Kind {
        SORT,
        OPERATION,
        AXIOM,
        COMPONENT,
        PORT,
        CONNECTION,
        ALTERNATIVES,
        COMPONENT_CONTRACT,
        /** An architecture contract or a lemma. */
        CONTRACT;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** This is how JSON gives it. */
        @Override
        public String toString() {
            return label();
        }
    }

    /** {@code A.pass} is a component's contract, and {@code g} an architecture contract or a lemma. */
    public static Part contract(String id) {
        return new Part(id.contains(".") ? Kind.COMPONENT_CONTRACT : Kind.CONTRACT, id);
    }

    public String noun() {
        return kind == Kind.CONNECTION ? "connection into" : kind.label().replace('-', ' ');
    }

    @Override
    public String toString() {
        return noun() + " " + name;
    }
}
