package studio.apml.core.model;

import java.util.List;
import java.util.function.Function;

/** What can stand before arguments: an operation or predicate, a definition, or a record. */
record Callee(Symbol head, Function<List<Term>, Term> applied) {
    static Callee of(Symbol symbol) {
        return new Callee(symbol, operands -> new Term.Call(symbol, operands));
    }

    static Callee of(Definition definition) {
        return new Callee(definition.head(), operands -> new Term.Defined(definition, operands));
    }

    static Callee of(Sort record) {
        Symbol head = new Symbol(
                String.valueOf(record.dataType()),
                record.name(),
                record.fields().stream().map(Sort.Field::sort).toList(),
                record,
                record.span());
        return new Callee(head, operands -> new Term.Make(record, operands));
    }

    Term to(List<Term> operands) {
        return applied.apply(operands);
    }
}
