package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.ServerTest;
import tools.jackson.databind.JsonNode;

class DraftReviewTest extends ServerTest {
    private Project project;

    @BeforeEach
    void approve() {
        project = Project.start(admin);
        project.approve(project.reviewer()).expect(201);
    }

    @Test
    void aLapseIsForetoldExactlyWhenTheSaveBringsIt() {
        String[][] changes = {
            {"[colour = Red]", "[colour = Green]", ""},
            {"CType Unit {", "CType Unit { // the brake", ""},
            {"[force > 5]", "[force > 6]", "The draft changes the component contract Unit.halt."},
            {"Contract stops", "Contract halts", "The draft has no contract of this name."}
        };
        for (String[] change : changes) {
            JsonNode answer = ask(project.newest(), project.source().replace(change[0], change[1]));
            assertThat(answer.at("/contracts/1/state").asString()).isEqualTo("approved");
            assertThat(answer.at("/contracts/1/lapse").asString("")).isEqualTo(change[2]);

            project.edit(project.editor(), change[0], change[1]);
            assertThat(project.owner()
                            .client()
                            .get(project.api() + "/reviews")
                            .json()
                            .at("/1/state")
                            .asString()
                            .equals("approved"))
                    .isEqualTo(change[2].isEmpty());
            project.edit(project.editor(), change[1], change[0]);
        }
    }

    @Test
    void neitherAReturnToWhatWasApprovedNorWhatOthersSavedSinceIsALapse() {
        project.edit(project.editor(), "[force > 5]", "[force > 6]");
        project.approve(project.reviewer()).expect(201);
        assertThat(ask(2, Project.BRAKE).at("/contracts/1").has("lapse")).isFalse();

        project.edit(project.editor(), "[force > 6]", "[force > 7]");
        String unapproved = project.source();
        project.edit(project.editor(), "[force > 7]", "[force > 6]");
        assertThat(ask(3, unapproved + "// a remark").at("/contracts/1").has("lapse"))
                .isFalse();
        assertThat(ask(4, unapproved).at("/contracts/1").has("lapse")).isTrue();
    }

    @Test
    void openThreadsFollowTheirStepsIntoTheDraft() {
        project.comment(project.reviewer(), "stops", "s2", "Why?");
        String resolved = project.comment(project.reviewer(), "stops", "s1", "Fine.");
        project.reviewer()
                .client()
                .json("PATCH", resolved, Map.of("resolved", true))
                .expect(200);

        JsonNode threads = ask(1, Project.BRAKE.replace("s2:", "last:")).path("threads");

        assertThat(threads).hasSize(1);
        assertThat(threads.at("/0/thread/step").asString()).isEqualTo("last");
        assertThat(project.owner()
                        .client()
                        .get(project.api() + "/threads")
                        .json()
                        .at("/0/step")
                        .asString())
                .isEqualTo("s2");
    }

    private JsonNode ask(int base, String draft) {
        return project.editor()
                .client()
                .json("POST", project.page() + "/edit/review", Map.of("base", base, "draft", draft))
                .expect(200)
                .json();
    }
}
