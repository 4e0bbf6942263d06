package studio.apml.core.meaning;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;

/**
 * Names one declaration of a model, in the same way in every revision. A connection goes by its target.
 *
 * @param layer the type that has this connection or part inside it; null for all else
 */
public record Part(Kind kind, String name, @Nullable String layer) {
    public enum Kind {
        SORT,
        RANGE,
        RECORD,
        CONSTANT,
        DEFINITION,
        OPERATION,
        AXIOM,
        /** A type. */
        COMPONENT,
        PORT,
        /** An entry of a {@code Components} section. */
        PART,
        CONNECTION,
        ALTERNATIVES,
        /** A type's contract as it is seen from outside: its statement, whether that is assumed or proved inside. */
        COMPONENT_CONTRACT,
        /** A goal of any layer, with its proof. */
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

    public Part(Kind kind, String name) {
        this(kind, name, null);
    }

    public static Part goal(String name) {
        return new Part(Kind.CONTRACT, name);
    }

    /** A goal, or what its type states for a component's contract. */
    public static Part of(Contract contract) {
        return new Part(
                contract.component() == null ? Kind.CONTRACT : Kind.COMPONENT_CONTRACT,
                contract.declared().id());
    }

    public static Part of(Connection connection, Architecture layer) {
        return within(layer, Kind.CONNECTION, connection.input().toString());
    }

    public static Part of(Sort sort) {
        Kind kind =
                sort.kind() == Sort.Kind.RANGE ? Kind.RANGE : sort.kind() == Sort.Kind.RECORD ? Kind.RECORD : Kind.SORT;
        return new Part(kind, sort.toString());
    }

    public static Part of(Symbol symbol) {
        return new Part(symbol.form() == Symbol.Form.BARE ? Kind.CONSTANT : Kind.OPERATION, symbol.toString());
    }

    public static Part of(Definition definition) {
        return new Part(definition.parameters().isEmpty() ? Kind.CONSTANT : Kind.DEFINITION, definition.toString());
    }

    static Part within(Architecture layer, Kind kind, String name) {
        return new Part(kind, name, layer.isRoot() ? null : layer.id());
    }

    /** By which a comment names it: a contract's id, or else words with a blank among them, which no id has. */
    public String subject() {
        return kind == Kind.CONTRACT || kind == Kind.COMPONENT_CONTRACT ? name : toString();
    }

    public String noun() {
        return kind == Kind.CONNECTION ? "connection into" : kind.label().replace('-', ' ');
    }

    /** What follows the {@link #noun}. */
    public String title() {
        return layer == null ? name : name + " in " + layer;
    }

    @Override
    public String toString() {
        return noun() + " " + title();
    }
}
