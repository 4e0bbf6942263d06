package studio.apml.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** The variables in scope. One whose sort is faulty is there, but cannot be used. */
final class Variables {
    private record Declared(Term.Variable variable, Span name) {}

    private final @Nullable Variables outer;
    private final Map<String, Declared> declared = new LinkedHashMap<>();

    Variables(@Nullable Variables outer) {
        this.outer = outer;
    }

    static Variables of(List<Tree.Variable> written, @Nullable String dataType, Names names, Diagnostics diagnostics) {
        Variables variables = new Variables(null);
        for (Tree.Variable variable : written) {
            variables.declare(variable.name(), names.sort(variable.sort(), dataType, diagnostics), diagnostics);
        }
        return variables;
    }

    Term.Variable declare(Name name, Sort sort, Diagnostics diagnostics) {
        Term.Variable variable = new Term.Variable(name.text(), sort);
        if (has(name.text())) {
            Names.duplicate(name, "There is already a variable named " + name, diagnostics);
        } else {
            declared.put(name.text(), new Declared(variable, name.span()));
        }
        return variable;
    }

    boolean has(String name) {
        return declared.containsKey(name) || (outer != null && outer.has(name));
    }

    Term.@Nullable Variable use(Name name, List<Use> uses) {
        Declared found = declared.get(name.text());
        if (found == null) {
            return outer == null ? null : outer.use(name, uses);
        }
        uses.add(new Use(name.span(), found.name));
        return found.variable;
    }

    List<Term.Variable> list() {
        Stream<Term.Variable> own = declared.values().stream().map(Declared::variable);
        return (outer == null ? own : Stream.concat(outer.list().stream(), own)).toList();
    }
}
