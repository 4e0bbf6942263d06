package studio.apml.core.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** What a model has declared so far. Data is the same everywhere; ports and contracts are those of one layer, or of all types. */
final class Names {
    static final List<Sort> BUILT_IN = List.of(Sort.BOOL, Sort.INT, Sort.NAT, Sort.REAL);

    /** What all layers together have used up of the limits. */
    private static final class Spent {
        long intervalPoints;
        long unfolded;
        long parts;
    }

    final String text;
    final Habit habit;
    final List<Use> uses;
    final Namespace<Sort> sorts;
    final Namespace<Callee> symbols;
    final Namespace<Term> values;
    final Namespace<Port> ports;
    final Namespace<Contract> contracts;
    final Namespace<Either> eithers;

    /** Why a faulty contract is so, for the steps that use it. */
    final Map<Tree.Contract, String> faults;

    private final Spent spent;

    Names(Tree tree) {
        this(tree.text(), tree.habit(), null, "");
    }

    private Names(String text, Habit habit, @Nullable Names model, String layer) {
        this.text = text;
        this.habit = habit;
        uses = model == null ? new ArrayList<>() : model.uses;
        sorts = model == null ? new Namespace<>("sort", uses, "") : model.sorts;
        symbols = model == null ? new Namespace<>("operation or predicate", uses, "") : model.symbols;
        values = model == null ? new Namespace<>("value", uses, "") : model.values;
        faults = model == null ? new IdentityHashMap<>() : model.faults;
        spent = model == null ? new Spent() : model.spent;
        ports = new Namespace<>("port", uses, layer);
        contracts = new Namespace<>("contract", uses, "");
        eithers = new Namespace<>("Either", uses, "");
    }

    /** The same data, and no ports or contracts yet. */
    Names inside(String layer) {
        return new Names(text, habit, this, layer);
    }

    /** {@link Sort#BROKEN}, with an error, if there is no such sort. */
    Sort sort(QualifiedName name, @Nullable String dataType, Diagnostics diagnostics) {
        if (!sorts.candidates(name, dataType).isEmpty()) {
            return Objects.requireNonNullElse(sorts.resolve(name, dataType, diagnostics), Sort.BROKEN);
        }
        return builtIn(name).orElseGet(() -> {
            diagnostics.add(sorts.unknown(
                    name, dataType, BUILT_IN.stream().map(Sort::name).toList(), diagnostics));
            return Sort.BROKEN;
        });
    }

    static Optional<Sort> builtIn(QualifiedName name) {
        return BUILT_IN.stream()
                .filter(sort -> sort.name().equals(name.toString()))
                .findFirst();
    }

    /** With numbers for the names of constants. What has an error is cut down to a single time. */
    Tree.Times times(Tree.Times written, Diagnostics diagnostics) {
        Diagnostics place = diagnostics.part();
        int from = time(written.fromName(), written.from(), place);
        int to = written.hasName() && Objects.equals(written.fromName(), written.toName())
                ? from
                : time(written.toName(), written.to(), place);
        if (!place.failed() && to < from) {
            diagnostics.add(
                    Code.BAD_INTERVAL, written.span(), "This interval ends at " + to + ", before it begins at " + from);
        } else if (to - from >= Limits.INTERVAL) {
            diagnostics.add(
                    Code.LIMIT,
                    written.span(),
                    "This interval is longer than the limit of " + Limits.spelt(Limits.INTERVAL) + " time points");
        } else if (!place.failed()) {
            return new Tree.Times(
                    from,
                    lastOf(from, to, written.span(), diagnostics),
                    written.span(),
                    written.fromName(),
                    written.toName());
        }
        return new Tree.Times(from, from, written.span(), written.fromName(), written.toName());
    }

    private int time(@Nullable QualifiedName name, int number, Diagnostics diagnostics) {
        if (name == null) {
            return number;
        }
        List<Namespace.Entry<Term>> candidates = values.overloads(name);
        if (candidates.isEmpty()) {
            Diagnostic unknown = values.unknown(name, null, List.of(), diagnostics);
            diagnostics.add(unknown.withNote("a time is a whole number, or a Const that has such a value"));
            return 0;
        }
        Term constant =
                values.choose(name, null, candidates, value -> value.sort().isNumeric(), diagnostics);
        BigInteger value =
                constant == null ? BigInteger.ZERO : wholeValue(constant).orElse(null);
        if (value == null || value.signum() < 0) {
            diagnostics.add(
                    Code.SORT_MISMATCH, name.span(), "A time is a known whole number from 0, and " + name + " is not");
        } else if (value.compareTo(BigInteger.valueOf(Limits.TIME)) > 0) {
            diagnostics.add(
                    Code.LIMIT,
                    name.span(),
                    "This time is past the limit of " + Limits.spelt(Limits.TIME) + " time points");
        } else {
            return value.intValue();
        }
        return 0;
    }

    static Optional<BigInteger> wholeValue(Term term) {
        return Evaluation.valueOf(term)
                .filter(value -> value instanceof Term.Numeral)
                .map(value -> ((Term.Numeral) value).value());
    }

    /** The last time of an interval. Past the limit for all of them together it is the first, with an error. */
    int lastOf(int from, int to, Span span, Diagnostics diagnostics) {
        spent.intervalPoints += to - from;
        if (to > from && spent.intervalPoints > Limits.INTERVALS) {
            diagnostics.add(
                    Code.LIMIT,
                    span,
                    "Together, the model's intervals are longer than the limit of " + Limits.spelt(Limits.INTERVALS)
                            + " time points");
            return from;
        }
        return to;
    }

    /** False, with an error, if the definitions in the term cannot be written out within the limits. */
    boolean canUnfold(Term use, Span span, Diagnostics diagnostics) {
        Definition.Weight weight = Definition.Weight.of(use);
        boolean small = weight.size() <= Limits.UNFOLDED_SIZE && weight.depth() <= Limits.UNFOLDED_DEPTH;
        spent.unfolded += small ? weight.size() : 0;
        if (!small || spent.unfolded > Limits.UNFOLDED_TOTAL) {
            diagnostics.add(Diagnostic.of(
                            Code.LIMIT,
                            span,
                            "With its definitions written out, this is past the limit of "
                                    + Limits.spelt(Limits.UNFOLDED_SIZE) + " terms and " + Limits.UNFOLDED_DEPTH
                                    + " levels for one use, or " + Limits.spelt(Limits.UNFOLDED_TOTAL)
                                    + " terms for all")
                    .withNote("an Operation with axioms is not written out"));
            return false;
        }
        return true;
    }

    /** False, with an error, if one more component of this size is too many. */
    boolean hasRoomFor(long size, Span span, Diagnostics diagnostics) {
        spent.parts += size;
        if (spent.parts > Limits.PARTS) {
            diagnostics.add(Diagnostic.of(
                            Code.LIMIT,
                            span,
                            "The components of all layers together have more than the limit of "
                                    + Limits.spelt(Limits.PARTS) + " ports and terms")
                    .withNote("a type with components counts once, however often it is used"));
        }
        return spent.parts <= Limits.PARTS;
    }

    static void duplicate(Name name, String message, Diagnostics diagnostics) {
        diagnostics.add(Diagnostic.of(Code.DUPLICATE_NAME, name.span(), message)
                .withNote("rename or remove this one; until then, the name means the first"));
    }

    static void faulty(Span use, String what, Diagnostics diagnostics) {
        diagnostics.add(faulty(use, what));
    }

    static Diagnostic faulty(Span use, String what) {
        return Diagnostic.of(Code.FAULTY_DECLARATION, use, what + " has an error, so it cannot be used")
                .withNote("mend its declaration first");
    }
}
