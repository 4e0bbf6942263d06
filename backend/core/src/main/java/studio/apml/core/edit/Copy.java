package studio.apml.core.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;
import studio.apml.core.syntax.printing.Copied;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** The model that is copied from. It gives its declarations with their comments and under new names. */
final class Copy {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(0|[1-9][0-9]{0,8})");

    final Tree tree;
    final Architecture architecture;
    private final NavigableMap<Integer, Use> uses = new TreeMap<>();
    private final Map<Span, Word> names = new HashMap<>();
    private final NavigableMap<Integer, Span> changes = new TreeMap<>();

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
            throw new Unwritable("What was copied comes from a text with a syntax error; mend that, and copy it again");
        }
        return new Copy(tree, Architecture.resolve(tree, found));
    }

    Declarations find() {
        return new Declarations(tree);
    }

    /** The declaration and its uses take this name in every copy. */
    void rename(Name declaration, String name) {
        names.put(declaration.span(), Typed.name(name));
        changes.put(declaration.span().start(), declaration.span());
    }

    String renameApart(Name declaration, Set<String> taken) {
        String name = apart(declaration.text(), taken);
        rename(declaration, name);
        return name;
    }

    /** Keeps the name if it is free, and else counts on: Sensor2 follows both Sensor and Sensor1. It is then taken. */
    static String apart(String wanted, Set<String> taken) {
        Matcher numbered = NUMBERED.matcher(wanted);
        String stem = numbered.matches() ? numbered.group(1) : wanted;
        long number = numbered.matches() ? Long.parseLong(numbered.group(2)) : 1;
        String name = wanted;
        while (!taken.add(name)) {
            number++;
            name = stem + number;
        }
        return name;
    }

    void leaveOut(Span span) {
        changes.put(span.start(), span);
    }

    Copied of(Span span) {
        NavigableMap<Integer, Span> changed = changes.subMap(span.start(), true, span.end(), false);
        Map<Span, Optional<Word>> within = new HashMap<>();
        changed.values().forEach(part -> within.put(part, Optional.ofNullable(names.get(part))));
        for (Use use : uses.subMap(span.start(), span.end()).values()) {
            Word name = names.get(use.declaration());
            Map.Entry<Integer, Span> before = changed.floorEntry(use.name().start());
            if (name != null
                    && (before == null || before.getValue().end() <= use.name().start())) {
                within.put(use.name(), Optional.of(name));
            }
        }
        return Copied.of(tree.tokens(), span, within);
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
