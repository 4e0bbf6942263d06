package studio.apml.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

@Command(name = "chart", description = "Draws the architecture diagram, or the sequence chart of a contract, as SVG.")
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
            description = "An architecture contract or lemma, drawn with its proof, or Component.contract.")
    private @Nullable String contract;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Optional<ModelFile> file = ModelFile.read(name, err);
        if (file.isEmpty()) {
            return Exit.WRONG_USAGE;
        }
        Analysis analysis = file.get().text(err).map(Analysis::of).orElse(null);
        if (analysis == null) {
            return Exit.NOT_ALL_PROVED;
        }
        Svg picture = contract == null
                ? Charts.diagram(analysis)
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

    /** As in a model, the qualifier may be dropped where only one contract fits. */
    private Optional<Svg> chart(Analysis analysis, String wanted, PrintWriter err) {
        List<Contract> all = contracts(analysis.architecture());
        List<Contract> named =
                all.stream().filter(one -> one.name().equals(wanted)).toList();
        Optional<Svg> chart =
                Charts.of(analysis, named.size() == 1 ? named.get(0).id() : wanted);
        if (chart.isEmpty()) {
            err.println("apml: " + name + " has " + (named.isEmpty() ? "no contract" : "several contracts") + " named "
                    + Spelling.shortened(wanted) + "; " + advice(wanted, named, all));
        }
        return chart;
    }

    private static String advice(String wanted, List<Contract> named, List<Contract> all) {
        if (!named.isEmpty()) {
            return "choose among " + Spelling.listed(named);
        }
        Diagnostic unknown = Diagnostic.of(Code.UNKNOWN_NAME, Span.at(0), wanted);
        return Spelling.suggest(unknown, wanted, all.stream().map(Contract::id).toList()).notes().stream()
                .findFirst()
                .orElse(
                        all.isEmpty()
                                ? "leave the name out to draw the architecture"
                                : "it has " + Spelling.listed(all));
    }

    private static List<Contract> contracts(Architecture architecture) {
        List<Contract> contracts = new ArrayList<>();
        architecture.goals().forEach(goal -> contracts.add(goal.contract()));
        architecture.components().forEach(component -> contracts.addAll(component.contracts()));
        return contracts;
    }
}
