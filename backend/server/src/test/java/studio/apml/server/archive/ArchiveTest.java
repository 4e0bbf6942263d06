package studio.apml.server.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Tram;
import studio.apml.server.review.Project;
import tools.jackson.databind.JsonNode;

class ArchiveTest extends ServerTest {
    private Project project;
    private byte[] archive;

    @BeforeEach
    void export() {
        project = Project.start(admin);
        project.comment(project.reviewer(), "stops", "s2", "Why two ticks?");
        project.edit(project.editor(), "s2:", "braking:", "Pattern", "// é\r\nPattern");
        project.approve(project.reviewer()).expect(201);
        archive = project.owner()
                .client()
                .get(project.api() + "/export")
                .expect(200)
                .response()
                .body();
    }

    @Test
    void anImportKeepsHistoryThreadsAndApprovalsAndSaysWhereTheyCameFrom() {
        String copy = upload(admin, archive).expect(201).header("Location");

        assertThat(admin.get(copy + "/source?revision=1").text()).isEqualTo(Project.BRAKE);
        assertThat(admin.get(copy + "/source").text()).isEqualTo(project.source());
        for (String part : List.of("/revisions", "/threads", "/reviews/stops/decisions")) {
            String imported = admin.get(copy + part).expect(200).text();
            String original = project.owner().client().get(project.api() + part).text();
            assertThat(imported).contains(" (imported by admin)");
            assertThat(imported.replaceAll(" \\(imported by admin\\)|\"id\":\\d+", ""))
                    .isEqualTo(original.replaceAll("\"id\":\\d+", ""));
        }
        JsonNode review = admin.get(copy + "/reviews/stops").json();
        assertThat(review.path("state").asString()).isEqualTo("approved");
        assertThat(review.at("/decisions/0/imported").asBoolean()).isTrue();
        assertThat(admin.get(copy + "/report").expect(200).text()).contains("approved elsewhere", "did not witness");
        project.owner().client().get(copy + "/source").expect(404);
    }

    @Test
    void whatWasSaidInASubsystemOrOfAConstantComesAlong() {
        Project tram = Project.start(admin, Tram.MODEL);
        tram.comment(tram.reviewer(), "constant Line.limit", "", "Is this km/h?");
        tram.reviewer()
                .client()
                .json("POST", tram.api() + "/reviews/Axle.holds/decisions", Map.of("revision", 1, "approved", true))
                .expect(201);

        byte[] exported = tram.owner()
                .client()
                .get(tram.api() + "/export")
                .expect(200)
                .response()
                .body();
        String copy = upload(admin, exported).expect(201).header("Location");

        assertThat(admin.get(copy + "/reviews/Axle.holds").text())
                .contains("\"state\":\"approved\"", "\"layer\":\"Axle\"");
        assertThat(admin.get(copy + "/threads").text()).contains("constant Line.limit", "\"outdated\":false");
        assertThat(admin.get(copy + "/report").text()).contains("1 elsewhere");
    }

    @Test
    void anImporterCannotApproveWhatTheyImported() {
        String copy = upload(admin, archive).expect(201).header("Location");

        Reply refused = admin.json("POST", copy + "/reviews/stops/decisions", Map.of("revision", 2, "approved", true));

        assertThat(refused.expect(409).text()).contains("own-change");
    }

    @Test
    void aDamagedArchiveIsRefusedWholeAndSaysWhy() throws IOException {
        Client importer = new Team(admin).join("importer").client();
        Map<String, byte[]> damaged = Map.of(
                "not a whole zip file", Arrays.copyOf(archive, archive.length / 2),
                "no revisions/2.pmodel", altered("revisions/2.pmodel", text -> null),
                "format 7", altered(Manifest.FILE, text -> text.replace("\"format\" : 1", "\"format\" : 7")),
                "names revision 5",
                        altered(Manifest.FILE, text -> text.replace("\"revision\" : 2", "\"revision\" : 5")),
                "lacks a value", altered(Manifest.FILE, text -> text.replace("\"comments\"", "\"remarks\"")),
                "In the archive's", altered(Manifest.FILE, text -> "[" + text));

        damaged.forEach((why, bytes) ->
                assertThat(upload(importer, bytes).expect(400).text()).contains(why));

        assertThat(importer.get("/api/v1/architectures").json().path("total").asInt())
                .isZero();
    }

    private static Reply upload(Client client, byte[] bytes) {
        return client.with("Content-Type", "application/zip").send("POST", "/api/v1/import", bytes);
    }

    /** With null for a text, leaves the file out. */
    private byte[] altered(String file, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                text = entry.getName().equals(file) ? change.apply(text) : text;
                if (text != null) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(text.getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }
}
