package studio.apml.server.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Typesetting;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Spelling;

/**
 * A proof as the report prints it: the triggers, then a row for each step and a heading for each case.
 *
 * @param widths of the columns, in per cent
 * @param sideways whether its names need a landscape page to stay unbroken
 */
record ProofTable(List<Row> rows, List<Integer> widths, boolean sideways) {
    /** In ems of the table's text, as report.css sets it. */
    private static final double UPRIGHT_WIDTH = 63;

    private static final double SIDEWAYS_WIDTH = 96;
    private static final List<Double> SHARES_OF_SPARE_ROOM = List.of(0.05, 0.05, 0.1, 0.25, 0.35, 0.2);

    /** By so much the estimates of widths exceed the truth, so all columns can give up that much first. */
    private static final double GENEROSITY = 1.06;

    private static final double INDENT = 0.8;
    private static final double NARROWEST_RESULT = 13;
    private static final double NARROWEST_REASON = 9;

    /**
     * @param heading if given, the row has nothing else
     * @param cited the id of the contract that the step uses, if it uses one
     * @param standing empty for a valid step that the proof needs
     */
    record Row(
            @Nullable String heading,
            String label,
            String time,
            String component,
            String contract,
            @Nullable String cited,
            List<String> result,
            List<String> reasons,
            String standing) {
        static Row heading(String text) {
            return new Row(text, "", "", "", "", null, List.of(), List.of(), "");
        }
    }

    static ProofTable of(Outcome outcome, ReportNotation report) {
        Function<String, Typesetting> notation =
                component -> report.within(component, outcome.layer().name());
        Proof proof = outcome.goal().proof();
        List<Row> rows = new ArrayList<>();
        if (proof != null && (!proof.steps().isEmpty() || proof.split() != null)) {
            outcome.contract().triggers().forEach(trigger -> rows.add(given(trigger, "trigger", notation)));
            Map<Claim, CheckedStep> checked = new IdentityHashMap<>();
            outcome.steps().forEach(step -> checked.put(step.step().claim(), step));
            addRows(proof, checked, notation, rows);
        }
        List<Double> needs = List.of(
                need(rows, "Step", row -> Stream.of(row.label, row.standing)),
                need(rows, "Time", row -> Stream.of(row.time)),
                need(rows, "Component", row -> Stream.of(row.component)),
                need(rows, "Contract", row -> Stream.of(row.contract)),
                Math.max(NARROWEST_RESULT, INDENT + need(rows, "Result", row -> row.result.stream())),
                Math.max(NARROWEST_REASON, INDENT + need(rows, "Because of", row -> row.reasons.stream())));
        boolean sideways = needs.stream().mapToDouble(need -> need).sum() > UPRIGHT_WIDTH;
        return new ProofTable(rows, shares(needs, sideways ? SIDEWAYS_WIDTH : UPRIGHT_WIDTH), sideways);
    }

    private static void addRows(
            Proof proof, Map<Claim, CheckedStep> checked, Function<String, Typesetting> notation, List<Row> rows) {
        proof.steps().forEach(step -> rows.add(step(step, checked.get(step.claim()), notation)));
        Proof.Split split = proof.split();
        if (split == null) {
            return;
        }
        List<String> reasons =
                split.references().stream().map(ProofTable::reason).toList();
        String among = split.syntax().either() != null
                ? "by the alternatives "
                        + (split.either() != null
                                ? split.either()
                                : split.syntax().either())
                : "at time " + split.time() + (reasons.isEmpty() ? "" : ", because of " + String.join("; ", reasons));
        List<String> labels = split.cases().stream().map(Proof.Case::label).toList();
        rows.add(Row.heading("The proof splits into the cases " + Spelling.listed(labels) + ", " + among
                + (split.faulty() ? " (faulty)" : "")));
        for (Proof.Case one : split.cases()) {
            Contract alternative = one.alternative();
            rows.add(Row.heading("Case " + one.proof().scope()
                    + (alternative == null ? "" : ": " + alternative.component() + " keeps " + alternative.name())));
            Stream.ofNullable(one.condition()).forEach(condition -> rows.add(given(condition, "this case", notation)));
            addRows(one.proof(), checked, notation, rows);
        }
    }

    private static Row given(Claim claim, String by, Function<String, Typesetting> notation) {
        List<String> named = claim.state().reads().stream()
                .map(read -> read.port().component())
                .distinct()
                .toList();
        String component = named.size() == 1 ? named.get(0) : "";
        List<String> state = notation.apply(component).conjuncts(claim.state());
        return new Row(
                null,
                claim.label(),
                time(claim),
                component,
                "",
                null,
                state,
                List.of("given by " + (claim.kind() == Claim.Kind.TRIGGER ? "the " : "") + by),
                claim.isBroken() ? "faulty" : "");
    }

    private static Row step(Proof.Step step, @Nullable CheckedStep checked, Function<String, Typesetting> notation) {
        Contract cited = step.rationale() instanceof Rationale.Cited used ? used.contract() : null;
        String component = cited == null || cited.component() == null ? "" : cited.component();
        Typesetting typesetting = notation.apply(component);
        Stream<String> mappings = step.mappings().entrySet().stream()
                .sorted(Comparator.comparing(mapping -> mapping.getKey().name()))
                .map(mapping -> "with " + mapping.getKey().name() + " = " + typesetting.term(mapping.getValue()));
        return new Row(
                null,
                step.label(),
                time(step.claim()),
                component,
                contract(step.rationale()),
                cited == null ? null : cited.declared().id(),
                typesetting.conjuncts(step.claim().state()),
                Stream.concat(step.references().stream().map(ProofTable::reason), mappings)
                        .toList(),
                standing(checked));
    }

    private static String contract(Rationale rationale) {
        if (rationale instanceof Rationale.Cited cited) {
            Contract contract = cited.contract();
            return (contract.component() != null ? "" : contract.syntax().lemma() ? "lemma " : "contract ")
                    + contract.name();
        }
        if (rationale instanceof Rationale.Naming naming) {
            return "none: it names the value " + naming.variable().name();
        }
        return rationale instanceof Rationale.Logic ? "none: logic alone" : rationale.text();
    }

    private static String standing(@Nullable CheckedStep checked) {
        if (checked == null) {
            return "not checked";
        }
        return switch (checked.status()) {
            case VALID -> checked.unused() ? "unused" : "";
            case FAULTY -> "faulty";
            case UNKNOWN -> "unknown";
            case UNCHECKED -> "not checked";
        };
    }

    private static String time(Claim claim) {
        return claim.from() == claim.to() ? String.valueOf(claim.from()) : claim.from() + "–" + claim.to();
    }

    private static String reason(Proof.Reference reference) {
        String through =
                reference.connections().stream().map(ProofTable::connection).collect(Collectors.joining(", "));
        return reference.claim().label() + (through.isEmpty() ? "" : " via " + through);
    }

    private static String connection(Connection connection) {
        return connection.name() != null ? connection.name() : connection.output() + " → " + connection.input();
    }

    /** The width in ems at which no name in a column has to break. */
    private static double need(List<Row> rows, String heading, Function<Row, Stream<String>> texts) {
        return 1
                + Stream.concat(Stream.of(heading), rows.stream().flatMap(texts))
                        .flatMap(text -> ReportNotation.unbroken(text).stream())
                        .mapToDouble(ReportNotation::ems)
                        .max()
                        .orElseThrow();
    }

    /** Where room is short, the widest columns give way first. */
    private static List<Integer> shares(List<Double> needs, double room) {
        double[] widths = needs.stream().mapToDouble(need -> need).toArray();
        double spare = room - needs.stream().mapToDouble(need -> need).sum();
        for (int column = 0; spare > 0 && column < widths.length; column++) {
            widths[column] += spare * SHARES_OF_SPARE_ROOM.get(column);
        }
        for (double cap = room; Arrays.stream(widths).sum() > room * GENEROSITY; cap -= 0.5) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.min(widths[column], cap);
            }
        }
        double total = Arrays.stream(widths).sum();
        List<Integer> shares = new ArrayList<>();
        double edge = 0;
        for (double width : widths) {
            shares.add((int) (Math.round((edge + width) * 100 / total) - Math.round(edge * 100 / total)));
            edge += width;
        }
        return shares;
    }
}
