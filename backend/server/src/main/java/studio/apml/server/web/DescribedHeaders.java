package studio.apml.server.web;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.StringSchema;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Adds the headers of answers to the OpenAPI document. A controller's signature does not show them. */
@Component
class DescribedHeaders implements OpenApiCustomizer {
    private static final String ALL = "/api/v1/architectures";
    private static final Set<String> FIRST_REVISIONS = Set.of(ALL, ALL + "/from-model");
    private static final Map<String, String> CREATED = Map.of(
            ALL,
            "architecture",
            ALL + "/from-model",
            "architecture",
            "/api/v1/import",
            "architecture",
            ALL + "/{id}/searches",
            "search",
            ALL + "/{id}/verifications",
            "verification");

    @Override
    public void customise(OpenAPI api) {
        api.getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> describe(path, item, method, operation)));
    }

    private static void describe(String path, PathItem item, HttpMethod method, Operation operation) {
        boolean posts = method == HttpMethod.POST;
        if (saves(operation) || saves(item.getPut()) || (posts && FIRST_REVISIONS.contains(path))) {
            add(operation, HttpHeaders.ETAG, "Names the revision. The next save sends it as If-Match.");
        }
        if (posts && CREATED.containsKey(path)) {
            add(operation, HttpHeaders.LOCATION, "The address of the " + CREATED.get(path) + ".");
        }
        if (method == HttpMethod.GET && givesFile(operation)) {
            add(operation, HttpHeaders.CONTENT_DISPOSITION, "A name for the file, if it has one.");
        }
    }

    private static boolean saves(@Nullable Operation operation) {
        return operation != null
                && operation.getParameters() != null
                && operation.getParameters().stream()
                        .anyMatch(parameter -> HttpHeaders.IF_MATCH.equals(parameter.getName()));
    }

    private static boolean givesFile(Operation operation) {
        return operation.getResponses().values().stream()
                .filter(response -> response.getContent() != null)
                .flatMap(response -> response.getContent().keySet().stream())
                .anyMatch(type -> !type.endsWith("json") && !type.endsWith("event-stream"));
    }

    private static void add(Operation operation, String header, String description) {
        operation.getResponses().forEach((status, response) -> {
            if (status.startsWith("2")) {
                response.addHeaderObject(
                        header, new Header().description(description).schema(new StringSchema()));
            }
        });
    }
}
