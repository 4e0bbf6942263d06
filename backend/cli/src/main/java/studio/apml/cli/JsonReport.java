package studio.apml.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes {@code {"files": [...]}}, and adds to each file the codes of its {@code doubts}. */
final class JsonReport {
    private JsonReport() {}

    static void write(List<?> files, PrintWriter out) {
        JsonMapper mapper = JsonMapper.builder()
                .enable(SerializationFeature.INDENT_OUTPUT)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
                .build();
        JsonNode report = mapper.valueToTree(Map.of("files", files));
        for (JsonNode file : report.path("files")) {
            List<String> doubts = file.path("diagnostics")
                    .valueStream()
                    .map(diagnostic -> diagnostic.path("code").asString())
                    .filter(Strictness::isDoubt)
                    .distinct()
                    .toList();
            doubts.forEach(((ObjectNode) file).putArray("doubts")::add);
        }
        mapper.writeValue(out, report);
        out.println();
    }
}
