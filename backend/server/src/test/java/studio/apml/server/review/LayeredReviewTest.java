package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.server.ServerTest;
import studio.apml.server.Tram;
import tools.jackson.databind.JsonNode;

class LayeredReviewTest extends ServerTest {
    private static final List<String> GOALS = List.of("Axle.holds", "Bogie.brakes", "stops");

    private Project project;

    @BeforeEach
    void approveAll() {
        project = Project.start(admin, Tram.MODEL);
        GOALS.forEach(goal -> project.reviewer()
                .client()
                .json(
                        "POST",
                        project.api() + "/reviews/" + goal + "/decisions",
                        Map.of("revision", 1, "approved", true))
                .expect(201));
    }

    private JsonNode get(String path) {
        return project.owner().client().get(project.api() + path).expect(200).json();
    }

    private List<String> lapsed() {
        return GOALS.stream()
                .filter(goal ->
                        !get("/reviews/" + goal).path("state").asString().equals("approved"))
                .toList();
    }

    private List<String> compared() {
        return get("/comparison")
                .path("declarations")
                .valueStream()
                .map(change -> change.path("part"))
                .map(part -> (part.path("kind").asString() + " "
                                + part.path("name").asString() + " "
                                + part.path("layer").asString(""))
                        .strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            limit = 50       ; limit = 51        ; Bogie.brakes stops            ; constant Line.limit
            wear: real       ; wear: int         ; ''                            ; constant Line.wear
            r.value > limit  ; r.value >= limit  ; Bogie.brakes stops            ; definition Line.tooFast
            0..100           ; 0..120            ; Axle.holds Bogie.brakes stops ; range Line.Percent
            valid: bool      ; valid: bool, n: int ; Bogie.brakes stops          ; record Line.Reading
            Speed = real     ; Speed = int       ; Bogie.brakes stops            ; sort Line.Speed
            cycle = 1        ; cycle = 2         ; Bogie.brakes                  ; component-contract Gauge.flags
            SR-12:           ; SR-13:            ; Bogie.brakes                  ; component-contract Gauge.flags
            SR-3:            ; SR-4:             ; Axle.holds Bogie.brakes       ; contract Axle.holds
            SR-1:            ; SR-9:             ; stops                         ; contract stops
            rear: Bogie      ; rear: Axle        ; stops                         ; part rear
            pad: Pad         ; pad: Gauge        ; Axle.holds                    ; part pad Axle
            (pad.demand, demand) ; (pad.demand, force) ; Axle.holds              ; connection pad.demand Axle
            speed (Type: Reading) ; speed (Type: real) ; stops                   ; port speed
            s2: at 2         ; last: at 2        ; Axle.holds                    ; contract Axle.holds
            """)
    void aChangeLapsesTheApprovalsOfTheLayersThatSeeItAndTheComparisonNamesIt(
            String before, String after, String lapsing, String named) {
        project.edit(project.owner(), before, after);

        assertThat(String.join(" ", lapsed())).isEqualTo(lapsing);
        assertThat(compared()).containsOnlyOnce(named).doesNotContain("component-contract Axle.holds");
    }

    @Test
    void respellingLapsesNothing() {
        project.edit(
                project.owner(), " and ", " && ", "t: demand", "t: [demand == true]", "duration cycle", "duration 1");
        project.edit(project.owner(), "guarantee force = full", "guarantee [force = Line.full]", "0.5", "0.50");

        assertThat(lapsed()).isEmpty();
        assertThat(compared()).isEmpty();
    }

    @Test
    void aGapBelowStandsBesideAnApprovalThatStillHolds() {
        project.edit(project.owner(), "using pad.grips", "using logic");

        assertThat(lapsed()).containsExactly("Axle.holds");
        assertThat(get("/reviews/stops").path("doubts").toString()).isEqualTo("[\"rests-on-unproved\"]");
        assertThat(get("/comparison")
                        .path("verdicts")
                        .valueStream()
                        .map(one -> one.path("contract").asString()))
                .containsExactlyElementsOf(GOALS);
        assertThat(project.inbox(project.reviewer())).isEmpty();
        assertThat(project.owner()
                        .client()
                        .page(project.page() + "/review/stops")
                        .expect(200)
                        .text())
                .contains("⚠ rests-on-unproved", "Inside its subsystems", "Line.tooFast(speed)");
    }

    @Test
    void threadsStayOnStepsInSubsystemsAndOnOtherDeclarations() {
        project.comment(project.reviewer(), "Axle.holds", "s2", "Why logic?");
        project.comment(project.reviewer(), "constant Line.limit", "", "Is this km/h?");
        project.comment(project.reviewer(), "part pad in Axle", "", "Only one?");

        project.edit(project.owner(), "Axle", "Wheelset", "s2: at 2", "last: at 2", "limit = 50", "limit = 60");

        assertThat(get("/threads")
                        .valueStream()
                        .map(thread -> thread.path("contract").asString() + "|"
                                + thread.path("step").asString("") + "|" + thread.path("changed") + "|"
                                + thread.path("outdated")))
                .containsExactly(
                        "Wheelset.holds|last|false|false",
                        "constant Line.limit||true|false",
                        "part pad in Wheelset||false|false");
        assertThat(get("/threads").at("/1/quote").asString()).isEqualTo("50, of sort nat");
    }
}
