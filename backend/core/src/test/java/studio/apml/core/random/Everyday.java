package studio.apml.core.random;

import java.util.List;
import java.util.Map;

/**
 * The ranges, records, constants and definitions of a random model, once as a model says them and once in SMT-LIB.
 *
 * @param top the upper end of {@code Level}
 * @param spelling seeds the {@link Printer}
 */
record Everyday(int top, long spelling) {
    static final List<String> SORTS = List.of("real", "Level", "Wide", "Count", "Reading", "Frame");

    /** For each record, the sorts of its fields. */
    static final Map<String, List<Map.Entry<String, String>>> FIELDS = Map.of(
            "Reading", List.of(Map.entry("value", "real"), Map.entry("level", "Level"), Map.entry("valid", "bool")),
            "Frame", List.of(Map.entry("first", "Reading"), Map.entry("mode", "Mode")));

    /** The parameters are named like the contracts' variables, so that a capture would show. */
    String apml() {
        return """

                  Sort Level = 0..top, Wide = -2..2 * 4 + 1, Count = nat
                  Record Frame { first: Reading, mode: Mode }
                  Record Reading { value: real, level: Level, valid: bool }
                  Const top = %d, one = 1, two = one + one, half = 0.5, gain: real, limit: Level
                  Define clamp(x: int) = max(0, min(x, top)), same(x: Level) = x, over(x: real) = x > top - half
                  Define less(y: real, x: real) = y - x / two, good(x: Reading) = x.valid and not over(x.value)
                """.formatted(top);
    }

    String smt() {
        return """
                (declare-datatypes () ((Reading (Reading (of-value Real) (of-level Int) (of-valid Bool)))))
                (declare-datatypes () ((Frame (Frame (of-first Reading) (of-mode Mode)))))
                (define-fun top () Int %d) (define-fun one () Int 1) (define-fun two () Int 2)
                (define-fun half () Real 0.5) (declare-const gain Real)
                (declare-const limit Int) (assert (<= 0 limit top))
                (define-fun clamp ((n Int)) Int (ite (< n 0) 0 (ite (> n top) top n)))
                (define-fun same ((n Int)) Int n)
                (define-fun over ((r Real)) Bool (> (+ r 0.5) (to_real top)))
                (define-fun less ((r Real) (s Real)) Real (- r (* 0.5 s)))
                (define-fun good ((r Reading)) Bool (and (of-valid r) (not (over (of-value r)))))
                """.formatted(top);
    }
}
