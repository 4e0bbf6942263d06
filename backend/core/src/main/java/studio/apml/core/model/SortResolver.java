package studio.apml.core.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Says what a sort's declaration means. {@code Sort A = B} is another name for {@code B} if there is such a sort. */
final class SortResolver {
    private final Names names;
    private final Diagnostics diagnostics;
    private final ShortEnumerations enumerations;

    /** How many fields each record has with those of the records in it, and how deep they go. */
    private final Map<Sort, Definition.Weight> weights = new HashMap<>();

    SortResolver(Names names, Tree tree, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
        this.enumerations = new ShortEnumerations(tree);
    }

    /** Every sort must be declared by now. */
    boolean isAlias(Tree.DataType type, Tree.Sort sort) {
        QualifiedName name = sort.alias();
        return name != null
                && (name.qualifier() != null
                        || !others(name, type, sort).isEmpty()
                        || Names.builtIn(name).isPresent());
    }

    private List<Namespace.Entry<Sort>> others(QualifiedName name, Tree.DataType type, Tree.Sort sort) {
        return names.sorts.candidates(name, type.name().text()).stream()
                .filter(entry -> name.qualifier() != null || !entry.name().equals(sort.name()))
                .toList();
    }

    /** Null if it is faulty. */
    @Nullable
    Sort meaning(Tree.DataType type, Tree.Sort written) {
        Diagnostics place = diagnostics.part();
        String owner = type.name().text();
        QualifiedName alias = written.alias();
        Sort sort;
        if (alias != null && isAlias(type, written)) {
            List<Namespace.Entry<Sort>> others = others(alias, type, written);
            sort = Names.builtIn(alias)
                    .filter(builtIn -> others.isEmpty())
                    .orElseGet(() -> names.sorts.choose(alias, owner, others, any -> true, place));
        } else if (written.range() != null) {
            sort = range(owner, written, written.range(), place);
        } else {
            sort = written.fields().isEmpty() ? enumeration(type, written, place) : record(owner, written, place);
        }
        return written.broken() || place.failed() ? null : sort;
    }

    private Sort enumeration(Tree.DataType type, Tree.Sort written, Diagnostics place) {
        Set<String> values = new LinkedHashSet<>();
        for (Name value : written.values()) {
            if (!values.add(value.text())) {
                Names.duplicate(value, written.name() + " already has a value named " + value, place);
            }
        }
        enumerations.objection(type, written).ifPresent(place::add);
        Sort.Kind kind = values.isEmpty() ? Sort.Kind.UNINTERPRETED : Sort.Kind.ENUMERATION;
        return new Sort(type.name().text(), written.name().text(), kind, List.copyOf(values), written.span());
    }

    private Sort range(String owner, Tree.Sort written, Tree.Range range, Diagnostics place) {
        BigInteger low = end(owner, range.low(), place);
        BigInteger high = end(owner, range.high(), place);
        if (!place.failed() && low.compareTo(high) > 0) {
            place.add(Diagnostic.of(
                            Code.BAD_INTERVAL,
                            range.low().span().to(range.high().span()),
                            "The range " + low + ".." + high + " has no value in it")
                    .withNote("put the lower end first"));
        }
        return new Sort(
                owner,
                written.name().text(),
                Sort.Kind.RANGE,
                List.of(),
                written.span(),
                new Bounds(low, high),
                List.of());
    }

    private BigInteger end(String owner, Expr written, Diagnostics place) {
        Term term = TermResolver.inDataType(names, new Variables(null), owner, place)
                .term(written, Sort.INT);
        Optional<BigInteger> value = Names.wholeValue(term);
        if (value.isEmpty() && !(term instanceof Term.Broken)) {
            place.add(Diagnostic.of(
                            Code.SORT_MISMATCH,
                            written.span(),
                            "The ends of a range are known whole numbers, and this is not one")
                    .withNote("for bounds on a real, use the sort real and say them in the contracts"));
        }
        return value.orElse(BigInteger.ZERO);
    }

    private Sort record(String owner, Tree.Sort written, Diagnostics place) {
        Map<String, Sort.Field> fields = new LinkedHashMap<>();
        long size = 0;
        int depth = 0;
        for (Tree.Variable field : written.fields()) {
            Sort sort = names.sort(field.sort(), owner, place);
            if (fields.putIfAbsent(
                            field.name().text(),
                            new Sort.Field(
                                    field.name().text(), sort, field.name().span()))
                    != null) {
                Names.duplicate(field.name(), written.name() + " already has a field named " + field.name(), place);
            }
            Definition.Weight inner = weights.getOrDefault(sort, new Definition.Weight(0, 0));
            size += 1 + inner.size();
            depth = Math.max(depth, 1 + inner.depth());
        }
        if (size > Limits.FIELDS || depth > Limits.NESTING) {
            place.add(
                    Code.LIMIT,
                    written.name().span(),
                    "With the records in it, " + written.name() + " is past the limit of " + Limits.spelt(Limits.FIELDS)
                            + " fields or " + Limits.NESTING + " levels");
        }
        Sort sort = new Sort(
                owner,
                written.name().text(),
                Sort.Kind.RECORD,
                List.of(),
                written.span(),
                Bounds.NONE,
                List.copyOf(fields.values()));
        weights.put(sort, new Definition.Weight(size, depth));
        return sort;
    }
}
