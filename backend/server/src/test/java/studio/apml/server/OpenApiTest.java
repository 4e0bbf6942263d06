package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import studio.apml.server.Client.Reply;
import studio.apml.server.review.Project;
import studio.apml.server.verification.StandInIsabelle;
import tools.jackson.databind.JsonNode;

class OpenApiTest extends ServerTest {
    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mapping;

    @Autowired
    private StandInIsabelle isabelle;

    private JsonNode document;
    private final List<String> misfits = new ArrayList<>();

    @BeforeEach
    void readDocument() {
        document = Client.of(port).get("/api/v1/openapi.json").expect(200).json();
    }

    @Test
    void everyRouteIsDescribedWithWhoMayCallIt() {
        mapping.getHandlerMethods()
                .keySet()
                .forEach(route -> route.getPatternValues().stream()
                        .filter(path -> path.startsWith("/api/v1/") && !path.contains("openapi"))
                        .forEach(path -> route.getMethodsCondition()
                                .getMethods()
                                .forEach(method -> {
                                    JsonNode operation = document.path("paths")
                                            .path(path)
                                            .path(method.name().toLowerCase(Locale.ROOT));
                                    assertThat(operation.path("summary").asString(""))
                                            .as("%s %s", method, path)
                                            .isNotBlank();
                                    assertThat(operation.path("description").asString(""))
                                            .as("%s %s", method, path)
                                            .contains("Needs ");
                                })));
        assertThat(document.findValuesAsString("operationId"))
                .doesNotHaveDuplicates()
                .noneMatch(id -> id.contains("_"));
        assertThat(document.findValuesAsString("$ref"))
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
        assertThat(document.at("/components/schemas/NewThread/required").toString())
                .isEqualTo("[\"contract\",\"text\"]");
    }

    @Test
    void whatEachRouteAnswersFitsItsSchema() {
        Project project = Project.start(admin);
        project.owner()
                .client()
                .json("PUT", project.api() + "/members/admin", Map.of("role", "owner"))
                .expect(200);
        project.comment(project.reviewer(), "stops", "s2", "Why?");
        project.approve(project.reviewer()).expect(201);
        project.edit(project.editor(), "s2: at 3", "s3: at 2", "[force > 5]", "[force > 6]");
        admin.json(
                        "POST",
                        project.api() + "/review-requests",
                        Map.of("reviewer", project.reviewer().username()))
                .expect(201);
        admin.json("POST", project.api() + "/links", Map.of()).expect(201);

        int answered = 0;
        for (Map.Entry<String, JsonNode> route : document.path("paths").properties()) {
            JsonNode responses = route.getValue().at("/get/responses");
            if (!responses.isMissingNode()) {
                Reply reply = admin.get(route.getKey()
                        .replace("/api/v1/architectures/{id}", project.api())
                        .replaceAll("\\{(name|contract)}", "stops")
                        .replaceAll("\\{\\w+}", UUID.randomUUID().toString()));
                String type = reply.header("Content-Type").replaceFirst(";.*", "");
                JsonNode content = responses
                        .path(reply.status() == 200 ? "200" : "default")
                        .path("content");
                JsonNode described = content.propertyStream()
                        .filter(one -> one.getKey().startsWith(type))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
                if (described == null) {
                    misfits.add(route.getKey() + " answers " + type + ", not " + content.propertyNames());
                } else if (type.endsWith("json")) {
                    fit(reply.json(), described.path("schema"), route.getKey());
                }
                compareHeaders(reply, "get", route.getKey());
                answered += reply.status() == 200 ? 1 : 0;
            }
        }

        assertThat(misfits).isEmpty();
        assertThat(answered).isGreaterThan(25);
    }

    @Test
    void whatEachChangeAnswersHasTheHeadersThatAreDescribed() {
        String all = "/api/v1/architectures";
        Reply created = admin.text("POST", all, Models.uniqueRelay()).expect(201);
        String one = created.header("Location");
        compareHeaders(created, "post", all);
        JsonNode model = admin.get(one + "/model").json();
        compareHeaders(admin.json("POST", all + "/from-model", model).expect(201), "post", all + "/from-model");
        byte[] archive = admin.get(one + "/export").expect(200).response().body();
        compareHeaders(
                admin.with("Content-Type", "application/zip")
                        .send("POST", "/api/v1/import", archive)
                        .expect(201),
                "post",
                "/api/v1/import");
        Reply search = admin.json("POST", one + "/searches", Map.of("contract", "pending"))
                .expect(202);
        compareHeaders(search, "post", all + "/{id}/searches");
        isabelle.play(StandInIsabelle.ACCEPTS);
        try {
            Reply verification = admin.post(one + "/verifications").expect(202);
            compareHeaders(verification, "post", all + "/{id}/verifications");
            Jobs.awaitState(admin, verification.header("Location"), "done");
        } finally {
            isabelle.play(null);
        }

        Client saving = admin.with("If-Match", "*");
        for (String path : List.of("/model", "/model/contracts/{name}", "/contracts/{name}/proof")) {
            String address = one + path.replace("{name}", "relayed");
            compareHeaders(
                    saving.json("PUT", address, admin.get(address).json()).expect(200), "put", all + "/{id}" + path);
        }
        compareHeaders(saving.text("PUT", one + "/source", Models.RELAY).expect(200), "put", all + "/{id}/source");
        compareHeaders(
                saving.delete(one + "/model/contracts/early").expect(200),
                "delete",
                all + "/{id}/model/contracts/{name}");
        compareHeaders(
                saving.post(one + "/revisions/1/restore").expect(200),
                "post",
                all + "/{id}/revisions/{number}/restore");
        compareHeaders(admin.json("POST", one + "/links", Map.of()).expect(201), "post", all + "/{id}/links");
        compareHeaders(Client.of(port).get(one).expect(401), "get", all + "/{id}");

        assertThat(misfits).isEmpty();
    }

    /** A header that is sent is described, and an ETag or a Location that is described is sent. */
    private void compareHeaders(Reply reply, String method, String path) {
        JsonNode described = document.path("paths")
                .path(path)
                .path(method)
                .path("responses")
                .path(reply.status() < 300 ? String.valueOf(reply.status()) : "default")
                .path("headers");
        for (String header : List.of("ETag", "Location", "Content-Disposition", "WWW-Authenticate")) {
            boolean sent = !reply.header(header).isEmpty();
            if (sent ? !described.has(header) : described.has(header) && !header.contains("-")) {
                misfits.add(method + " " + path + (sent ? " sends " : " does not send ") + header);
            }
        }
    }

    /** Stricter than JSON Schema: a member that the document does not mention is a misfit too. */
    private void fit(JsonNode value, JsonNode schema, String place) {
        if (schema.has("$ref")) {
            fit(value, document.at(schema.path("$ref").asString().substring(1)), place);
            return;
        }
        String type = value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        if (!schema.path("type").toString().contains(type)
                || (schema.has("enum") && !schema.path("enum").values().contains(value))) {
            misfits.add(place + " is " + value + ", not " + schema);
            return;
        }
        if (value.isArray()) {
            value.values().forEach(item -> fit(item, schema.path("items"), place + "[]"));
        }
        value.properties()
                .forEach(member -> fit(
                        member.getValue(),
                        schema.has("additionalProperties")
                                ? schema.path("additionalProperties")
                                : schema.path("properties").path(member.getKey()),
                        place + "." + member.getKey()));
        schema.path("required").values().stream()
                .filter(name -> !value.has(name.asString()))
                .forEach(name -> misfits.add(place + " lacks " + name));
    }
}
