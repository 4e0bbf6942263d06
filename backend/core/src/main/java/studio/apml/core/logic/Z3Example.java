package studio.apml.core.logic;

import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Reads values from a Z3 model. Elements of an uninterpreted sort are numbered as they are first asked for. */
final class Z3Example implements Example {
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
        Expr<?> value = model.eval(terms.of(term), true);
        Sort sort = term.sort();
        if (value instanceof IntNum number) {
            // Where the query does not mention a nat, Z3 may give it any integer, and any other will do as well.
            return new Term.Numeral(
                    sort.equals(Sort.NAT) ? number.getBigInteger().abs() : number.getBigInteger());
        }
        return sort.constants().stream()
                .filter(constant -> terms.of(constant).equals(value))
                .findFirst()
                .orElseGet(() -> element(sort, value));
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
