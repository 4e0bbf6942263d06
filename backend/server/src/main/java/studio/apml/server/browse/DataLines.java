package studio.apml.server.browse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.meaning.Part;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;

/** Writes the declarations of a data type for a reader, one to a line. */
public record DataLines(Typesetting typesetting) {
    public record Line(Part part, String noun, String declaration) {
        public String text() {
            return noun + " " + declaration;
        }
    }

    public List<Line> of(DataType type) {
        return Stream.of(
                        type.sorts().stream().map(this::sort),
                        type.aliases().entrySet().stream()
                                .map(alias -> new Line(
                                        new Part(Part.Kind.SORT, type.name() + "." + alias.getKey()),
                                        "sort",
                                        name(type.name(), alias.getKey()) + " = " + alias.getValue())),
                        type.symbols().stream().map(this::symbol),
                        type.definitions().stream().map(this::definition),
                        type.axioms().stream()
                                .map(axiom -> new Line(
                                        new Part(Part.Kind.AXIOM, axiom.name()),
                                        "axiom",
                                        axiom.name() + ": " + axiom(axiom))))
                .flatMap(lines -> lines)
                .toList();
    }

    public String axiom(Axiom axiom) {
        return (axiom.variables().isEmpty() ? "" : "for all " + variables(axiom.variables()) + ": ")
                + typesetting.formula(axiom.formula());
    }

    public static String variables(List<Term.Variable> variables) {
        return variables.stream()
                .map(variable -> variable.name() + ": " + variable.sort())
                .collect(Collectors.joining(", "));
    }

    private Line sort(Sort sort) {
        String values =
                switch (sort.kind()) {
                    case RANGE -> " = " + sort.bounds();
                    case RECORD ->
                        sort.fields().stream()
                                .map(field -> field.name() + ": " + field.sort())
                                .collect(Collectors.joining(", ", " { ", " }"));
                    default -> sort.values().isEmpty() ? "" : " = " + String.join(" | ", sort.values());
                };
        return new Line(Part.of(sort), Part.of(sort).noun(), sort.name() + values);
    }

    private Line symbol(Symbol symbol) {
        if (symbol.form() == Symbol.Form.BARE) {
            String name = name(symbol.dataType(), symbol.name());
            return new Line(Part.of(symbol), "constant", name + ": " + symbol.result() + ", fixed but unknown");
        }
        String arguments = symbol.arguments().stream().map(Sort::toString).collect(Collectors.joining(", "));
        String call =
                symbol.name() + (symbol.form() == Symbol.Form.SQUARE ? "[" + arguments + "]" : "(" + arguments + ")");
        return symbol.result().equals(Sort.BOOL)
                ? new Line(Part.of(symbol), "predicate", call)
                : new Line(Part.of(symbol), "operation", call + ": " + symbol.result());
    }

    private Line definition(Definition definition) {
        Symbol head = definition.head();
        Term body = definition.body();
        return new Line(
                Part.of(definition),
                Part.of(definition).noun(),
                name(head.dataType(), head.name())
                        + (definition.parameters().isEmpty() ? "" : "(" + variables(definition.parameters()) + ")")
                        + " = " + (body.sort().equals(Sort.BOOL) ? typesetting.formula(body) : typesetting.term(body)));
    }

    /** As formulas have it. */
    private String name(String dataType, String name) {
        return typesetting.notation().qualified() ? dataType + "." + name : name;
    }
}
