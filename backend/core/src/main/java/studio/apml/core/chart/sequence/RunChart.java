package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Block;
import studio.apml.core.chart.sequence.Sequence.Dot;
import studio.apml.core.chart.sequence.Sequence.End;
import studio.apml.core.chart.sequence.Sequence.Message;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.search.Counterexample;
import studio.apml.core.search.Counterexample.Cell;
import studio.apml.core.search.Counterexample.Firing;
import studio.apml.core.search.Counterexample.Role;

/** The chart of a counterexample: values as messages, and an activation for each contract that fires or fails to. */
final class RunChart {
    private static final int LONGEST_TEXT = 700;

    private record Value(Counterexample.Row row, Cell cell) {
        String port() {
            return row.component().isEmpty() ? row.port() : row.component() + "." + row.port();
        }

        String lifeline() {
            return Lifeline.of(row.component(), row.input());
        }
    }

    /** The values that go the same way at the same time share an arrow. Without a target, nothing shown reads them. */
    private record Way(int time, String from, @Nullable String to, Role role) {}

    private final Architecture architecture;
    private final Counterexample run;
    private final Map<Firing, Bar> bars = new LinkedHashMap<>();
    private final Map<Way, List<Value>> ways = new LinkedHashMap<>();

    private RunChart(Architecture architecture, Counterexample run) {
        this.architecture = architecture;
        this.run = run;
        run.firings().stream()
                .sorted(Comparator.comparing(one -> !one.fired()))
                .forEach(one -> bars.put(one, new Bar(one.component(), one.start(), one.time(), one.time())));
        List<Value> values = run.rows().stream()
                .flatMap(row -> row.cells().stream().map(cell -> new Value(row, cell)))
                .toList();
        Set<String> delivered = new HashSet<>();
        values.forEach(value -> delivered.add(value.row.source() + "@" + value.cell.time()));
        for (Value value : values) {
            String source = value.row.source();
            if (source != null && value.lifeline().equals(Lifeline.OUTPUTS)) {
                Way arrival = new Way(value.cell.time(), lifelineOf(source), Lifeline.OUTPUTS, Role.OTHER);
                ways.computeIfAbsent(arrival, key -> new ArrayList<>()).add(value);
                if (value.cell.role() == Role.OTHER) {
                    continue;
                }
            }
            if (value.cell.role() != Role.OTHER
                    || value.lifeline().equals(Lifeline.INPUTS)
                    || !delivered.contains(value.port() + "@" + value.cell.time())) {
                ways.computeIfAbsent(way(value), key -> new ArrayList<>()).add(value);
            }
        }
    }

    static Drawing draw(Architecture architecture, Counterexample run) {
        return SequenceLayout.draw(new RunChart(architecture, run).sequence(), SequenceCharts.SCREEN_WIDTH);
    }

    private static Way way(Value value) {
        Cell cell = value.cell;
        String source = value.row.source();
        if (value.row.input()) {
            String from = source == null ? Sequence.ENVIRONMENT : lifelineOf(source);
            return new Way(cell.time(), from, value.lifeline(), cell.role());
        }
        String to = cell.role() == Role.OTHER ? null : Sequence.ENVIRONMENT;
        return new Way(cell.time(), value.lifeline(), to, cell.role());
    }

    /** A source without a qualifier is an own input. */
    private static String lifelineOf(String source) {
        return Lifeline.of(source.substring(0, Math.max(0, source.indexOf('.'))), true);
    }

    private Sequence sequence() {
        String variables = run.variables().stream()
                .map(binding -> binding.name() + " = " + binding.value())
                .collect(Collectors.joining(", "));
        Text caption = Text.of(FormulaLabels.cut(run.summary(), LONGEST_TEXT), Style.PLAIN)
                .and(
                        variables.isEmpty() ? "" : " Here " + FormulaLabels.cut(variables, LONGEST_TEXT) + ".",
                        Style.PLAIN);
        for (String note : run.notes()) {
            caption = caption.above(Text.of(FormulaLabels.cut(note, LONGEST_TEXT), Style.QUIET));
        }
        List<Activation> activations = bars.entrySet().stream()
                .map(entry -> activation(entry.getKey(), entry.getValue()))
                .toList();
        List<Message> messages = ways.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().role == Role.VIOLATION))
                .map(entry -> message(entry.getKey(), entry.getValue()))
                .toList();
        return new Sequence(
                "Sequence chart of a run that breaks " + run.contract(),
                Text.of("A run that breaks " + run.contract(), Style.HEADING),
                caption,
                Lifeline.inOrder(lifelines(), architecture),
                new Block("", 0, run.duration(), activations, messages, null),
                run.legend().stream()
                        .map(sentence -> Text.of(FormulaLabels.cut(sentence, LONGEST_TEXT), Style.QUIET))
                        .reduce(Text.EMPTY, Text::above));
    }

    private List<String> lifelines() {
        Map<String, List<String>> feeders = new LinkedHashMap<>();
        run.rows().forEach(row -> feeders.put(Lifeline.of(row.component(), row.input()), new ArrayList<>()));
        run.firings().forEach(firing -> feeders.putIfAbsent(firing.component(), new ArrayList<>()));
        for (Way way : ways.keySet()) {
            if (way.to != null && !way.to.isEmpty() && !way.from.isEmpty()) {
                feeders.computeIfAbsent(way.to, key -> new ArrayList<>()).add(way.from);
            }
        }
        List<String> order = new ArrayList<>(List.of(Sequence.ENVIRONMENT));
        order.addAll(LifelineOrder.causesFirst(feeders.keySet(), name -> feeders.getOrDefault(name, List.of())));
        return order;
    }

    private static Activation activation(Firing firing, Bar bar) {
        Look look = firing.fired() ? Look.VALID : Look.OPEN;
        Text label = Text.of(
                        firing.contract().substring(firing.contract().indexOf('.') + 1), Style.STRONG.in(look.line))
                .and(firing.fired() ? " fires" : " does not fire", Style.PLAIN.in(look.line))
                .above(Text.of(FormulaLabels.cut(firing.text(), LONGEST_TEXT), Style.PLAIN));
        Tag tag = Tag.of("firing", firing.contract() + "@" + firing.time())
                .with("lifeline", firing.component())
                .flag("fired", firing.fired());
        return new Activation(tag, look, List.of(bar), firing.time(), label, null);
    }

    private Message message(Way way, List<Value> values) {
        boolean broken = way.role == Role.VIOLATION;
        Text label = Text.EMPTY;
        for (Value value : values) {
            label = label.above(Text.of(value.row.port(), Style.PORT)
                    .and(isPlain(value) ? " = " : " is ", Style.QUIET)
                    .and(FormulaLabels.cut(value.cell.text(), LONGEST_TEXT), Style.PLAIN));
        }
        Text remark = Text.of(broken ? "breaks the contract" : "", Style.STRONG.in(Paint.BAD));
        Tag tag = Tag.of("value")
                .with("ports", values.stream().map(Value::port).collect(Collectors.joining(" ")))
                .with("time", way.time)
                .with("role", way.role.name().toLowerCase(Locale.ROOT));
        boolean input = values.get(0).row.input() || Lifeline.OUTPUTS.equals(way.to);
        List<End> sources = List.of(end(way.from, Dot.OUTPUT, bar -> bar.to == way.time));
        List<End> targets = Stream.ofNullable(way.to)
                .map(to -> end(to, Dot.INPUT, bar -> bar.covers(way.time) && way.time < bar.to))
                .toList();
        return new Message(
                tag,
                broken ? Look.FAULTY : Look.NEUTRAL,
                !input ? Message.Kind.PROMISED : way.from.isEmpty() ? Message.Kind.GIVEN : Message.Kind.PASSED,
                way.time,
                way.from.equals(way.to) && sources.get(0).bar() == null ? List.of() : sources,
                targets,
                label.above(remark),
                null);
    }

    /** Whether its text is a number or the like, and not a name for a value or what holds of one. */
    private boolean isPlain(Value value) {
        List<Port> ports = architecture
                .component(value.row.component())
                .map(Component::ports)
                .orElse(architecture.ports());
        return !value.cell.text().contains(":")
                && ports.stream()
                        .anyMatch(port -> port.name().equals(value.row.port())
                                && port.sort().kind() != Sort.Kind.UNINTERPRETED);
    }

    /** On the bar of a contract that fires, if one fits. */
    private End end(String lifeline, Dot dot, Predicate<Bar> fits) {
        Bar bar = bars.entrySet().stream()
                .filter(entry -> entry.getValue().lifeline.equals(lifeline) && fits.test(entry.getValue()))
                .min(Comparator.comparing(entry -> !entry.getKey().fired()))
                .map(Map.Entry::getValue)
                .orElse(null);
        Dot own = lifeline.equals(Lifeline.INPUTS) ? Dot.INPUT : Dot.OUTPUT;
        return End.on(lifeline, bar, lifeline.isEmpty() ? Dot.NONE : Lifeline.isBorder(lifeline) ? own : dot);
    }
}
