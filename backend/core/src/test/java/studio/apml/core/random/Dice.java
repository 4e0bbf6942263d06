package studio.apml.core.random;

import static studio.apml.core.random.Signature.fits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import studio.apml.core.random.Statement.Trigger;

/** Rolls small architectures that use every form of the language. */
final class Dice {
    private static final List<List<String>> EVERYDAY_THEMES = Stream.of(
                    "real",
                    "real",
                    "real int",
                    "int",
                    "Level",
                    "Level Wide",
                    "Level Count int",
                    "Reading",
                    "Reading real",
                    "Frame",
                    "Frame",
                    "Frame Reading Mode",
                    "bool",
                    "bool real",
                    "Msg")
            .map(sorts -> List.of(sorts.split(" ", -1)))
            .toList();

    private final Random random;
    private final List<String> sorts;
    private final boolean everyday;
    private Map<String, String> ports = Map.of();
    private boolean withAxioms;

    private Dice(long seed, boolean everyday) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.everyday = everyday;
        this.sorts = pick(
                everyday
                        ? EVERYDAY_THEMES
                        : List.of(
                                List.of("Msg"),
                                List.of("int"),
                                List.of("int", "nat"),
                                List.of("bool"),
                                List.of("Mode"),
                                List.of("Msg", "bool"),
                                List.of("int", "Mode")));
    }

    static Dice seeded(long seed) {
        return new Dice(seed, false);
    }

    /** One that also rolls the {@link Everyday} forms. */
    static Dice everyday(long seed) {
        return new Dice(seed, true);
    }

    int below(int count) {
        return random.nextInt(count);
    }

    String sort() {
        return pick(sorts);
    }

    /** With no axioms. */
    Signature signature() {
        return everyday ? Signature.PLAIN.with(new Everyday(3, random.nextLong())) : Signature.PLAIN;
    }

    /** From here on, contracts and goals speak of its ports. */
    Design blank(Signature signature) {
        ports = new LinkedHashMap<>();
        return new Design(signature, ports, new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private DataDice data() {
        return new DataDice(this, Signature.PLAIN.modes());
    }

    /** From here on, conditions also speak of what the axioms speak of. */
    Signature axioms() {
        withAxioms = true;
        return signature().withLaws(everyday ? List.of(EverydayDice.law(this, "L0")) : data().laws(sorts));
    }

    Design architecture(Signature signature) {
        var design = blank(signature);
        int count = 1 + random.nextInt(3);
        for (int i = 0; i < count; i++) {
            for (String kind : List.of(".i", ".o")) {
                for (int port = oneIn(2) ? 1 : 0; port >= 0; port--) {
                    ports.put("C" + i + kind + port, pick(sorts));
                }
            }
        }
        for (int i = 0; i < count; i++) {
            for (String input : design.portsFrom("C" + i + ".i")) {
                String source = "C" + (i == 0 || oneIn(8) ? random.nextInt(count) : i - 1) + ".o";
                var outputs = design.portsFrom(source).stream()
                        .filter(output -> fits(ports.get(output), ports.get(input)))
                        .toList();
                if (!outputs.isEmpty() && (i == 0 ? oneIn(8) : !oneIn(6))) {
                    design.feeds().put(input, pick(outputs));
                }
            }
            design.parts().add(everyday && oneIn(2) ? stage(design, "C" + i) : part(design, "C" + i));
        }
        return design;
    }

    /** One whose outputs are computed from its inputs, so that a row of them has something to prove. */
    Design.Part stage(Design design, String name) {
        var part = new Design.Part(name, new ArrayList<>(), new ArrayList<>());
        for (String output : design.portsFrom(name + ".o")) {
            var variables = new LinkedHashMap<String, String>();
            var triggers = new ArrayList<Trigger>();
            for (String input : design.portsFrom(name + ".i")) {
                String variable = "x" + (variables.isEmpty() ? "" : variables.size());
                variables.put(variable, ports.get(input));
                triggers.add(new Trigger(Formula.of("=", Formula.of(input), Formula.of(variable)), 0, 0));
            }
            var guarantee = Formula.of("=", Formula.of(output), value(ports.get(output), variables, true));
            part.contracts()
                    .add(new Statement(
                            "c" + part.contracts().size(), variables, triggers, guarantee, null, oneIn(4) ? 2 : 1));
        }
        return part;
    }

    Design.Part part(Design design, String name) {
        var inputs = design.portsFrom(name + ".i");
        var part = new Design.Part(name, new ArrayList<>(), new ArrayList<>());
        var outputs = design.portsFrom(name + ".o");
        for (String output : outputs) {
            int number = part.contracts().size();
            var contract = contract("c" + number, inputs, output, outputs);
            if (part.alternatives().isEmpty() && oneIn(5)) {
                part.alternatives().add(renamed(contract, "a", contract.guarantee(), contract.duration()));
                part.alternatives()
                        .add(
                                oneIn(2)
                                        ? renamed(contract, "b", contract.guarantee(), contract.duration() + 1)
                                        : renamed(
                                                contract,
                                                "b",
                                                promise(output, contract.variables()),
                                                contract.duration()));
                continue;
            }
            part.contracts().add(contract);
            if (contract.variables().isEmpty() && contract.triggers().size() == 1 && !oneIn(3)) {
                var trigger = contract.triggers().get(0);
                var opposite = List.of(new Trigger(Formula.of("not", trigger.formula()), trigger.from(), trigger.to()));
                part.contracts()
                        .add(new Statement(
                                "c" + (number + 1),
                                Map.of(),
                                opposite,
                                promise(output, Map.of()),
                                null,
                                contract.duration()));
            } else if (oneIn(8)) {
                part.contracts().add(contract("c" + (number + 1), inputs, output, outputs));
            }
        }
        return part;
    }

    private static Statement renamed(Statement contract, String name, Formula guarantee, int duration) {
        return new Statement(
                name, contract.variables(), contract.triggers(), guarantee, contract.meanwhile(), duration);
    }

    private Statement contract(String name, List<String> inputs, String output, List<String> outputs) {
        var variables = new LinkedHashMap<String, String>();
        var triggers = oneIn(12) ? List.<Trigger>of() : triggers(inputs, variables, List.of("x", "y"));
        int last = triggers.stream().mapToInt(Trigger::to).max().orElse(0);
        var meanwhile = oneIn(6) ? promise(pick(outputs), variables) : null;
        return new Statement(
                name,
                variables,
                triggers,
                promise(output, variables),
                meanwhile,
                last + (meanwhile == null ? 1 : 2) + (oneIn(3) ? 1 : 0));
    }

    private List<Trigger> triggers(List<String> inputs, Map<String, String> variables, List<String> names) {
        var triggers = new ArrayList<Trigger>();
        int time = 0;
        for (String input : inputs) {
            if (!triggers.isEmpty() && oneIn(3)) {
                continue;
            }
            var formula = condition(input, variables);
            if (variables.size() < names.size() && oneIn(2)) {
                String variable = names.get(variables.size());
                String sort = ports.get(input);
                variables.put(
                        variable,
                        List.of("int", "Wide", "real").contains(sort) && oneIn(5) ? Signature.lookAlike(sort) : sort);
                var named = everyday && oneIn(3)
                        ? indirectly(input, variable, variables)
                        : Formula.of("=", Formula.of(input), Formula.of(variable));
                formula = oneIn(4) ? Formula.of("and", named, formula) : named;
            }
            triggers.add(new Trigger(formula, time, time + (oneIn(5) ? 1 + random.nextInt(2) : 0)));
            time += oneIn(3) ? 1 : 0;
        }
        return triggers;
    }

    /** An equation from which the variable must be worked out. It may give the variable another sort. */
    private Formula indirectly(String input, String variable, Map<String, String> variables) {
        var port = Formula.of(input);
        var x = Formula.of(variable);
        String sort = ports.get(input);
        if (Everyday.FIELDS.containsKey(sort)) {
            var field = pick(Everyday.FIELDS.get(sort));
            variables.put(variable, field.getValue());
            return field.getKey().equals("value") && oneIn(2)
                    ? Formula.of("=", port, Formula.of("Reading", x, Formula.of("limit"), Formula.of("true")))
                    : Formula.of("=", Formula.of("." + field.getKey(), port), x);
        }
        if (!fits(sort, "real")) {
            return sort.equals("bool")
                    ? Formula.of(pick(List.of("iff", "=")), oneIn(2) ? port : Formula.of("not", port), x)
                    : Formula.of("=", x, port);
        }
        if (oneIn(5)) {
            variables.put(variable, "Reading");
            return Formula.of("=", port, Formula.of(sort.equals("real") ? ".value" : ".level", x));
        }
        return pick(List.of(
                Formula.of("=", port, Formula.of("*", Formula.of(pick(List.of("2", "two"))), x)),
                Formula.of("=", port, Formula.of("+", x, Formula.of("limit"))),
                Formula.of("=", port, Formula.of("less", x, Formula.of("2"))),
                Formula.of("=", Formula.of("/", x, Formula.of("2")), port),
                Formula.of(
                        "=",
                        sort.equals("real") ? Formula.of("min", port, Formula.of("top")) : Formula.of("clamp", port),
                        x),
                Formula.of("=", Formula.of("abs", port), x)));
    }

    private Formula promise(String output, Map<String, String> variables) {
        boolean passesOn = variables.values().stream().anyMatch(sort -> fits(sort, ports.get(output))) && !oneIn(4);
        return passesOn
                ? Formula.of("=", Formula.of(output), value(ports.get(output), variables, true))
                : condition(output, variables);
    }

    private Formula condition(String port, Map<String, String> variables) {
        var atom = atom(port, variables);
        return switch (random.nextInt(12)) {
            case 0 -> Formula.of("not", atom);
            case 1 -> Formula.of(pick(List.of("and", "or", "=>")), atom, atom(port, variables));
            default -> atom;
        };
    }

    private Formula atom(String port, Map<String, String> variables) {
        String sort = ports.get(port);
        if (everyday && !sort.equals("Msg")) {
            return withAxioms && fits(sort, "int") && oneIn(2)
                    ? Formula.of("safe", Formula.of(port))
                    : new EverydayDice(this, variables).about(Formula.of(port), sort, oneIn(3) ? 1 : 0);
        }
        if (withAxioms && oneIn(2)) {
            return data().property(Formula.of(port), sort);
        }
        if (sort.equals("Msg") && !oneIn(4)) {
            return Formula.of(pick(List.of("p", "p", "q")), Formula.of(port));
        }
        var comparisons = sort.equals("int") || sort.equals("nat")
                ? List.of("=", "distinct", "<", "<=", ">", ">=")
                : List.of("=", "=", "distinct");
        return Formula.of(pick(comparisons), Formula.of(port), value(sort, variables, oneIn(2)));
    }

    private Formula value(String sort, Map<String, String> variables, boolean fromVariable) {
        if (everyday && !sort.equals("Msg")) {
            return new EverydayDice(this, variables).term(sort, pick(List.of(0, 1, 1, 2)));
        }
        var fitting = variables.keySet().stream()
                .filter(name -> fits(variables.get(name), sort))
                .map(Formula::of)
                .toList();
        if (!fromVariable || fitting.isEmpty()) {
            return Formula.of(pick(
                    switch (sort) {
                        case "Msg" -> List.of("k");
                        case "bool" -> List.of("true", "false");
                        case "Mode" -> List.of("Red", "Green", "Blue");
                        default -> List.of("0", "1", "2", "3");
                    }));
        }
        var variable = pick(fitting);
        if (sort.equals("bool") || sort.equals("Mode") || !oneIn(3)) {
            return variable;
        }
        return sort.equals("Msg")
                ? Formula.of("f", variable)
                : pick(List.of(
                        Formula.of("+", variable, Formula.of("1")),
                        Formula.of("-", variable, Formula.of("1")),
                        Formula.of("*", Formula.of("2"), variable),
                        Formula.of("+", variable, pick(fitting))));
    }

    Statement goal(Design design, String name) {
        var all = List.copyOf(ports.keySet());
        var open = all.stream()
                .filter(port -> port.contains(".i") ? !design.feeds().containsKey(port) || oneIn(10) : oneIn(20))
                .toList();
        var variables = new LinkedHashMap<String, String>();
        var triggers = triggers(open, variables, List.of("v", "x"));
        var outputs = oneIn(3)
                ? all.stream().filter(port -> port.contains(".o") || oneIn(5)).toList()
                : design.portsFrom("C" + (design.parts().size() - 1) + ".o");
        var guarantee = promise(pick(outputs), variables);
        if (oneIn(6)) {
            guarantee = Formula.of(pick(List.of("and", "or")), guarantee, promise(pick(outputs), variables));
        }
        int last = triggers.stream().mapToInt(Trigger::to).max().orElse(0);
        var meanwhile = oneIn(8) ? promise(pick(outputs), variables) : null;
        return new Statement(
                name,
                variables,
                triggers,
                guarantee,
                meanwhile,
                last + 1 + random.nextInt(2 * design.parts().size() + 1));
    }
}
