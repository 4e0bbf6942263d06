package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team.Person;
import tools.jackson.databind.JsonNode;

class ThreadTest extends ServerTest {
    private static final String SECOND_STEP = "s2: at 3 have [Unit.mode = Stop] from [s1 with [line]] using Unit.halt";

    private Project project;
    private Person owner;
    private String thread;

    @BeforeEach
    void commentOnTheSecondStep() {
        project = Project.start(admin);
        owner = project.owner();
        thread = project.comment(project.reviewer(), "stops", "s2", "Why two ticks?");
    }

    @Test
    void aThreadFollowsItsStepThroughRenumberingEditsAndRenames() {
        project.edit(owner, "s2: at 3", "s2: at 1 have [Lamp.colour = Red] using Lamp.glow, s3: at 3");
        assertThat(where()).isEqualTo("stops s3");

        project.edit(owner, "s3: at 3 have [Unit.mode = Stop]", "s3: at 3 have [Unit.force > 0]");
        assertThat(where()).isEqualTo("stops s3 changed");

        project.edit(owner, "Contract stops", "Contract brakes", "s3:", "last:");
        assertThat(where()).isEqualTo("brakes last changed");
        assertThat(owner.client()
                        .get(project.api() + "/threads?revision=2")
                        .json()
                        .at("/0/step")
                        .asString())
                .isEqualTo("s3");
    }

    @Test
    void aThreadIsOutdatedWhenItsStepGoesAndDoesNotJumpToAnotherOfThatLabel() {
        project.edit(owner, SECOND_STEP, "", "s1: at 1", "s2: at 1");
        assertThat(where()).isEqualTo("stops s2 outdated");

        project.edit(owner, "s2: at 1 have", "s2: at 1 have [Lamp.colour = Red] using Lamp.glow, s1: at 1 have");
        assertThat(where()).isEqualTo("stops s2 outdated");
        assertThat(owner.client()
                        .page(project.page() + "/review/stops")
                        .expect(200)
                        .text())
                .contains("outdated", "In revision 1 it said", "using Unit.halt");
    }

    @Test
    void aThreadFindsItsStepAgainAfterARevisionThatCannotBeRead() {
        project.edit(owner, Project.BRAKE, "nonsense");
        assertThat(where()).isEqualTo("stops s2 outdated");
        assertThat(owner.client()
                        .page(project.page() + "/review/stops")
                        .expect(200)
                        .text())
                .contains("Why two ticks?");

        project.edit(owner, "nonsense", Project.BRAKE);
        assertThat(where()).isEqualTo("stops s2");
    }

    @Test
    void aThreadWaitsForWhoeverDidNotSpeakLastUntilItIsResolved() {
        assertThat(project.inbox(owner)).containsExactly("comment");
        assertThat(project.inbox(project.reviewer())).isEmpty();

        owner.client()
                .json("POST", thread + "/comments", Map.of("text", "The valve is slow."))
                .expect(201);
        assertThat(project.inbox(owner)).isEmpty();
        assertThat(project.inbox(project.reviewer())).containsExactly("comment");

        JsonNode resolved = project.reviewer()
                .client()
                .json("PATCH", thread, Map.of("resolved", true))
                .expect(200)
                .json();
        assertThat(resolved.path("comments").size()).isEqualTo(2);
        assertThat(resolved.path("resolvedBy").asString())
                .isEqualTo(project.reviewer().username());
        assertThat(project.inbox(project.reviewer())).isEmpty();
    }

    @Test
    void aThreadIsReachedOnlyThroughItsOwnArchitecture() {
        String elsewhere = admin.create(Project.BRAKE) + thread.substring(thread.indexOf("/threads"));

        admin.json("POST", elsewhere + "/comments", Map.of("text", "stray")).expect(404);
        admin.json("PATCH", elsewhere, Map.of("resolved", true)).expect(404);
    }

    @Test
    void aRefusedCommentIsNotLost() {
        String text = "long ".repeat(3000);

        Reply refused = owner.client()
                .form(project.page() + "/review/stops/threads", Map.of("revision", "1", "step", "s1", "text", text));

        assertThat(refused.expect(400).text()).contains("Shorten it", text);
        owner.client()
                .json("POST", project.api() + "/threads", Map.of("contract", "stops", "step", "s9", "text", "x"))
                .expect(404);
    }

    private String where() {
        JsonNode found = owner.client()
                .get(project.api() + "/threads")
                .expect(200)
                .json()
                .path(0);
        return found.path("contract").asString() + " " + found.path("step").asString()
                + (found.path("changed").asBoolean() ? " changed" : "")
                + (found.path("outdated").asBoolean() ? " outdated" : "");
    }
}
