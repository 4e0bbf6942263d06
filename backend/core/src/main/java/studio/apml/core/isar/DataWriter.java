package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Writes what the data types declare, each thing after those that it uses. */
final class DataWriter {
    private final Script script;
    private final Vocabulary vocabulary;
    private final Architecture pattern;
    private final Set<Object> written = new HashSet<>();

    DataWriter(Script script, Vocabulary vocabulary, Architecture pattern) {
        this.script = script;
        this.vocabulary = vocabulary;
        this.pattern = pattern;
    }

    void writeSorts() {
        pattern.dataTypes().forEach(type -> type.sorts().forEach(this::write));
    }

    private void write(Sort sort) {
        if (sort.isNumeric() || sort.equals(Sort.BOOL) || written.contains(sort)) {
            return;
        }
        sort.fields().forEach(field -> write(field.sort()));
        if (written.isEmpty()) {
            script.line("");
        }
        written.add(sort);
        String name = (Typing.holdsReals(sort) ? "(dead 'r) " : "") + vocabulary.outside(sort);
        String constructors = sort.kind() == Sort.Kind.RECORD
                ? constructor(sort)
                : sort.constants().stream().map(vocabulary::outside).collect(Collectors.joining(" | "));
        // The plugins prepare for code generation and testing, which takes most of a datatype's time.
        script.line(
                constructors.isEmpty()
                        ? "typedecl " + name
                        : "datatype (plugins only:) " + name + " = " + constructors);
    }

    private String constructor(Sort record) {
        return Identifiers.outside(vocabulary.constructor(record))
                + IntStream.range(0, record.fields().size())
                        .mapToObj(i -> "\n(" + Identifiers.outside(vocabulary.selector(record, i)) + ": "
                                + vocabulary.typeOutside(record.fields().get(i).sort()) + ")")
                        .collect(Collectors.joining());
    }

    /** Opens the locale, which has the operations and no port. An axiom may use a definition, which is written out there. */
    void openLocale(boolean reals) {
        Elements elements = new Elements(vocabulary);
        if (reals) {
            script.comment("The reals are any ordered field, and nothing is assumed of a quotient by 0.");
            elements.fixReals();
        }
        pattern.dataTypes().forEach(type -> type.symbols().forEach(elements::fix));
        elements.assumeBounds(vocabulary.boundsOfOperations());
        pattern.axioms().forEach(elements::assume);
        LocaleWriter.open(script, elements);
        pattern.dataTypes().forEach(type -> type.definitions().forEach(this::write));
    }

    /** An abbreviation keeps the name for the reader, and leaves no method anything to unfold. */
    private void write(Definition definition) {
        if (!written.add(definition)) {
            return;
        }
        definition.body().find(Term.Defined.class).forEach(used -> write(used.definition()));
        Formulas formulas = new Formulas(vocabulary);
        List<String> head = new ArrayList<>(List.of(vocabulary.of(definition)));
        List<String> parameters = new ArrayList<>();
        String type = vocabulary.type(definition.head());
        if (vocabulary.hidesReals(definition)) {
            head.add(Vocabulary.OFFSET);
            parameters.add(Vocabulary.OFFSET + " :: \"'r itself\"");
            type = "'r itself ⇒ " + type;
        }
        for (Term.Variable parameter : definition.parameters()) {
            head.add(formulas.name(parameter));
            parameters.add(formulas.declaration(parameter));
        }
        script.line("");
        script.line("abbreviation (input) " + vocabulary.outside(definition) + " :: \"" + type + "\" where\n\""
                + String.join(" ", head) + " ≡ " + formulas.term(Typing.body(definition)) + '"'
                + (parameters.isEmpty() ? "" : "\nfor " + String.join(" and ", parameters)));
    }
}
