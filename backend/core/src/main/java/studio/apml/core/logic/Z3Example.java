package studio.apml.core.logic;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.RatNum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import studio.apml.core.model.Bounds;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Reads values from a Z3 model. Elements of an uninterpreted sort are numbered as they are first asked for. */
final class Z3Example implements Example {
    private static final int DIGITS_OF_A_ROOT = 6;

    private final Model model;
    private final Z3Terms terms;
    private final Map<Expr<?>, Term> elements = new HashMap<>();
    private final Map<Sort, List<Term>> universes = new HashMap<>();

    Z3Example(Model model, Z3Terms terms) {
        this.model = model;
        this.terms = terms;
    }

    @Override
    public Term value(Term term) {
        return read(model.eval(terms.of(term.unfolded()), true), term.sort(), term.isUnknown());
    }

    private Term read(Expr<?> value, Sort sort, boolean unknown) {
        if (value instanceof IntNum number) {
            return new Term.Numeral(unknown ? within(sort.bounds(), number.getBigInteger()) : number.getBigInteger());
        }
        if (value instanceof RatNum number) {
            return new Fraction(number.getBigIntNumerator(), number.getBigIntDenominator()).term();
        }
        if (value instanceof AlgebraicNum root) {
            // No term says it exactly. A counterexample with it fails our own check, and the verdict is unknown.
            return read(root.toLower(DIGITS_OF_A_ROOT), sort, unknown);
        }
        if (sort.kind() == Sort.Kind.RECORD) {
            Expr<?>[] fields = value.getArgs();
            return new Term.Make(
                    sort,
                    IntStream.range(0, fields.length)
                            .mapToObj(i -> read(fields[i], sort.fields().get(i).sort(), unknown))
                            .toList());
        }
        return sort.constants().stream()
                .filter(constant -> terms.of(constant).equals(value))
                .findFirst()
                .orElseGet(() -> element(sort, value));
    }

    /** Where the query does not mention a port, Z3 may give it any integer, and any other will do as well. */
    private static BigInteger within(Bounds bounds, BigInteger value) {
        BigInteger raised = bounds.low() == null ? value : value.max(bounds.low());
        return bounds.high() == null ? raised : raised.min(bounds.high());
    }

    private Term element(Sort sort, Expr<?> value) {
        return elements.computeIfAbsent(value, key -> {
            List<Term> universe = universes.computeIfAbsent(sort, unused -> new ArrayList<>());
            Term element = new Term.Literal(sort, sort.name() + "#" + (universe.size() + 1));
            universe.add(element);
            terms.name(element, value);
            return element;
        });
    }

    @Override
    public List<Term> universe(Sort sort) {
        com.microsoft.z3.Sort translated = terms.sort(sort);
        if (Arrays.asList(model.getSorts()).contains(translated)) {
            Arrays.stream(model.getSortUniverse(translated)).forEach(value -> element(sort, value));
        } else {
            value(new Term.Variable("", sort));
        }
        return List.copyOf(universes.getOrDefault(sort, List.of()));
    }
}
