package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.Formatter;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team.Person;
import tools.jackson.databind.JsonNode;

class ApprovalTest extends ServerTest {
    private Project project;
    private Person owner;
    private Person editor;
    private Person reviewer;

    @BeforeEach
    void start() {
        project = Project.start(admin);
        owner = project.owner();
        editor = project.editor();
        reviewer = project.reviewer();
    }

    @Test
    void anApprovalSurvivesWhatItDoesNotRestOn() {
        project.approve(reviewer).expect(201);

        project.edit(owner, "[colour = Red]", "[colour = Green]", "Red | Green", "Red | Green | Amber");
        project.edit(
                owner,
                "Contract halt {",
                "// a remark\n Contract   halt\n{",
                "/\\",
                "∧",
                "alarm[order]",
                "D.alarm[Unit.order]");
        project.edit(owner, "line:", "cable:", "[line]", "[cable]", "using Unit.halt", "using Unit.halt by \"auto\"");
        project.edit(owner, "Lemma noticed", "Contract other { guarantee [Unit.force = 1] duration 1 }, Lemma noticed");

        assertThat(project.state()).isEqualTo("approved");
        assertThat(project.inbox(reviewer)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [force > 5]            ; [force > 4]                                 ; component-contract Unit.halt
            guarantee danger[seen] ; guarantee danger[seen] /\\ alarm[seen]      ; component-contract Sensor.watch
            ==> alarm[s]           ; ==> alarm[s] /\\ danger[s]                  ; axiom D.urgent
            Run | Stop             ; Run | Stop | Coast                          ; sort D.Mode
            force (Type: int)      ; force (Type: nat)                           ; port Unit.force
            n: at 1                ; m: at 1                                     ; contract noticed
            have [Unit.mode = Stop]; have [Unit.mode = Stop] /\\ [Unit.force > 0]; contract stops
            """)
    void anApprovalLapsesWhenAnythingBeneathItChangesEvenIfTheProofStillHolds(
            String before, String after, String part) {
        project.approve(reviewer).expect(201);

        project.edit(owner, before, after);

        JsonNode review = project.review();
        assertThat(review.path("verdict").asString()).isEqualTo("proved");
        assertThat(review.path("state").asString()).isEqualTo("lapsed");
        assertThat(review.at("/decisions/0/changed").values())
                .extracting(changed -> changed.path("kind").asString() + " "
                        + changed.path("name").asString())
                .containsExactly(part);
        assertThat(project.inbox(reviewer)).containsExactly("approval-lapsed");
    }

    @Test
    void anApprovalHoldsAgainWhenTheChangeIsUndoneAndStillHoldsForItsOwnRevision() {
        project.approve(reviewer).expect(201);
        project.edit(owner, "(Unit.order, Sensor.seen)", "(Unit.order, Lamp.colour)");
        assertThat(project.state()).isEqualTo("lapsed");
        assertThat(owner.client()
                        .page(project.page() + "/report?revision=1")
                        .expect(200)
                        .text())
                .contains("approved by " + reviewer.username());
        assertThat(owner.client().page(project.page() + "/report").expect(200).text())
                .contains("No longer approved")
                .doesNotContain("approved by " + reviewer.username());

        owner.client()
                .with("If-Match", "\"2\"")
                .post(project.api() + "/revisions/1/restore")
                .expect(200);

        assertThat(project.state()).isEqualTo("approved");
    }

    @Test
    void anApprovalSurvivesFormattingAndANewAxiomThatItDoesNotNeed() {
        project.approve(reviewer).expect(201);

        project.edit(owner, "urgent:", "var c: Colour two: [c = Red] \\/ [c = Green] urgent:");
        String source = project.source();
        project.edit(owner, source, Formatter.format(source, new Diagnostics()).orElseThrow());

        assertThat(project.state()).isEqualTo("approved");
    }

    @Test
    void nobodyApprovesTheirOwnChange() {
        refused(project.approve(owner), "own-change");
        project.edit(editor, "[colour = Red]", "[colour = Green]");
        project.approve(editor).expect(201);
        refused(project.approve(owner), "own-change");

        project.edit(editor, "[force > 5]", "[force > 6]");
        assertThat(project.approve(editor).expect(409).text()).contains("Unit.halt in revision 3");
        project.approve(owner).expect(201);
    }

    @Test
    void aLaterChangeBySomeoneElseDoesNotHideOnesOwn() {
        project.approve(reviewer).expect(201);
        project.edit(owner, "[force > 5]", "[force > 6]");
        project.edit(editor, "[force > 6]", "[force > 7]");

        refused(project.approve(owner), "own-change");
        refused(project.approve(editor), "own-change");
    }

    @Test
    void aChangeCountsWhenAProofComesToRestOnItLater() {
        project.edit(editor, "[colour = Red]", "[colour = Green]");
        project.approve(reviewer).expect(201);
        project.edit(owner, "s2: at 3", "lit: at 1 have [Lamp.colour = Green] using Lamp.glow, s2: at 3");

        assertThat(project.approve(editor).expect(409).text()).contains("own-change", "Lamp.glow");
    }

    @Test
    void aChangeThatWasUndoneIsNobodysOwn() {
        project.edit(editor, "[force > 5]", "[force > 6]");
        project.edit(owner, "[force > 6]", "[force > 5]");

        project.approve(editor).expect(201);
    }

    @Test
    void onlyWhatWasSeenAndIsProvedCanBeApproved() {
        project.edit(owner, "[colour = Red]", "[colour = Green]");
        project.decide(reviewer, 1, true, "").expect(201);

        project.edit(owner, "s2: at 3", "s2: at 2");

        refused(project.decide(reviewer, 2, true, ""), "changed-since");
        refused(project.approve(reviewer), "not-proved");
        project.decide(reviewer, 9, true, "").expect(404);
    }

    @Test
    void aRequestGoesBackAndForthThroughTheInboxes() {
        request(owner, owner).expect(409);
        request(owner, reviewer).expect(201);
        assertThat(project.state()).isEqualTo("requested");
        assertThat(project.inbox(reviewer)).containsExactly("review-requested");

        project.decide(reviewer, 1, false, " ").expect(400);
        project.decide(reviewer, 1, false, "Brake harder").expect(201);
        project.approve(editor).expect(201);
        assertThat(project.state()).isEqualTo("changes-requested");
        assertThat(project.inbox(reviewer)).isEmpty();
        assertThat(project.inbox(owner)).containsExactly("changes-requested");

        project.edit(owner, "[force > 5]", "[force > 9]");
        assertThat(project.inbox(owner)).isEmpty();
        assertThat(project.inbox(reviewer)).containsExactly("changes-made");

        project.approve(reviewer).expect(201);
        assertThat(project.state()).isEqualTo("approved");
        assertThat(project.inbox(reviewer)).isEmpty();
    }

    @Test
    void aRequestEndsWhenItIsWithdrawnOrTheReviewerLeaves() {
        JsonNode first = request(owner, reviewer).expect(201).json().path(0);
        owner.client()
                .delete(project.api() + "/review-requests/" + first.path("id"))
                .expect(204);
        assertThat(project.state()).isEqualTo("unreviewed");

        request(owner, reviewer).expect(201);
        owner.share(project.api(), reviewer, "viewer");
        assertThat(project.state()).isEqualTo("unreviewed");
        refused(request(owner, reviewer), "not-a-reviewer");
    }

    private Reply request(Person by, Person of) {
        return by.client()
                .json(
                        "POST",
                        project.api() + "/review-requests",
                        Map.of("reviewer", of.username(), "contracts", List.of("stops")));
    }

    private static void refused(Reply reply, String code) {
        assertThat(reply.expect(409).json().path("code").asString()).isEqualTo(code);
    }
}
