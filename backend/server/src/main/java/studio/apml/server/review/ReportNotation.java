package studio.apml.server.review;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;
import studio.apml.server.browse.Clause;
import studio.apml.server.browse.DataLines;

/** How the report writes a model. Paper has no tooltips, so a name is only shortened where it stays unambiguous. */
final class ReportNotation {
    private static final int SHORT_NAME = 16;

    private final boolean qualified;

    ReportNotation(Architecture architecture) {
        Set<String> names = new HashSet<>();
        Set<String> ports = Stream.concat(
                        architecture.ports().stream(),
                        architecture.types().stream().flatMap(type -> type.ports().stream()))
                .map(Port::name)
                .collect(Collectors.toSet());
        qualified = !architecture.dataTypes().stream()
                .flatMap(type -> Stream.concat(
                        type.symbols().stream(), type.definitions().stream().map(Definition::head)))
                .allMatch(symbol -> names.add(symbol.name())
                        && !(symbol.form() == Symbol.Form.BARE && ports.contains(symbol.name())));
    }

    /** @param component the one whose ports need no qualifier; empty for the layer itself */
    Typesetting within(String component) {
        return within(component, "");
    }

    /** @param layer the name that the layer's own ports take beside a component's */
    Typesetting within(String component, String layer) {
        return new Typesetting(new Notation(
                read -> read.port().component().equals(component)
                        ? read.port().name()
                        : (read.port().isOwn() ? layer + "." : "") + read.port(),
                qualified,
                true));
    }

    public List<Clause> clauses(Contract contract) {
        return Clause.of(contract, within(contract.component() == null ? "" : contract.component()));
    }

    public String variables(List<Term.Variable> variables) {
        return DataLines.variables(variables);
    }

    public DataLines data() {
        return new DataLines(within(""));
    }

    /** The pieces of a text between which a line may break: each is a name with the signs around it. */
    public List<String> pieces(String text) {
        return unbroken(text);
    }

    /** Where a piece breaks if it is wider than a whole line: between the words of its name. */
    public List<String> words(String piece) {
        return piece.length() <= SHORT_NAME ? List.of(piece) : List.of(piece.split("(?<=_)|(?<=\\p{Ll})(?=\\p{Lu})"));
    }

    static List<String> unbroken(String text) {
        return List.of(text.split("(?<= )|(?=\\[[^]])|(?<=[^.]\\.)(?=\\p{L})"));
    }

    /** About how wide a piece is in a sans-serif face; rather too wide than too narrow. */
    static double ems(String piece) {
        return piece.codePoints().mapToDouble(ReportNotation::ems).sum();
    }

    private static double ems(int character) {
        if ("mwMW".indexOf(character) >= 0 || character >= 0x250) {
            return 0.95;
        }
        return "fijlrtI .,".indexOf(character) >= 0 ? 0.33 : Character.isUpperCase(character) ? 0.72 : 0.58;
    }
}
