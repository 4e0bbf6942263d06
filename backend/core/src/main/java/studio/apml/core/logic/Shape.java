package studio.apml.core.logic;

import java.util.HashMap;
import java.util.Map;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/**
 * A query with every name replaced by a number, in the order of first use. Two queries of one shape differ only by a
 * one-to-one renaming, so they have the same answer. Most steps of an architecture share a handful of shapes.
 */
final class Shape {
    private final StringBuilder text = new StringBuilder();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private int size;

    Shape(Query query) {
        query.facts().forEach(this::write);
        for (Axiom law : query.laws()) {
            text.append('A');
            law.variables().forEach(this::write);
            text.append(':');
            write(law.formula());
        }
    }

    String text() {
        return text.toString();
    }

    int size() {
        return size;
    }

    private void write(Term term) {
        size++;
        if (term instanceof Term.Compound compound) {
            text.append('(').append(compound.operator().ordinal());
            operands(term);
        } else if (term instanceof Term.Call call) {
            if (isNew('f', call.symbol())) {
                call.symbol().arguments().forEach(this::write);
                write(call.sort());
            }
            operands(term);
        } else if (term instanceof Term.Field field) {
            text.append('.').append(field.index());
            operands(term);
        } else if (term instanceof Term.Make) {
            text.append('m');
            write(term.sort());
            operands(term);
        } else if (term instanceof Term.Rational rational) {
            text.append('#')
                    .append(rational.value().numerator())
                    .append('/')
                    .append(rational.value().denominator());
        } else if (term instanceof Term.Numeral numeral) {
            text.append('#').append(numeral.value());
        } else if (term instanceof Term.Truth truth) {
            text.append(truth.value() ? 'T' : 'F');
        } else if (term instanceof Term.Literal literal) {
            text.append('e').append(literal.sort().values().indexOf(literal.name()));
            write(literal.sort());
        } else if (isNew('v', term)) {
            write(term.sort());
        }
    }

    private void operands(Term term) {
        term.operands().forEach(this::write);
        text.append(')');
    }

    private void write(Sort sort) {
        if (sort.isBroken()) {
            throw new IllegalArgumentException("A faulty term has no meaning");
        }
        if (isNew('s', sort)) {
            text.append('k')
                    .append(sort.kind().ordinal())
                    .append('/')
                    .append(sort.values().size())
                    .append('[')
                    .append(sort.bounds());
            sort.fields().forEach(field -> write(field.sort()));
            text.append(']');
        }
    }

    private boolean isNew(char kind, Object named) {
        Integer known = numbers.putIfAbsent(named, numbers.size());
        text.append(kind).append(known == null ? numbers.size() - 1 : known);
        return known == null;
    }
}
