package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;

/** Declares all names of all data types first, so that each may use any other. */
final class DataTypeResolver {
    private final Names names;
    private final Tree tree;
    private final Diagnostics diagnostics;
    private final SortResolver sortResolver;
    private final Deferred.Depth depth = new Deferred.Depth();

    /** By the place of their names. A second declaration of one name is not among them. */
    private final NavigableMap<Integer, Deferred<Sort>> sorts = new TreeMap<>();

    private final NavigableMap<Integer, Deferred<Callee>> callees = new TreeMap<>();

    DataTypeResolver(Names names, Tree tree, Diagnostics diagnostics) {
        this.names = names;
        this.tree = tree;
        this.diagnostics = diagnostics;
        this.sortResolver = new SortResolver(names, tree, diagnostics);
    }

    List<DataType> resolve() {
        Set<String> seen = new HashSet<>();
        List<Tree.DataType> types = new ArrayList<>();
        for (Tree.DataType type : tree.dataTypes()) {
            if (seen.add(type.name().text())) {
                types.add(type);
            } else {
                Names.duplicate(type.name(), "There is already a data type named " + type.name(), diagnostics);
            }
        }
        types.forEach(this::declareSorts);
        types.forEach(this::declareValues);
        types.forEach(this::declareCallees);
        NavigableMap<Integer, Deferred<?>> all = new TreeMap<>(sorts);
        all.putAll(callees);
        all.values().forEach(Deferred::get);
        return types.stream().map(this::resolved).toList();
    }

    private void declareSorts(Tree.DataType type) {
        for (Tree.Sort written : type.sorts()) {
            if (names.sorts.isFree(type.name(), written.name(), diagnostics)) {
                Deferred<Sort> sort =
                        Deferred.of(written.name(), depth, diagnostics, () -> sortResolver.meaning(type, written));
                names.sorts.add(type.name(), written.name(), sort, same -> same);
                sorts.put(written.name().span().start(), sort);
            }
        }
    }

    private void declareValues(Tree.DataType type) {
        for (Tree.Sort written : type.sorts()) {
            Deferred<Sort> sort = sorts.get(written.name().span().start());
            Set<String> seen = new HashSet<>();
            if (sort != null && !sortResolver.isAlias(type, written)) {
                written.values().stream()
                        .filter(value -> seen.add(value.text()))
                        .forEach(value -> names.values.add(
                                type.name(), value, sort, declared -> new Term.Literal(declared, value.text())));
            }
        }
    }

    private void declareCallees(Tree.DataType type) {
        String owner = type.name().text();
        type.symbols().forEach(written -> declare(type, written.name(), false, () -> symbol(owner, written)));
        type.definitions()
                .forEach(written -> declare(
                        type, written.name(), written.parameters().isEmpty(), () -> definition(owner, written)));
    }

    private void declare(Tree.DataType type, Name name, boolean isValue, Supplier<@Nullable Callee> meaning) {
        if (names.symbols.isFree(type.name(), name, diagnostics)) {
            Deferred<Callee> callee = Deferred.of(name, depth, diagnostics, meaning);
            names.symbols.add(type.name(), name, callee, same -> same);
            callees.put(name.span().start(), callee);
            if (isValue) {
                names.values.add(type.name(), name, callee, constant -> constant.to(List.of()));
            }
        }
    }

    private @Nullable Callee symbol(String owner, Tree.Symbol written) {
        Diagnostics place = diagnostics.part();
        List<Sort> arguments = written.arguments().stream()
                .map(sort -> names.sort(sort, owner, place))
                .toList();
        QualifiedName result = written.result();
        Sort resultSort = result == null ? Sort.BOOL : names.sort(result, owner, place);
        Symbol.Form form = tree.habit() == Habit.BRACKETS ? Symbol.Form.SQUARE : Symbol.Form.ROUND;
        return written.broken() || place.failed()
                ? null
                : Callee.of(new Symbol(owner, written.name().text(), arguments, resultSort, written.span(), form));
    }

    private @Nullable Callee definition(String owner, Tree.Definition written) {
        Diagnostics place = diagnostics.part();
        Variables parameters = Variables.of(written.parameters(), owner, names, place);
        Sort declared = written.sort() == null ? null : names.sort(written.sort(), owner, place);
        Term body = written.value() == null || (declared != null && declared.isBroken())
                ? null
                : TermResolver.inDataType(names, parameters, owner, place)
                        .value(written.value(), declared, written.name() + " has the sort " + declared);
        Sort result = declared != null ? declared : body == null ? Sort.BROKEN : body.sort();
        if (written.broken() || place.failed()) {
            return null;
        }
        List<Sort> arguments = parameters.list().stream().map(Term::sort).toList();
        Symbol head = new Symbol(
                owner,
                written.name().text(),
                arguments,
                result,
                written.span(),
                arguments.isEmpty() ? Symbol.Form.BARE : Symbol.Form.ROUND);
        return body == null ? Callee.of(head) : Callee.of(new Definition(head, parameters.list(), body));
    }

    private DataType resolved(Tree.DataType type) {
        List<Sort> own = new ArrayList<>();
        Map<String, Sort> aliases = new LinkedHashMap<>();
        for (Tree.Sort written : type.sorts()) {
            Deferred<Sort> declared = sorts.get(written.name().span().start());
            Sort sort = declared == null ? null : declared.get();
            if (sort != null && sort.span().equals(written.span())) {
                own.add(sort);
            } else if (sort != null) {
                aliases.put(written.name().text(), sort);
            }
        }
        List<Symbol> symbols = new ArrayList<>();
        List<Definition> definitions = new ArrayList<>();
        for (Deferred<Callee> declared :
                callees.subMap(type.span().start(), type.span().end()).values()) {
            Callee callee = declared.get();
            if (callee != null && callee.to(List.of()) instanceof Term.Defined defined) {
                definitions.add(defined.definition());
            } else if (callee != null) {
                symbols.add(callee.head());
            }
        }
        return new DataType(
                type.name().text(),
                List.copyOf(own),
                List.copyOf(symbols),
                axioms(type),
                type.span(),
                List.copyOf(definitions),
                Collections.unmodifiableMap(aliases));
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
            Term formula = TermResolver.inDataType(names, variables, owner, all).formula(written.formula());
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
