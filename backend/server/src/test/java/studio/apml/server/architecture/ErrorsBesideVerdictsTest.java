package studio.apml.server.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.ServerTest;
import studio.apml.server.review.Project;

class ErrorsBesideVerdictsTest extends ServerTest {
    @Test
    void eachPageThatCountsProofsSaysThatTheRevisionHasErrors() {
        Project project = Project.start(admin);
        Client owner = project.owner().client();
        List<String> pages = List.of("", "/review", "/review/stops");
        pages.forEach(page ->
                assertThat(owner.page(project.page() + page).expect(200).text()).doesNotContain("This revision has"));

        project.edit(project.editor(), "[colour = Red]", "[colour = Blue]");

        pages.forEach(
                page -> assertThat(owner.page(project.page() + page).text()).contains("This revision has 1 error."));
        assertThat(owner.page(project.page()).text()).contains("2 of 2 contracts proved, but the model has errors");
        for (String list : List.of("/", project.page() + "/history")) {
            assertThat(owner.page(list).text())
                    .containsPattern("badge bad\">1 error</span>\\s*<span class=\"badge proved\">2 proved");
        }
    }
}
