package studio.apml.core.random;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A contract of a random model. {@code variables} maps names to sorts; {@code meanwhile} may be null. */
record Statement(
        String name,
        Map<String, String> variables,
        List<Trigger> triggers,
        Formula guarantee,
        Formula meanwhile,
        int duration) {
    record Trigger(Formula formula, int from, int to) {}

    int last() {
        return triggers.stream().mapToInt(Trigger::to).max().orElse(0);
    }

    Stream<Formula> formulas() {
        return Stream.concat(triggers.stream().map(Trigger::formula), Stream.of(guarantee, meanwhile))
                .filter(Objects::nonNull);
    }

    Statement named(String other) {
        return new Statement(other, variables, triggers, guarantee, meanwhile, duration);
    }

    Statement renamed(UnaryOperator<String> port) {
        return new Statement(
                name,
                variables,
                triggers.stream()
                        .map(one -> new Trigger(one.formula.renamed(port), one.from, one.to))
                        .toList(),
                guarantee.renamed(port),
                meanwhile == null ? null : meanwhile.renamed(port),
                duration);
    }

    String apml(String keyword, String proof, Printer printer) {
        var text = new StringBuilder(keyword + " " + name + " {");
        variables.forEach((variable, sort) -> text.append(" var " + variable + ": " + sort));
        text.append(IntStream.range(0, triggers.size())
                .mapToObj(i -> "t" + i + ": " + printer.formula(triggers.get(i).formula) + " "
                        + printer.times(triggers.get(i).from, triggers.get(i).to))
                .collect(Collectors.joining(", ", " triggers { ", " }")));
        text.append(" guarantee " + printer.formula(guarantee));
        text.append(meanwhile == null ? "" : " meanwhile " + printer.formula(meanwhile));
        return text + " duration " + printer.time(duration) + " " + proof + "}";
    }
}
