package studio.apml.core.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Declares sorts, then operations and predicates, then axioms, so that data types may refer to each other. */
final class DataTypeResolver {
    private final Names names;
    private final Diagnostics diagnostics;

    DataTypeResolver(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    List<DataType> resolve(List<Tree.DataType> written) {
        Set<String> seen = new HashSet<>();
        List<Tree.DataType> types = new ArrayList<>();
        for (Tree.DataType type : written) {
            if (seen.add(type.name().text())) {
                types.add(type);
            } else {
                Names.duplicate(type.name(), "There is already a data type named " + type.name(), diagnostics);
            }
        }
        List<List<Sort>> sorts = types.stream().map(this::sorts).toList();
        List<List<Symbol>> symbols = types.stream().map(this::symbols).toList();
        return IntStream.range(0, types.size())
                .mapToObj(i -> new DataType(
                        types.get(i).name().text(),
                        sorts.get(i),
                        symbols.get(i),
                        axioms(types.get(i)),
                        types.get(i).span()))
                .toList();
    }

    private List<Sort> sorts(Tree.DataType type) {
        List<Sort> sorts = new ArrayList<>();
        for (Tree.Sort written : type.sorts()) {
            Diagnostics place = diagnostics.part();
            Set<String> values = new LinkedHashSet<>();
            for (Name value : written.values()) {
                if (!values.add(value.text())) {
                    Names.duplicate(value, written.name() + " already has a value named " + value, place);
                }
            }
            Sort.Kind kind = values.isEmpty() ? Sort.Kind.UNINTERPRETED : Sort.Kind.ENUMERATION;
            Sort sort = new Sort(type.name().text(), written.name().text(), kind, List.copyOf(values), written.span());
            boolean faulty = written.broken() || place.failed();
            if (names.sorts.declare(type.name(), written.name(), faulty ? null : sort, place)) {
                for (Name value : written.values()) {
                    if (values.remove(value.text())) {
                        names.values.add(type.name(), value, faulty ? null : new Term.Literal(sort, value.text()));
                    }
                }
                if (!faulty) {
                    sorts.add(sort);
                }
            }
        }
        return List.copyOf(sorts);
    }

    private List<Symbol> symbols(Tree.DataType type) {
        String owner = type.name().text();
        List<Symbol> symbols = new ArrayList<>();
        for (Tree.Symbol written : type.symbols()) {
            Diagnostics place = diagnostics.part();
            List<Sort> arguments = written.arguments().stream()
                    .map(sort -> names.sort(sort, owner, place))
                    .toList();
            QualifiedName result = written.result();
            Sort resultSort = result == null ? Sort.BOOL : names.sort(result, owner, place);
            Symbol symbol = new Symbol(owner, written.name().text(), arguments, resultSort, written.span());
            boolean faulty = written.broken() || place.failed();
            if (names.symbols.declare(type.name(), written.name(), faulty ? null : symbol, place) && !faulty) {
                symbols.add(symbol);
            }
        }
        return List.copyOf(symbols);
    }

    /** No port is declared yet, so an axiom can name none. */
    private List<Axiom> axioms(Tree.DataType type) {
        String owner = type.name().text();
        Variables variables = Variables.of(type.variables(), owner, names, diagnostics);
        Map<String, Axiom> axioms = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Tree.Axiom written : type.axioms()) {
            Diagnostics place = diagnostics.part();
            if (!seen.add(written.name().text())) {
                Names.duplicate(written.name(), owner + " already has an axiom named " + written.name(), place);
            }
            Term formula = new TermResolver(names, variables, owner, (port, use, ignored) -> {}, place)
                    .formula(written.formula());
            if (!place.failed()) {
                String name = owner + "." + written.name();
                axioms.put(
                        name, new Axiom(name, List.copyOf(formula.find(Term.Variable.class)), formula, written.span()));
            }
        }
        return List.copyOf(axioms.values());
    }
}
