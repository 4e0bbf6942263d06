package studio.apml.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.chart.Svg;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;

@Command(
        name = "chart",
        description =
                "Draws the diagram of the architecture or a subsystem, or the sequence chart of a contract, as SVG.")
final class ChartCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Destination destination;

    @Parameters(index = "0", paramLabel = "FILE", description = "The model; - is standard input.")
    private String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "CONTRACT",
            description =
                    "A contract or lemma of the architecture or of a subsystem (Type.contract), drawn with its proof, or Component.contract.")
    private @Nullable String contract;

    @Option(names = "--layer", paramLabel = "TYPE", description = "Draw the diagram of this subsystem.")
    private @Nullable String layer;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (layer != null && contract != null) {
            err.println("apml: give either a contract or --layer; a subsystem's contract is named Type.contract.");
            return Exit.WRONG_USAGE;
        }
        Optional<ModelFile> file = ModelFile.read(name, err);
        if (file.isEmpty()) {
            return Exit.WRONG_USAGE;
        }
        Analysis analysis = file.get().text(err).map(Analysis::of).orElse(null);
        if (analysis == null) {
            return Exit.NOT_ALL_PROVED;
        }
        Svg picture = contract == null
                ? diagram(analysis, Objects.requireNonNullElse(layer, ""), err).orElse(null)
                : chart(analysis, contract, err).orElse(null);
        if (picture == null) {
            return Exit.WRONG_USAGE;
        }
        if (picture.refusal() != null) {
            err.println("apml: " + picture.refusal());
            return Exit.NOT_ALL_PROVED;
        }
        if (!destination.write(picture.text().getBytes(StandardCharsets.UTF_8), spec.commandLine())) {
            return Exit.WRONG_USAGE;
        }
        if (analysis.isAllProved()) {
            return Exit.ALL_PROVED;
        }
        err.println(
                "apml: drawn, but " + name + " has an error or a contract that is not proved; apml check says why.");
        return Exit.NOT_ALL_PROVED;
    }

    /** The pattern may be named too, unless a subsystem has its name. */
    private Optional<Svg> diagram(Analysis analysis, String wanted, PrintWriter err) {
        Architecture model = analysis.architecture();
        Optional<Svg> diagram = Charts.diagram(analysis, wanted)
                .or(() -> wanted.equals(model.name()) ? Optional.of(Charts.diagram(analysis)) : Optional.empty());
        if (diagram.isEmpty()) {
            List<String> subsystems = model.layers().stream()
                    .filter(one -> !one.isRoot())
                    .map(Architecture::id)
                    .toList();
            err.println("apml: "
                    + (model.type(wanted).isPresent()
                            ? wanted + " has no Components, so it has no diagram of its own"
                            : name + " has no subsystem named " + Spelling.shortened(wanted))
                    + "; "
                    + (subsystems.isEmpty()
                            ? "leave --layer out to draw the architecture"
                            : "choose among " + Spelling.listed(subsystems)));
        }
        return diagram;
    }

    /** As in a model, the qualifier may be dropped where only one contract fits. */
    private Optional<Svg> chart(Analysis analysis, String wanted, PrintWriter err) {
        List<Contract> all = contracts(analysis.architecture());
        List<Contract> named = all.stream()
                .filter(one -> one.name().equals(wanted))
                .map(Contract::declared)
                .distinct()
                .toList();
        Optional<Svg> chart =
                Charts.of(analysis, named.size() == 1 ? named.get(0).id() : wanted);
        if (chart.isEmpty()) {
            err.println("apml: " + name + " has " + (named.isEmpty() ? "no contract" : "several contracts") + " named "
                    + Spelling.shortened(wanted) + "; "
                    + (named.isEmpty()
                                    && !wanted.isEmpty()
                                    && analysis.architecture().layer(wanted).isPresent()
                            ? "draw that subsystem with --layer " + wanted
                            : advice(wanted, named, all)));
        }
        return chart;
    }

    private static String advice(String wanted, List<Contract> named, List<Contract> all) {
        if (!named.isEmpty()) {
            return "choose among " + Spelling.listed(named);
        }
        Diagnostic unknown = Diagnostic.of(Code.UNKNOWN_NAME, Span.at(0), wanted);
        return Spelling.suggest(
                        unknown,
                        wanted,
                        all.stream().map(Contract::id).distinct().toList())
                .notes()
                .stream()
                .findFirst()
                .orElse(
                        all.isEmpty()
                                ? "leave the name out to draw the architecture"
                                : "it has "
                                        + Spelling.listed(all.stream()
                                                .map(Contract::declared)
                                                .distinct()
                                                .toList()));
    }

    private static List<Contract> contracts(Architecture architecture) {
        List<Contract> contracts = new ArrayList<>();
        architecture.layers().forEach(one -> one.goals().forEach(goal -> contracts.add(goal.contract())));
        architecture.types().forEach(type -> contracts.addAll(type.contracts()));
        architecture.components().forEach(component -> contracts.addAll(component.contracts()));
        return contracts;
    }
}
