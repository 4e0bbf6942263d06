package studio.apml.server.contract;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Evaluation;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Tree;

/** The times that a text's constants stand for, in faulty declarations too. Its names are resolved only if one is asked for. */
public final class TimeConstants {
    private final @Nullable String source;
    private @Nullable Map<String, Optional<Integer>> times;

    private TimeConstants(@Nullable String source) {
        this.source = source;
    }

    public static TimeConstants of(String source) {
        return new TimeConstants(source);
    }

    /** For a document whose numbers nobody reads. */
    public static TimeConstants none() {
        return new TimeConstants(null);
    }

    /** Empty for a name that is no time. */
    Optional<Integer> timeOf(String name) {
        if (times == null) {
            times = source == null ? Map.of() : resolve(source);
        }
        return times.getOrDefault(Normalizer.normalize(name.strip(), Normalizer.Form.NFC), Optional.empty());
    }

    private static Map<String, Optional<Integer>> resolve(String source) {
        Map<String, Optional<Integer>> times = new HashMap<>();
        Tree tree = Tree.parse(source, new Diagnostics());
        for (DataType type : Architecture.resolve(tree, new Diagnostics()).dataTypes()) {
            for (Definition definition : type.definitions()) {
                if (definition.parameters().isEmpty()
                        && definition.body().sort().isNumeric()) {
                    String name = definition.head().name();
                    Optional<Integer> time = timeOf(new Term.Defined(definition, List.of()));
                    times.put(type.name() + "." + name, time);
                    times.merge(name, time, (one, another) -> Optional.empty());
                }
            }
        }
        return times;
    }

    private static Optional<Integer> timeOf(Term constant) {
        return Evaluation.valueOf(constant).orElse(null) instanceof Term.Numeral number
                        && number.value().signum() >= 0
                        && number.value().bitLength() < Integer.SIZE
                        && number.value().intValue() <= Limits.TIME
                ? Optional.of(number.value().intValue())
                : Optional.empty();
    }
}
