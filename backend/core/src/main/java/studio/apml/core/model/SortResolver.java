package studio.apml.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Declares the sorts of all data types. {@code Sort A = B} is another name for {@code B} if there is such a sort. */
final class SortResolver {
    private record Written(Tree.DataType type, Tree.Sort sort) {
        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return sort.span().start();
        }
    }

    private final Names names;
    private final Diagnostics diagnostics;
    private final ShortEnumerations enumerations;
    private final List<Written> all = new ArrayList<>();
    private final Namespace<Written> byName;
    private final Map<Written, Sort> resolved = new HashMap<>();
    private final Set<Written> underway = new HashSet<>();

    SortResolver(Names names, Tree tree, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
        this.enumerations = new ShortEnumerations(tree);
        this.byName = new Namespace<>("sort", names.uses);
    }

    /** The sorts that each data type brings into being, so not its other names for sorts. */
    Map<String, List<Sort>> resolve(List<Tree.DataType> types) {
        for (Tree.DataType type : types) {
            for (Tree.Sort sort : type.sorts()) {
                Written written = new Written(type, sort);
                if (byName.declare(type.name(), sort.name(), written, diagnostics)) {
                    all.add(written);
                }
            }
        }
        Map<String, List<Sort>> declared = new HashMap<>();
        for (Written written : all) {
            Sort sort = meaning(written);
            names.sorts.add(written.type.name(), written.sort.name(), sort.isBroken() ? null : sort);
            if (sort.span().equals(written.sort.span())) {
                declared.computeIfAbsent(written.type.name().text(), key -> new ArrayList<>())
                        .add(sort);
            }
        }
        return declared;
    }

    private Sort meaning(Written written) {
        Sort sort = resolved.get(written);
        if (sort == null) {
            underway.add(written);
            sort = alias(written).orElseGet(() -> own(written));
            underway.remove(written);
            resolved.put(written, sort);
        }
        return sort;
    }

    /** Empty if it names no other sort. */
    private Optional<Sort> alias(Written written) {
        QualifiedName name = written.sort.alias();
        if (name == null || written.sort.broken()) {
            return Optional.empty();
        }
        String owner = written.type.name().text();
        boolean bare = name.qualifier() == null;
        List<Namespace.Entry<Written>> candidates = byName.candidates(name, owner).stream()
                .filter(entry -> !bare || !written.equals(entry.value()))
                .toList();
        if (bare && candidates.isEmpty()) {
            return Names.builtIn(name);
        }
        Written other = byName.choose(name, owner, candidates, any -> true, diagnostics);
        if (other == null) {
            return Optional.of(Sort.BROKEN);
        }
        if (underway.contains(other) || underway.size() > Limits.NESTING) {
            Names.circle(name.span(), "The sort " + written.sort.name(), underway.contains(other), diagnostics);
            return Optional.of(Sort.BROKEN);
        }
        return Optional.of(meaning(other));
    }

    private Sort own(Written written) {
        Tree.Sort declared = written.sort;
        Diagnostics place = diagnostics.part();
        Map<String, Name> values = new LinkedHashMap<>();
        for (Name value : declared.values()) {
            if (values.putIfAbsent(value.text(), value) != null) {
                Names.duplicate(value, declared.name() + " already has a value named " + value, place);
            }
        }
        enumerations.objection(written.type, declared).ifPresent(place::add);
        Sort.Kind kind = values.isEmpty() ? Sort.Kind.UNINTERPRETED : Sort.Kind.ENUMERATION;
        Sort sort = new Sort(
                written.type.name().text(),
                declared.name().text(),
                kind,
                List.copyOf(values.keySet()),
                declared.span());
        boolean faulty = declared.broken() || place.failed();
        values.values()
                .forEach(value -> names.values.add(
                        written.type.name(), value, faulty ? null : new Term.Literal(sort, value.text())));
        return faulty ? Sort.BROKEN : sort;
    }
}
