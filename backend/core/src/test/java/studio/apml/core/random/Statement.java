package studio.apml.core.random;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    String apml(String keyword, String proof) {
        var text = new StringBuilder(keyword + " " + name + " {");
        variables.forEach((variable, sort) -> text.append(" var " + variable + ": " + sort));
        text.append(IntStream.range(0, triggers.size())
                .mapToObj(i -> "t" + i + ": " + triggers.get(i).formula.apml() + " during " + triggers.get(i).from
                        + ".." + triggers.get(i).to)
                .collect(Collectors.joining(", ", " triggers { ", " }")));
        text.append(" guarantee " + guarantee.apml() + (meanwhile == null ? "" : " meanwhile " + meanwhile.apml()));
        return text + " duration " + duration + " " + proof + "}";
    }
}
