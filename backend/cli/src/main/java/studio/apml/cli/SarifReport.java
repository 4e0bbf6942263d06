package studio.apml.cli;

import java.io.File;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.report.ContractReport;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.report.DiagnosticReport.FixReport;
import studio.apml.core.report.FileReport;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes SARIF 2.1.0, from which code hosts annotate the lines of a model. */
final class SarifReport {
    /** A contract that is open or unknown has no error of its own, yet it fails the check. */
    private static final String NOT_PROVED = "not-proved";

    private final List<String> rules = new ArrayList<>();
    private final ObjectNode log = JsonMapper.shared().createObjectNode().put("version", "2.1.0");
    private final ObjectNode run = log.putArray("runs").addObject();
    private final ArrayNode descriptors =
            run.putObject("tool").putObject("driver").put("name", "APML Studio").putArray("rules");
    private final ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");

    private SarifReport() {}

    static void write(List<FileReport> files, List<String> unreadable, PrintWriter out) {
        SarifReport report = new SarifReport();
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
        for (FileReport file : files) {
            String uri = uriOf(file.file());
            file.diagnostics().forEach(diagnostic -> report.add(uri, diagnostic));
            file.contracts().forEach(contract -> report.add(uri, contract));
        }
        out.println(report.log.toPrettyString());
    }

    private void add(String uri, DiagnosticReport found) {
        String text = Stream.concat(Stream.of(found.message()), found.notes().stream())
                .collect(Collectors.joining("\n"));
        ObjectNode result = result(found.code(), found.severity(), text);
        region(
                location(result, uri, found.contract()),
                found.line(),
                found.column(),
                found.endLine(),
                found.endColumn());
        for (FixReport fix : found.fixes()) {
            ObjectNode proposed = result.withArrayProperty("fixes").addObject();
            proposed.putObject("description").put("text", plain(fix.title()));
            ObjectNode change = proposed.putArray("artifactChanges").addObject();
            change.putObject("artifactLocation").put("uri", uri);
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

    private void add(String uri, ContractReport contract) {
        if (contract.verdict().equals("open") || contract.verdict().equals("unknown")) {
            ObjectNode result = result(
                    NOT_PROVED, "error", contract.name() + " is not proved: its verdict is " + contract.verdict());
            location(result, uri, contract.name()).put("startLine", contract.line());
        }
    }

    private ObjectNode result(String rule, String level, String text) {
        if (!rules.contains(rule)) {
            rules.add(rule);
            descriptors
                    .addObject()
                    .put("id", rule)
                    .putObject("defaultConfiguration")
                    .put("level", level);
        }
        ObjectNode result = results.addObject()
                .put("ruleId", rule)
                .put("ruleIndex", rules.indexOf(rule))
                .put("level", level);
        result.putObject("message").put("text", plain(text));
        return result;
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
