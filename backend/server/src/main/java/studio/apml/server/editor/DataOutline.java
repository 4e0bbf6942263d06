package studio.apml.server.editor;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Evaluation;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.server.editor.ModelOutline.Variable;

/** A data type in a {@link ModelOutline}. Ranges and records are among its sorts. */
record DataOutline(
        String id,
        String name,
        Range span,
        List<Sort> sorts,
        List<Definition> constants,
        List<Definition> definitions,
        List<Signature> operations,
        List<Signature> predicates,
        List<Variable> variables,
        List<Axiom> axioms) {

    static List<DataOutline> allOf(Analysis analysis) {
        Map<Span, Term> values = new HashMap<>();
        analysis.architecture().dataTypes().stream()
                .flatMap(type -> type.definitions().stream())
                .filter(definition -> definition.parameters().isEmpty())
                .forEach(definition -> values.put(definition.head().span(), definition.body()));
        return analysis.tree().dataTypes().stream()
                .map(type -> of(type, analysis.text(), values))
                .toList();
    }

    private static DataOutline of(Tree.DataType type, String text, Map<Span, Term> values) {
        String name = type.name().text();
        List<Signature> signatures = type.symbols().stream()
                .map(symbol -> Signature.of(name, symbol))
                .toList();
        return new DataOutline(
                name,
                name,
                Range.of(type.span()),
                type.sorts().stream().map(sort -> Sort.of(name, sort, text)).toList(),
                type.definitions().stream()
                        .filter(Tree.Definition::constant)
                        .map(one -> Definition.of(name, one, text, values.get(one.span())))
                        .toList(),
                type.definitions().stream()
                        .filter(one -> !one.constant())
                        .map(one -> Definition.of(name, one, text, values.get(one.span())))
                        .toList(),
                signatures.stream().filter(one -> one.result() != null).toList(),
                signatures.stream().filter(one -> one.result() == null).toList(),
                Variable.allOf(type.variables()),
                type.axioms().stream().map(axiom -> Axiom.of(name, axiom, text)).toList());
    }

    record Ends(String low, String high) {}

    record Sort(
            String id,
            String name,
            Range span,
            List<String> values,
            @Nullable Ends range,
            List<Variable> fields) {
        static Sort of(String type, Tree.Sort sort, String text) {
            QualifiedName alias = sort.alias();
            Tree.Range range = sort.range();
            return new Sort(
                    type + "." + sort.name(),
                    sort.name().text(),
                    Range.of(sort.span()),
                    alias == null ? sort.values().stream().map(Name::text).toList() : List.of(alias.toString()),
                    range == null
                            ? null
                            : new Ends(
                                    range.low().span().in(text),
                                    range.high().span().in(text)),
                    Variable.allOf(sort.fields()));
        }
    }

    /**
     * A constant or a definition.
     *
     * @param sort only if the text says it
     * @param result the sort that its value turns out to have, if it has no parameters
     * @param time its value, if it can serve as a time
     */
    record Definition(
            String id,
            String name,
            Range span,
            List<Variable> parameters,
            @Nullable String sort,
            @Nullable String value,
            @Nullable String result,
            @Nullable Integer time) {
        static Definition of(String type, Tree.Definition written, String text, @Nullable Term meaning) {
            Expr value = written.value();
            return new Definition(
                    type + "." + written.name(),
                    written.name().text(),
                    Range.of(written.span()),
                    Variable.allOf(written.parameters()),
                    Objects.toString(written.sort(), null),
                    value == null ? null : value.span().in(text),
                    meaning == null ? null : meaning.sort().toString(),
                    meaning == null ? null : timeOf(meaning));
        }

        private static @Nullable Integer timeOf(Term meaning) {
            return Evaluation.valueOf(meaning).orElse(meaning) instanceof Term.Numeral whole
                            && whole.value().signum() >= 0
                            && whole.value().compareTo(BigInteger.valueOf(Limits.TIME)) <= 0
                    ? whole.value().intValue()
                    : null;
        }
    }

    record Signature(
            String id,
            String name,
            Range span,
            List<String> arguments,
            @Nullable String result) {
        static Signature of(String type, Tree.Symbol symbol) {
            return new Signature(
                    type + "." + symbol.name(),
                    symbol.name().text(),
                    Range.of(symbol.span()),
                    symbol.arguments().stream().map(QualifiedName::toString).toList(),
                    Objects.toString(symbol.result(), null));
        }
    }

    record Axiom(String id, String name, Range span, String formula) {
        static Axiom of(String type, Tree.Axiom axiom, String text) {
            return new Axiom(
                    type + "." + axiom.name(),
                    axiom.name().text(),
                    Range.of(axiom.span()),
                    axiom.formula().span().in(text));
        }
    }
}
