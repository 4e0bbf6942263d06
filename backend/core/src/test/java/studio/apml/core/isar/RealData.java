package studio.apml.core.isar;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Implications over reals, ranges, records, definitions and the built-in functions. */
public final class RealData {
    private static final String DATA = """
            DT Plain (
              Record Frame { reading: Reading, load: Percent, light: Light }
              Record Reading { value: real, valid: bool }
              Sort Thing, Light = Red | Amber | Green, Percent = 0..100, Side = -1..1, Celsius = -40..85, Speed = real
              Operation g: int => int, code: bool => int, level: real => Speed, score: Reading => int,
                pack: Reading => Frame, duty: int => Percent, temperature: Thing => Celsius
              Define clamp(x: int) = max(0, min(x, top))
              Const top = 80
              Const gain = 1.5
              Const bias: real
              Const idle = Reading(0, false)
              Define hot(x: int) = x > top + 0.5
              Define per(x: real, y: real) = x / y
              Define always(x: real, y: Percent) = 5
            )""";

    private static final String LAWS = """
            , DT Lawful (
              Operation filter: real => real, damp: real => real, quality: Reading => real, unpack: Reading => real,
                cost: Percent => int, limit: int => int, table: real => int
              DTA {
                var m: real, var n: real, var one: Reading, var share: Percent, var i: int,
                rises: m <= n implies filter(m) <= filter(n),
                halves: damp(m) = m / 2,
                good: one.valid implies quality(one) >= 0.5,
                opens: unpack(Reading(m, true)) = m,
                cheap: cost(share) = share div 2,
                limits: limit(i) = clamp(i),
                lists: table(i) = i - 2
              }
            )""";

    private static final String VARIABLES = "var x: int, var y: int, var z: int, var k: nat, var u: real, var v: real,"
            + " var w: Speed, var p: bool, var q: bool, var c: Light, var d: Light, var a: Thing, var load: Percent,"
            + " var side: Side, var r: Reading, var s: Reading, var f: Frame, var h: Frame";

    private RealData() {}

    public static String model(List<Implied> implications, boolean withAxioms) {
        return Implied.model(implications, DATA + (withAxioms ? LAWS : ""), VARIABLES);
    }

    /** As {@link Implied#random}. */
    public static List<Implied> random(long seed, int count) {
        Dice dice = new Dice(new Random(seed));
        return IntStream.range(0, count)
                .mapToObj(i -> new Implied("c" + i, dice.premise(), dice.condition(1)))
                .toList();
    }

    private record Dice(Random random) {
        String premise() {
            return IntStream.range(0, 4 + random.nextInt(6))
                    .mapToObj(i -> condition(1))
                    .collect(Collectors.joining(" and "));
        }

        String condition(int depth) {
            String comparison = one(" = ", " = ", " = ", " != ", " < ", " <= ", " > ", " >= ");
            return switch (random.nextInt(depth == 0 ? 8 : 11)) {
                case 0 -> one("p", "r.valid", "f.reading.valid", "hot(" + whole(0) + ")", "(f.light = c)");
                case 1 -> "(" + reading(depth) + one(" = ", " = ", " != ") + reading(0) + ")";
                case 2, 3, 4 -> "(" + whole(depth + 1) + comparison + whole(depth) + ")";
                case 8 -> "(not " + condition(0) + ")";
                case 9, 10 -> "(" + condition(0) + one(" or ", " iff ", " implies ") + condition(0) + ")";
                default -> "(" + real(depth + 1) + comparison + real(depth) + ")";
            };
        }

        private String whole(int depth) {
            return switch (random.nextInt(depth == 0 ? 4 : 11)) {
                case 0 -> one("0", "1", "3", "-2", "top");
                case 4, 5 -> "(" + whole(depth - 1) + one(" + ", " - ", " + 3 * ") + whole(depth - 1) + ")";
                case 6 -> "(" + whole(depth - 1) + one(" div ", " mod ") + one("2", "3", "10", "top") + ")";
                case 7 -> one("min(", "max(") + whole(depth - 1) + ", " + whole(0) + ")";
                case 8 -> one("abs(", "clamp(", "g(") + whole(depth - 1) + ")";
                case 9 -> "(if " + one("p", "x < u", "r = s") + " then " + whole(depth - 1) + " else " + whole(0) + ")";
                case 10 -> one("score(" + reading(0) + ")", "code(x > y)");
                default -> one("x", "x", "y", "side", "f.load");
            };
        }

        private String real(int depth) {
            return switch (random.nextInt(depth == 0 ? 5 : 13)) {
                case 0 -> one("0.5", "-2.25", "gain", "(1 / 3)");
                case 1 -> whole(Math.max(0, depth - 1));
                case 5, 6 -> "(" + real(depth - 1) + one(" + ", " - ") + real(depth - 1) + ")";
                case 7 -> "(" + one("0.1", "2", "-1.5", "gain", "top") + " * " + real(depth - 1) + ")";
                case 8 -> "(" + real(depth - 1) + one(" / ", " / ", " * ") + one("2", "0.3", "-4", "top") + ")";
                case 9 -> one("min(", "max(") + real(depth - 1) + ", " + real(0) + ")";
                case 10 -> one("abs(", "level(") + real(depth - 1) + ")";
                case 11 -> reading(depth - 1) + ".value";
                case 12 -> "(if " + one("p", "u < v") + " then " + real(depth - 1) + " else " + real(0) + ")";
                default -> one("u", "u", "v", "r.value");
            };
        }

        private String reading(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : 5)) {
                case 3 -> "Reading(" + real(0) + ", " + one("p", "true", "x > 0") + ")";
                case 4 -> "(if p then r else " + reading(0) + ")";
                default -> one("r", "r", "s", "idle", "f.reading");
            };
        }

        private String one(String... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
