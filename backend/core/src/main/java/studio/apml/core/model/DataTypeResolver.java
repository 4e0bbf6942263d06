package studio.apml.core.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;

/** Declares sorts, then operations and predicates, then axioms, so that data types may refer to each other. */
final class DataTypeResolver {
    private final Names names;
    private final Diagnostics diagnostics;

    DataTypeResolver(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    List<DataType> resolve(Tree tree) {
        Set<String> seen = new HashSet<>();
        List<Tree.DataType> types = new ArrayList<>();
        for (Tree.DataType type : tree.dataTypes()) {
            if (seen.add(type.name().text())) {
                types.add(type);
            } else {
                Names.duplicate(type.name(), "There is already a data type named " + type.name(), diagnostics);
            }
        }
        Map<String, List<Sort>> sorts = new SortResolver(names, tree, diagnostics).resolve(types);
        List<List<Symbol>> symbols = types.stream().map(this::symbols).toList();
        return IntStream.range(0, types.size())
                .mapToObj(i -> new DataType(
                        types.get(i).name().text(),
                        List.copyOf(sorts.getOrDefault(types.get(i).name().text(), List.of())),
                        symbols.get(i),
                        axioms(types.get(i)),
                        types.get(i).span()))
                .toList();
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

    /**
     * No port is declared yet, so an axiom can name none. One error spoils them all: what is faulty may be a piece of its
     * neighbour, or a variable that it needs.
     */
    private List<Axiom> axioms(Tree.DataType type) {
        String owner = type.name().text();
        Diagnostics all = diagnostics.part();
        Variables variables = Variables.of(type.variables(), owner, names, all);
        List<Axiom> axioms = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Tree.Axiom written : type.axioms()) {
            if (!seen.add(written.name().text())) {
                Names.duplicate(written.name(), owner + " already has an axiom named " + written.name(), all);
            }
            Term formula = new TermResolver(names, variables, owner, (port, use, ignored) -> {}, all)
                    .formula(written.formula());
            axioms.add(new Axiom(
                    owner + "." + written.name(),
                    List.copyOf(formula.find(Term.Variable.class)),
                    formula,
                    written.span()));
        }
        List<Tree.Axiom> innocent = IntStream.range(0, axioms.size())
                .filter(i -> !(axioms.get(i).formula() instanceof Term.Broken)
                        || type.axioms().get(i).formula() instanceof Expr.Broken)
                .mapToObj(type.axioms()::get)
                .toList();
        if (all.failed() && !innocent.isEmpty()) {
            diagnostics.add(Diagnostic.of(
                            Code.FAULTY_DECLARATION,
                            innocent.get(0).name().span(),
                            "No axiom of " + owner + " is used while there is an error among or beside them")
                    .withNote("that leaves out "
                            + Spelling.listed(
                                    innocent.stream().map(Tree.Axiom::name).toList())));
        }
        return all.failed() ? List.of() : List.copyOf(axioms);
    }
}
