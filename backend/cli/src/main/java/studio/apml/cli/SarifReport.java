package studio.apml.cli;

import java.io.File;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.report.DiagnosticReport.FixReport;
import studio.apml.core.syntax.Lines;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes SARIF 2.1.0, from which code hosts annotate the lines of a model. */
final class SarifReport {
    private static final List<String> RULES =
            SarifRule.ALL.stream().map(SarifRule::id).toList();

    private record Source(String uri, Fingerprints fingerprints, Map<String, Map<String, String>> properties) {}

    private final Strictness strictness;
    private final ObjectNode log = JsonMapper.shared()
            .createObjectNode()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    private final ObjectNode run = log.putArray("runs").addObject();
    private final ObjectNode driver = run.putObject("tool").putObject("driver").put("name", "APML Studio");
    private final ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");

    private SarifReport(Strictness strictness) {
        this.strictness = strictness;
        String version = SarifReport.class.getPackage().getImplementationVersion();
        if (version != null) {
            driver.put("version", version);
        }
        SarifRule.ALL.forEach(this::describe);
    }

    static void write(List<FileResult> files, List<String> unreadable, Strictness strictness, PrintWriter out) {
        SarifReport report = new SarifReport(strictness);
        ArrayNode notifications = report.run
                .putArray("invocations")
                .addObject()
                .put("executionSuccessful", unreadable.isEmpty())
                .putArray("toolExecutionNotifications");
        unreadable.forEach(name -> notifications
                .addObject()
                .put("level", "error")
                .putObject("message")
                .put("text", plain("Cannot read " + name)));
        files.forEach(report::add);
        out.println(report.log.toPrettyString());
    }

    private void describe(SarifRule rule) {
        ObjectNode descriptor = driver.withArrayProperty("rules").addObject().put("id", rule.id());
        String help = rule.description() + "\n\n" + rule.wayOut();
        descriptor.putObject("shortDescription").put("text", unmarked(rule.meaning()));
        descriptor.putObject("fullDescription").put("text", unmarked(rule.description()));
        descriptor.putObject("help").put("text", unmarked(help)).put("markdown", plain(help));
        descriptor.putObject("defaultConfiguration").put("level", rule.level().id());
    }

    private void add(FileResult file) {
        Map<String, Map<String, String>> properties = new HashMap<>();
        file.contracts().forEach(contract -> properties.putIfAbsent(contract.name(), contract.properties()));
        Source source = new Source(uriOf(file.name()), new Fingerprints(file.text()), properties);
        Lines lines = new Lines(file.text());
        file.diagnostics().forEach(diagnostic -> add(source, diagnostic));
        for (FileResult.Contract contract : file.contracts()) {
            Shortfall shortfall = contract.shortfall();
            if (shortfall != null && !shortfall.followsFromAnError()) {
                add(source, asDiagnostic(contract, shortfall, lines));
            }
        }
    }

    /** A contract that is open, say, has no error of its own, yet it fails the run. */
    private static DiagnosticReport asDiagnostic(FileResult.Contract contract, Shortfall shortfall, Lines lines) {
        SarifRule rule = shortfall.proved() ? SarifRule.NOT_VERIFIED : SarifRule.NOT_PROVED;
        return new DiagnosticReport(
                rule.level().id(),
                rule.id(),
                shortfall.sentenceAbout(contract.name()),
                contract.line(),
                1,
                contract.line(),
                lines.column(lines.span(contract.line()).end()),
                contract.name(),
                null,
                null,
                Stream.ofNullable(contract.properties().get("description")).toList(),
                List.of());
    }

    private void add(Source source, DiagnosticReport found) {
        String text = Stream.concat(Stream.of(found.message()), found.notes().stream())
                .collect(Collectors.joining("\n"));
        ObjectNode result = results.addObject()
                .put("ruleId", found.code())
                .put("ruleIndex", RULES.indexOf(found.code()))
                .put("level", strictness.failsOn(found) ? "error" : "warning");
        result.putObject("message").put("text", plain(text));
        region(
                location(result, source.uri(), found.contract()),
                found.line(),
                found.column(),
                found.endLine(),
                found.endColumn());
        source.properties()
                .getOrDefault(found.contract(), Map.of())
                .forEach(
                        (name, value) -> result.withObjectProperty("properties").put(name, value));
        String within = found.contract() + " " + found.scope() + " " + found.step();
        result.putObject("partialFingerprints")
                .put("primaryLocationLineHash", source.fingerprints().ofLine(found.line()))
                .put("apmlResult/v1", source.fingerprints().ofResult(found.code(), within, found.line()));
        for (FixReport fix : found.fixes()) {
            ObjectNode proposed = result.withArrayProperty("fixes").addObject();
            proposed.putObject("description").put("text", plain(fix.title()));
            ObjectNode change = proposed.putArray("artifactChanges").addObject();
            change.putObject("artifactLocation").put("uri", source.uri());
            fix.edits().forEach(edit -> {
                ObjectNode replacement =
                        change.withArrayProperty("replacements").addObject();
                region(
                        replacement.putObject("deletedRegion"),
                        edit.line(),
                        edit.column(),
                        edit.endLine(),
                        edit.endColumn());
                replacement.putObject("insertedContent").put("text", edit.text());
            });
        }
    }

    /** Returns the location's region, still empty. */
    private static ObjectNode location(ObjectNode result, String uri, @Nullable String contract) {
        ObjectNode location = result.putArray("locations").addObject();
        if (contract != null) {
            location.putArray("logicalLocations").addObject().put("name", contract);
        }
        ObjectNode physical = location.putObject("physicalLocation");
        physical.putObject("artifactLocation").put("uri", uri);
        return physical.putObject("region");
    }

    private static void region(ObjectNode region, int line, int column, int endLine, int endColumn) {
        region.put("startLine", line)
                .put("startColumn", column)
                .put("endLine", endLine)
                .put("endColumn", endColumn);
    }

    /** In a SARIF message, a brace that is not doubled begins a placeholder. */
    private static String plain(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    private static String unmarked(String markdown) {
        return plain(markdown.replace('`', '"'));
    }

    /** A relative name stays relative, which is how a code host finds the file in its repository. */
    private static String uriOf(String name) {
        Path path = Path.of(name).normalize();
        return path.isAbsolute()
                ? path.toUri().toASCIIString()
                : URLEncoder.encode(path.toString().replace(File.separatorChar, '/'), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }
}
