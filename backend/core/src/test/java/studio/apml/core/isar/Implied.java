package studio.apml.core.isar;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A bare implication, as a contract whose one step has nothing else to show. */
public record Implied(String name, String premise, String conclusion) {
    private static final String DATA = """
            DT Plain (
              Sort Thing, Light = Red | Amber | Green, Unit = One
              Operation g: int => int, wait: Light => int, next: Light => Light, flip: bool => bool, code: bool => int,
                size: Thing => nat, pick: int => Thing
              Predicate big: int
            )""";

    private static final String LAWS = """
            , DT Lawful (
              Operation join: Thing, Thing => Thing, unit: => Thing, sum: nat => int, rank: int => int, delay: Light => int,
                area: int, int => int
              Predicate before: Thing, Thing
              DTA {
                var u: Thing, var v: Thing, var w: Thing, var i: int, var j: int, var h: nat
                commutes: [join[u, v] = join[v, u]],
                associates: [join[join[u, v], w] = join[u, join[v, w]]],
                neutral: [join[u, unit[]] = u],
                adds: [size[join[u, v]] >= size[u]],
                chains: before[u, v] /\\ before[v, w] ==> before[u, w],
                strict: ~before[u, u],
                base: [sum[0] = 0],
                more: [sum[h + 1] = sum[h] + h + 1],
                rises: [i < j] ==> [rank[i] < rank[j]],
                delays: [delay[Red] = 3] /\\ [delay[Amber] = 1] /\\ [delay[Green] = 2],
                spans: [area[i, j] = i * j]
              }
            )""";

    private static final String VARIABLES = "var x: int, var y: int, var z: int, var k: nat, var m: nat, var p: bool,"
            + " var q: bool, var c: Light, var d: Light, var only: Unit, var a: Thing, var b: Thing, var e: Thing";

    public static String model(List<Implied> implications, boolean withAxioms) {
        return model(implications, DATA + (withAxioms ? LAWS : ""), VARIABLES);
    }

    static String model(List<Implied> implications, String dataTypes, String variables) {
        String contracts =
                implications.stream().map(one -> one.contract(variables)).collect(Collectors.joining(",\n"));
        return "Pattern Implied {\nDTSpec {\n%s\n}\nContracts {\n%s\n}\n}\n".formatted(dataTypes, contracts);
    }

    private String contract(String variables) {
        return "Contract %s { %s triggers { t: %s } guarantee %s duration 1 proof { s: at 1 have %s from [t] using logic } }"
                .formatted(name, variables, premise, conclusion, conclusion);
    }

    static List<Implied> parse(String lines) {
        return lines.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(": | \\|- ", 3))
                .map(parts -> new Implied(parts[0], parts[1], parts[2]))
                .toList();
    }

    /** Most are false. Few unknowns and small numbers make enough of them true. */
    public static List<Implied> random(long seed, int count, boolean products) {
        Dice dice = new Dice(new Random(seed), products);
        return IntStream.range(0, count)
                .mapToObj(i -> new Implied("c" + i, dice.premise(), dice.formula(1)))
                .toList();
    }

    private record Dice(Random random, boolean products) {
        String premise() {
            return IntStream.range(0, 3 + random.nextInt(6))
                    .mapToObj(i -> formula(1))
                    .collect(Collectors.joining(" /\\ "));
        }

        String formula(int depth) {
            return switch (random.nextInt(depth == 0 ? 10 : 15)) {
                case 0 -> "big[" + number(1) + "]";
                case 1 -> "[" + light() + one(" = ", " != ") + light() + "]";
                case 2 -> "[" + truth() + one(" = ", " != ") + truth() + "]";
                case 3 -> "[" + thing() + one(" = ", " != ") + thing() + "]";
                case 10 -> "~" + formula(depth - 1);
                case 11, 12, 13, 14 ->
                    "(" + formula(depth - 1) + one(" \\/ ", " \\/ ", " ==> ", " /\\ ") + formula(depth - 1) + ")";
                default -> "[" + number(2) + one(" = ", " = ", " != ", " < ", " <= ", " > ", " >= ") + number(1) + "]";
            };
        }

        private String number(int depth) {
            return switch (random.nextInt(depth == 0 ? 6 : 13)) {
                case 0, 1 -> String.valueOf(random.nextInt(6) - 1);
                case 6, 7 -> "(" + number(depth - 1) + one(" + ", " - ") + number(depth - 1) + ")";
                case 8 -> one("2", "3", "-2", "7") + " * " + number(depth - 1);
                case 9 -> "g[" + number(depth - 1) + "]";
                case 10 ->
                    one("wait[" + light() + "]", "code[" + truth() + "]", "size[" + thing() + "]", "-" + one("x", "k"));
                case 11, 12 -> products ? number(depth - 1) + " * " + number(0) : number(0);
                default -> one("x", "y", "k", "x", "y", "m");
            };
        }

        private String light() {
            return one("c", "d", "Red", "Green", "next[c]");
        }

        private String truth() {
            return one("p", "q", "true", "false", "flip[p]", "big[x]");
        }

        private String thing() {
            return one("a", "b", "pick[x]", "pick[y + 1]");
        }

        private String one(String... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
