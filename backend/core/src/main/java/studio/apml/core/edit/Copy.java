package studio.apml.core.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;

/** The model that is copied from. It gives its declarations as snippets, with their comments and under new names. */
final class Copy {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(0|[1-9][0-9]{0,8})");

    final Tree tree;
    final Architecture architecture;
    private final NavigableMap<Integer, Use> uses = new TreeMap<>();
    private final Map<Span, String> names = new HashMap<>();
    private final NavigableMap<Integer, TextEdit> changes = new TreeMap<>();

    private Copy(Tree tree, Architecture architecture) {
        this.tree = tree;
        this.architecture = architecture;
        architecture.uses().forEach(use -> uses.put(use.name().start(), use));
    }

    static Copy from(Draft draft, @Nullable String source) {
        if (source == null) {
            return new Copy(draft.tree(), draft.architecture());
        }
        Diagnostics found = new Diagnostics();
        // A formatted model stays so, whatever the layout of the other.
        boolean formatted = WholeLayout.of(draft.text(), new Diagnostics())
                .filter(draft.text()::equals)
                .isPresent();
        Tree tree =
                Tree.parse(formatted ? WholeLayout.of(source, new Diagnostics()).orElse(source) : source, found);
        if (found.failed()) {
            throw new Refusal("What was copied comes from a text with a syntax error; mend that, and copy it again");
        }
        return new Copy(tree, Architecture.resolve(tree, found));
    }

    Declarations find() {
        return new Declarations(tree);
    }

    /** The declaration and its uses take this name in every snippet. */
    void rename(Name declaration, String name) {
        names.put(declaration.span(), name);
        changes.put(declaration.span().start(), new TextEdit(declaration.span(), name));
    }

    /** Keeps the name if it is free, and else counts on: Sensor2 follows both Sensor and Sensor1. It is then taken. */
    String renameApart(Name declaration, Set<String> taken) {
        Matcher numbered = NUMBERED.matcher(declaration.text());
        String stem = numbered.matches() ? numbered.group(1) : declaration.text();
        long number = numbered.matches() ? Long.parseLong(numbered.group(2)) : 1;
        String name = declaration.text();
        while (!taken.add(name)) {
            number++;
            name = stem + number;
        }
        rename(declaration, Typed.name(name));
        return name;
    }

    void leaveOut(Span span) {
        changes.put(span.start(), TextEdit.delete(span));
    }

    /** See {@link Snippet} for its indents. */
    String snippet(Span span) {
        NavigableMap<Integer, TextEdit> within = new TreeMap<>(changes.subMap(span.start(), span.end()));
        for (Use use : uses.subMap(span.start(), span.end()).values()) {
            String name = names.get(use.declaration());
            Map.Entry<Integer, TextEdit> before = within.floorEntry(use.name().start());
            if (name != null
                    && (before == null
                            || before.getValue().span().end() <= use.name().start())) {
                within.put(use.name().start(), new TextEdit(use.name(), name));
            }
        }
        List<TextEdit> edits = within.values().stream()
                .map(edit -> new TextEdit(
                        new Span(edit.span().start() - span.start(), edit.span().end() - span.start()),
                        edit.replacement()))
                .toList();
        String indent = Lines.indentAt(tree.text(), span.start());
        String unit = Draft.unitOfIndent(tree.tokens());
        return TextEdit.apply(span.in(tree.text()), edits)
                .lines()
                .map(line -> inLevels(line.startsWith(indent) ? line.substring(indent.length()) : line, unit))
                .collect(Collectors.joining("\n"));
    }

    private static String inLevels(String line, String unit) {
        int levels = 0;
        while (line.startsWith(unit, levels * unit.length())) {
            levels++;
        }
        return line.isBlank() ? "" : "\t".repeat(levels) + line.substring(levels * unit.length());
    }

    /** The data types that these spans need, however indirectly, but for those that are there. */
    List<Tree.DataType> dataTypesFor(List<Span> spans, Set<String> present) {
        List<Tree.DataType> lacking = new ArrayList<>(tree.dataTypes());
        lacking.removeIf(type -> present.contains(type.name().text()));
        Set<Span> needed = new HashSet<>();
        Deque<Span> waiting = new ArrayDeque<>(spans);
        while (!waiting.isEmpty()) {
            Span span = waiting.remove();
            for (Use use : uses.subMap(span.start(), span.end()).values()) {
                lacking.stream()
                        .map(Tree.DataType::span)
                        .filter(type -> type.contains(use.declaration().start()) && needed.add(type))
                        .forEach(waiting::add);
            }
        }
        return lacking.stream().filter(type -> needed.contains(type.span())).toList();
    }
}
