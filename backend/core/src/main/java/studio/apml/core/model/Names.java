package studio.apml.core.model;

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
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** What a model has declared so far. */
final class Names {
    static final List<Sort> BUILT_IN = List.of(Sort.BOOL, Sort.INT, Sort.NAT);

    final String text;
    final Notation notation;
    final List<Use> uses = new ArrayList<>();
    final Namespace<Sort> sorts = new Namespace<>("sort", uses);
    final Namespace<Symbol> symbols = new Namespace<>("operation or predicate", uses);
    final Namespace<Term> values = new Namespace<>("value", uses);
    final Namespace<Port> ports = new Namespace<>("port", uses);
    final Namespace<Contract> contracts = new Namespace<>("contract", uses);
    final Namespace<Either> eithers = new Namespace<>("Either", uses);

    /** Why a faulty contract is so, for the steps that use it. */
    final Map<Tree.Contract, String> faults = new IdentityHashMap<>();

    private long intervalPoints;

    Names(String text, Notation notation) {
        this.text = text;
        this.notation = notation;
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

    /** The last time of an interval. Past the limit for all of them together it is the first, with an error. */
    int lastOf(int from, int to, Span span, Diagnostics diagnostics) {
        intervalPoints += to - from;
        if (to > from && intervalPoints > Limits.INTERVALS) {
            diagnostics.add(
                    Code.LIMIT,
                    span,
                    "Together, the model's intervals are longer than the limit of " + Limits.spelt(Limits.INTERVALS)
                            + " time points");
            return from;
        }
        return to;
    }

    static void duplicate(Name name, String message, Diagnostics diagnostics) {
        diagnostics.add(Diagnostic.of(Code.DUPLICATE_NAME, name.span(), message)
                .withNote("rename or remove this one; until then, the name means the first"));
    }

    static void faulty(Span use, String what, Diagnostics diagnostics) {
        diagnostics.add(Diagnostic.of(Code.FAULTY_DECLARATION, use, what + " has an error, so it cannot be used")
                .withNote("mend its declaration first"));
    }

    /** For a declaration that leads back to itself, or else through too many others. */
    static void circle(Span use, String what, boolean closed, Diagnostics diagnostics) {
        diagnostics.add(
                closed
                        ? Diagnostic.of(
                                        Code.CIRCULAR_DEFINITION,
                                        use,
                                        what + " is defined through itself, so it means nothing")
                                .withNote("define it by something that does not lead back to it")
                        : Diagnostic.of(
                                Code.LIMIT,
                                use,
                                what + " is defined through more than the limit of " + Limits.NESTING + " others"));
    }
}
