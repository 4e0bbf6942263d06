package studio.apml.server.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.ServerTest;
import studio.apml.server.review.Project;
import tools.jackson.databind.JsonNode;

class HistoryTest extends ServerTest {
    private Project project;
    private Client client;

    @BeforeEach
    void start() {
        project = Project.start(admin);
        client = project.owner().client();
    }

    @Test
    void aComparisonNamesWhatChangedAndTheVerdictsThatChangedWithIt() throws Exception {
        project.edit(
                project.owner(),
                "[force > 5] duration 2",
                "[force > 5] duration 4",
                "[colour = Red]",
                "[colour = Green]");
        project.edit(project.editor(), "n: at 1", "seen: at 1");

        JsonNode comparison =
                client.get(project.api() + "/comparison?from=1").expect(200).json();

        assertThat(comparison.path("verdicts").toString()).isEqualTo("""
                [{"contract":"stops","before":"proved","after":"failed","because":\
                [{"kind":"contract","name":"noticed"},{"kind":"component-contract","name":"Unit.halt"}]}]""");
        assertThat(comparison.path("declarations").values())
                .extracting(change -> change.at("/part/name").asString())
                .containsExactly("noticed", "Unit.halt", "Lamp.glow");
        assertThat(comparison.at("/declarations/0/steps").toString())
                .isEqualTo("[{\"step\":\"seen\",\"formerly\":\"n\",\"change\":\"renamed\"}]");
        assertThat(UnifiedDiffUtils.parseUnifiedDiff(
                                comparison.path("diff").asString().lines().toList())
                        .applyTo(Project.BRAKE.lines().toList()))
                .isEqualTo(project.source().lines().toList());
        assertThat(client.page(project.page() + "/compare?from=1&to=3")
                        .expect(200)
                        .text())
                .contains("<mark>4</mark>");
    }

    @Test
    void layoutAndCommentsChangeTheTextAndNotTheMeaning() {
        project.edit(project.owner(), "  Connections {", "// wiring\nConnections\n{");

        JsonNode comparison =
                client.get(project.api() + "/comparison").expect(200).json();

        assertThat(comparison.path("declarations").values()).isEmpty();
        assertThat(comparison.path("diff").asString()).contains("+// wiring");
    }

    @Test
    void aRestoreIsANewRevisionAndNeverOverwritesANewerSave() {
        project.edit(project.owner(), "Lamp", "Light");
        Client editor = project.editor().client();
        editor.with("If-Match", "\"1\"")
                .post(project.api() + "/revisions/1/restore")
                .expect(412);

        editor.form(project.page() + "/history/1/restore", Map.of("newest", "2"))
                .expect(303);

        assertThat(project.source()).isEqualTo(Project.BRAKE);
        assertThat(project.newest()).isEqualTo(3);
        assertThat(client.page(project.page() + "/history").expect(200).text())
                .contains("Restore revision 1", project.editor().username());
    }

    @Test
    void rowsCarryTheLineNumbersOfBothTexts() {
        List<TextDifference.Row> rows =
                new TextDifference("a\nb\nc\nd\ne\nf\ng\nh\ni\nx1\n", "new\na\nb\nc\nd\ne\nf\ng\nh\ni\nx2\n").rows();

        assertThat(rows)
                .extracting(row -> row.kind() + " " + row.before() + " " + row.after())
                .containsExactly(
                        "added null 1",
                        "same 1 2",
                        "same 2 3",
                        "same 3 4",
                        "gap null null",
                        "same 7 8",
                        "same 8 9",
                        "same 9 10",
                        "removed 10 null",
                        "added null 11");
    }
}
