package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import studio.apml.core.model.Architecture;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;

/** What the names of one text mean. A name is known by the offset at which it starts. */
final class Resolution {
    static final int UNRESOLVED = -1;

    final Architecture architecture;
    private final List<Diagnostic> diagnostics;
    private final Map<Integer, Integer> declarations = new HashMap<>();

    Resolution(Architecture architecture, List<Diagnostic> diagnostics) {
        this.architecture = architecture;
        this.diagnostics = diagnostics;
    }

    static Resolution of(Tree tree) {
        Diagnostics found = new Diagnostics();
        Architecture architecture = Architecture.resolve(tree, found);
        return new Resolution(architecture, found.list());
    }

    int declarationOf(Name use) {
        return declarationAt(use.span().start());
    }

    int declarationAt(int use) {
        if (declarations.isEmpty()) {
            architecture
                    .uses()
                    .forEach(one -> declarations.put(
                            one.name().start(), one.declaration().start()));
        }
        return declarations.getOrDefault(use, UNRESOLVED);
    }

    boolean hasErrorIn(Span span) {
        return diagnostics.stream().anyMatch(one -> one.isError() && span.encloses(one.span()));
    }

    /** The resolver knows which names must differ, so no edit needs to. */
    void refuseNewDuplicates(List<Diagnostic> earlier) {
        List<String> before = duplicates(earlier);
        List<String> now = duplicates(diagnostics);
        if (now.size() > before.size()) {
            before.forEach(now::remove);
            throw new Unwritable(now.get(0));
        }
    }

    private static List<String> duplicates(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.code() == Code.DUPLICATE_NAME)
                .map(Diagnostic::message)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
