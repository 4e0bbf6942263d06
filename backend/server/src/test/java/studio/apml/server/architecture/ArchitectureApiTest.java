package studio.apml.server.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import tools.jackson.databind.JsonNode;

class ArchitectureApiTest extends ServerTest {
    private static final String ALL = "/api/v1/architectures";

    @Test
    void aCheckAnswersWithTheReportAndStoresNothing() {
        long before = admin.get(ALL).json().path("total").asLong();

        JsonNode report =
                admin.text("POST", "/api/v1/check", Models.RELAY).expect(200).json();

        assertThat(report.path("contracts").findValuesAsString("verdict")).containsExactly("proved", "failed", "open");
        assertThat(report.at("/diagnostics/0/step").asString()).isEqualTo("e2");
        assertThat(admin.get(ALL).json().path("total").asLong()).isEqualTo(before);
    }

    @Test
    void aModelWithErrorsIsStoredUnderTheNameOfItsPattern() {
        Reply created = admin.text("POST", ALL, Models.RELAY).expect(201);

        assertThat(created.header("Location"))
                .isEqualTo(ALL + "/" + created.json().path("id").asString());
        JsonNode stored = admin.get(created.header("Location")).json();
        assertThat(stored.path("name").asString()).isEqualTo("Relay");
        assertThat(stored.path("tally").toString()).contains("\"proved\":1,\"failed\":1,\"open\":1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anUploadIsReadInTheEncodingThatItWasSavedIn(String encoding) {
        String source = "// Tür\r\nPattern Größe { }\r\n";

        Reply created =
                admin.with("Content-Type", "text/plain").send("POST", ALL, source.getBytes(Charset.forName(encoding)));

        assertThat(admin.get(created.header("Location") + "/source").text()).isEqualTo(source);
    }

    @Test
    void whatIsNoTextIsRefused() {
        Client upload = admin.with("Content-Type", "text/plain");
        byte[] zip = {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 0, 1, 2, 3};

        assertThat(upload.send("POST", ALL, zip).expect(422).text()).contains("binary-file");
        assertThat(upload.send("POST", "/api/v1/check", zip).expect(200).text()).contains("binary-file");
        admin.json("POST", ALL, Map.of("source", "Pattern P { \0 }")).expect(422);
    }

    @Test
    void theListIsPagedAndFoundByName() {
        String word = UUID.randomUUID() + "%";
        for (String name : new String[] {"first", "second", "third"}) {
            admin.json("POST", ALL, Map.of("name", word + name, "source", "")).expect(201);
        }
        String query = ALL + "?size=2&q=" + word.replace("%", "%25");

        assertThat(admin.get(query).json().path("items").findValuesAsString("name"))
                .containsExactly(word + "third", word + "second");
        assertThat(admin.get(query + "&page=2").json().path("items").findValuesAsString("name"))
                .containsExactly(word + "first");
        assertThat(admin.get(query).json().path("total").asInt()).isEqualTo(3);
    }

    @Test
    void anArchitectureIsRenamedAndDeletedWithAllItsRows() {
        String architecture = admin.create(Models.RELAY);
        UUID id = UUID.fromString(architecture.substring(ALL.length() + 1));

        admin.json("PATCH", architecture, Map.of("name", "Tür \"7\"\r\nX: y")).expect(200);
        assertThat(admin.get(architecture + "/source").header("Content-Disposition"))
                .endsWith("filename*=UTF-8''T%C3%BCr-7-X-y.pmodel");

        admin.delete(architecture).expect(204);
        admin.get(architecture).expect(404);
        assertThat(sql.sql("select count(*) from revision where architecture_id = ?")
                        .param(id)
                        .query(Integer.class)
                        .single())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET  | /api/v1/architectures?page=0     | text/plain       |                  | 400 | bad-parameter
            GET  | /api/v1/architectures?size=x     | text/plain       |                  | 400 | bad-parameter
            GET  | /api/v1/architectures?q=%00      | text/plain       |                  | 400 | not-text
            GET  | /api/v1/architectures/7          | text/plain       |                  | 404 | not-found
            POST | /api/v1/architectures            | application/json | {"source":       | 400 | bad-json
            POST | /api/v1/architectures            | application/json | {"source": [1]}  | 400 | bad-json
            POST | /api/v1/architectures            | application/json | {}               | 400 | bad-json
            POST | /api/v1/architectures            | image/png        | x                | 415 | unsupported-media-type
            POST | /api/v1/check   | application/x-www-form-urlencoded | 100% a model     | 415 | unsupported-media-type
            PUT  | /api/v1/check                    | text/plain       | x                | 405 | method-not-allowed
            """)
    void aBadRequestGetsProblemDetails(String method, String path, String type, String body, int status, String code) {
        Reply reply = admin.with("Content-Type", type)
                .send(method, path, body == null ? new byte[0] : body.getBytes(Charset.forName("UTF-8")));

        assertThat(reply.expect(status).header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("code").asString()).isEqualTo(code);
        assertThat(reply.json().path("detail").asString()).isNotBlank().doesNotContain("studio.apml", "Exception");
    }

    @Test
    void openApiDescribesBothWaysToCreate() {
        JsonNode create = admin.get("/api/v1/openapi.json").json().at("/paths/~1api~1v1~1architectures/post");

        assertThat(create.at("/requestBody/content").propertyNames()).contains("text/plain", "application/json");
        assertThat(create.at("/responses").propertyNames()).contains("201");
    }
}
