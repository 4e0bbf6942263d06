package studio.apml.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.syntax.SourceText;
import studio.apml.core.syntax.Spelling;

/** What {@code check}, {@code prove} and {@code verify} share: the formats, and whether the run passes. */
final class Reporting {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        JUNIT
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, sarif or junit.")
    private Format format = Format.TEXT;

    @Option(
            names = "--strict",
            description = "Also fail on each warning which says that a verdict may not mean what it seems.")
    private boolean strict;

    private final List<Object> json = new ArrayList<>();
    private final List<FileResult> results = new ArrayList<>();
    private final List<String> unreadable = new ArrayList<>();
    private int status = Exit.ALL_PROVED;

    /** Empty if the file cannot be read or holds no text, which is then reported. */
    Optional<ModelFile> read(String name, BiFunction<String, SourceText.Refused, Object> refusalAsJson) {
        Optional<ModelFile> file = ModelFile.read(name, spec.commandLine().getErr());
        if (file.isEmpty()) {
            unreadable.add(name);
            status = Exit.WRONG_USAGE;
        } else if (file.get().content() instanceof SourceText.Refused refused) {
            add(
                    FileResult.refused(name, refused),
                    () -> refusalAsJson.apply(name, refused),
                    out -> new Excerpts(name, "", out).print(refused.diagnostic()));
            return Optional.empty();
        }
        return file;
    }

    /** Text is printed at once; the other formats wait for {@link #finish}. */
    void add(FileResult result, Supplier<Object> asJson, Consumer<PrintWriter> asText) {
        status = Math.max(status, result.passes(strictness()) ? Exit.ALL_PROVED : Exit.NOT_ALL_PROVED);
        switch (format) {
            case TEXT -> {
                asText.accept(spec.commandLine().getOut());
                printDoubts(result);
            }
            case JSON -> json.add(asJson.get());
            case SARIF, JUNIT -> results.add(result);
        }
    }

    private void printDoubts(FileResult result) {
        List<String> codes = result.diagnostics().stream()
                .map(DiagnosticReport::code)
                .filter(Strictness::isDoubt)
                .toList();
        if (strict && !codes.isEmpty()) {
            new Excerpts(result.name(), "", spec.commandLine().getOut())
                    .println(result.name() + ": fails under --strict, with " + Excerpts.counted(codes.size(), "doubt")
                            + ": " + Spelling.listed(codes.stream().distinct().toList()));
        }
    }

    /** Returns the exit status. */
    int finish() {
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case TEXT -> {}
            case JSON -> JsonReport.write(json, out);
            case SARIF -> SarifReport.write(results, unreadable, strictness(), out);
            case JUNIT -> JunitReport.write(spec.qualifiedName(), results, unreadable, strictness(), out);
        }
        return status;
    }

    private Strictness strictness() {
        return strict ? Strictness.STRICT : Strictness.ORDINARY;
    }
}
