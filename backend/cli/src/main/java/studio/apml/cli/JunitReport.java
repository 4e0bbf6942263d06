package studio.apml.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import studio.apml.core.report.DiagnosticReport;

/**
 * Writes JUnit XML: a suite for each file, with a case for each contract and one for the rest of the model. Some case
 * fails exactly when the run does.
 */
final class JunitReport {
    private static final String REST = "(model)";

    private record Case(
            String name,
            @Nullable String failure,
            String detail,
            List<DiagnosticReport> diagnostics,
            Map<String, String> properties) {}

    private final XMLStreamWriter xml;

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(
            String command, List<FileResult> files, List<String> unreadable, Strictness strictness, PrintWriter out) {
        try {
            JunitReport report =
                    new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out));
            report.xml.writeStartDocument("UTF-8", "1.0");
            report.start(0, "testsuites", "name", command);
            for (FileResult file : files) {
                report.suite(file.name(), cases(file, strictness));
            }
            for (String name : unreadable) {
                report.suite(name, List.of(new Case(REST, "The file cannot be read", "", List.of(), Map.of())));
            }
            report.end(0);
            report.xml.flush();
            out.println();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException("A PrintWriter does not fail", impossible);
        }
    }

    private static List<Case> cases(FileResult file, Strictness strictness) {
        Set<String> names =
                file.contracts().stream().map(FileResult.Contract::name).collect(Collectors.toSet());
        Map<String, List<DiagnosticReport>> byCase = file.diagnostics().stream()
                .collect(Collectors.groupingBy(
                        found -> names.contains(found.contract()) ? Objects.requireNonNull(found.contract()) : REST));
        List<DiagnosticReport> rest = byCase.getOrDefault(REST, List.of());
        List<Case> cases =
                new ArrayList<>(List.of(new Case(REST, failure(rest, null, strictness), "", rest, Map.of())));
        for (FileResult.Contract contract : file.contracts()) {
            List<DiagnosticReport> own = Stream.concat(
                            byCase.getOrDefault(contract.name(), List.of()).stream(), contract.warnings().stream())
                    .distinct()
                    .toList();
            Shortfall shortfall = contract.shortfall();
            String detail = shortfall == null || shortfall.detail().isEmpty() ? "" : shortfall.detail() + "\n";
            cases.add(
                    new Case(contract.name(), failure(own, shortfall, strictness), detail, own, contract.properties()));
        }
        return cases;
    }

    /** The gravest reason: an error, then the verdict, then a doubt. */
    private static @Nullable String failure(
            List<DiagnosticReport> diagnostics, @Nullable Shortfall shortfall, Strictness strictness) {
        return first(diagnostics, Strictness.ORDINARY)
                .or(() -> Optional.ofNullable(shortfall).map(Shortfall::headline))
                .or(() -> first(diagnostics, strictness).map(doubt -> "In doubt: " + doubt))
                .orElse(null);
    }

    private static Optional<String> first(List<DiagnosticReport> diagnostics, Strictness strictness) {
        return diagnostics.stream()
                .filter(strictness::failsOn)
                .map(DiagnosticReport::message)
                .findFirst();
    }

    private void suite(String file, List<Case> cases) throws XMLStreamException {
        long failures = cases.stream().filter(one -> one.failure() != null).count();
        start(
                1,
                "testsuite",
                "name",
                file,
                "tests",
                Integer.toString(cases.size()),
                "failures",
                Long.toString(failures),
                "errors",
                "0");
        for (Case one : cases) {
            start(2, "testcase", "name", one.name(), "classname", file, "file", file);
            properties(one.properties());
            if (one.failure() != null) {
                start(3, "failure", "message", one.failure());
            } else if (!one.diagnostics().isEmpty()) {
                start(3, "system-out");
            } else {
                xml.writeCharacters(one.properties().isEmpty() ? "" : "\n    ");
                xml.writeEndElement();
                continue;
            }
            xml.writeCharacters(legal(one.detail()));
            for (DiagnosticReport found : one.diagnostics()) {
                xml.writeCharacters(legal(describe(file, found)));
            }
            xml.writeEndElement();
            end(2);
        }
        end(1);
    }

    private void properties(Map<String, String> properties) throws XMLStreamException {
        if (properties.isEmpty()) {
            return;
        }
        start(3, "properties");
        for (Map.Entry<String, String> property : properties.entrySet()) {
            start(4, "property", "name", property.getKey(), "value", property.getValue());
            xml.writeEndElement();
        }
        end(3);
    }

    private static String describe(String file, DiagnosticReport found) {
        return file + ":" + found.line() + ":" + found.column() + ": " + found.severity() + "[" + found.code() + "]: "
                + found.message() + "\n"
                + found.notes().stream().map(note -> "  " + note + "\n").collect(Collectors.joining());
    }

    /** The attributes are names and values in turn. */
    private void start(int depth, String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], legal(attributes[i + 1]));
        }
    }

    private void end(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    /** XML has no way to write most control characters, and a message may quote one. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "\uFFFD");
    }
}
