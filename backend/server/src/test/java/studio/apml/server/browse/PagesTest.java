package studio.apml.server.browse;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.server.Models.page;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;

class PagesTest extends ServerTest {
    @Test
    void theOverviewGivesEachVerdictWithItsReason() {
        assertThat(words(page(admin.create(Models.RELAY))))
                .containsSubsequence(
                        "1 of 3 contracts proved", "Proved in 2 steps", "At e2: ", "failed", "It has no proof yet");
    }

    @Test
    void aFixIsOneClickAndARevision() {
        String architecture = admin.create(Models.RELAY);
        Map<String, String> fix = Map.of("revision", "1", "diagnostic", "0", "fix", "0", "contract", "early");
        assertThat(admin.page(page(architecture) + "/contracts/early").text()).contains("<mark>", "Apply fix");

        Reply applied = admin.form(page(architecture) + "/fixes", fix).expect(303);

        assertThat(words(applied.header("Location")))
                .contains("Revision 2", "Fix: ", "What this proof rests on")
                .doesNotContain("Apply fix");
        assertThat(admin.form(page(architecture) + "/fixes", fix).expect(412).text())
                .contains("Someone saved first");
        assertThat(words(page(architecture) + "/contracts/early?revision=1"))
                .contains("This is revision 1 of 2")
                .doesNotContain("Apply fix");
    }

    @Test
    void aViewerReadsTheFixAndHasNoButtons() {
        Team team = new Team(admin);
        Team.Person owner = team.join("owner");
        Team.Person viewer = team.join("viewer");
        String architecture = owner.client().create(Models.RELAY);
        owner.share(architecture, viewer, "viewer");

        for (String path : List.of("", "/contracts/early", "/contracts/relayed", "/source")) {
            assertThat(viewer.client()
                            .page(page(architecture) + path)
                            .expect(200)
                            .text())
                    .doesNotContain("Apply fix", "Verify with", "Find a proof", "Rename", "type=\"file\"");
        }
    }

    @Test
    void aProofShowsWhatItRestsOnAndWhichStepsItDoesNotNeed() {
        String address = page(admin.create(Models.RELAY.replace(
                "s2: at 3", "spare: at 1 have [Sensor.reading >= v] from [t] using Sensor.read, s2: at 3")));

        assertThat(words(address + "/contracts/relayed"))
                .containsSubsequence("spare", "valid unused", "2 component contracts", "Sensor.reading → Filter.raw");
        assertThat(words(address + "/contracts/Filter.pass")).contains("Needed by relayed");
    }

    @Test
    void aStepLinksToWhateverFaultyThingItUses() {
        String address = page(admin.create(Models.RELAY
                .replace("[reading = x]", "[reading = y]")
                .replace("(Filter.raw, Sensor.reading)", "(Filter.raw, Sensor.nothing)")
                .replace("// to do", "proof { s: at 3 have [Filter.clean = v] from [t] using early }")));

        assertThat(links(address + "/contracts/relayed", "tr.remark"))
                .contains(
                        "Open Sensor.read " + address + "/contracts/Sensor.read",
                        "Go to wire, in line 19 " + address + "/source#L19");
        assertThat(links(address + "/contracts/pending", ".finding"))
                .contains("Open early " + address + "/contracts/early");
    }

    @Test
    void aStatementKeepsItsParentheses() {
        String mixed = "([level = x] ∧ [x > 0]) ∨ ([level = 0] ∧ [x = 0])";
        String address = page(admin.create(Models.RELAY.replace("[level = x]", mixed)));

        assertThat(Jsoup.parse(admin.page(address + "/contracts/Sensor.read").text())
                        .select(".statement")
                        .text())
                .contains("(Sensor.level = x ∧ x > 0) ∨ (Sensor.level = 0 ∧ x = 0)");
    }

    private List<String> links(String path, String around) {
        return Jsoup.parse(admin.page(path).expect(200).text()).select(around + " a").stream()
                .map(link -> link.text() + " " + link.attr("href"))
                .toList();
    }

    @Test
    void aLemmasBoxLinksToItsProof() {
        String address = page(admin.create(Models.RELAY
                .replace("Contract relayed", "Lemma relayed")
                .replace("// to do", "proof { s: at 3 have [Filter.clean = v] from [t] using relayed }")));

        String html = admin.page(address + "/contracts/pending").text();

        assertThat(html.substring(html.indexOf("<svg"), html.indexOf("</svg>")))
                .contains("href=\"" + address + "/contracts/relayed\"");
    }

    @Test
    void aConflictStandsBesideTheVerdictThatItTouches() {
        String address = page(admin.create(Models.RELAY.replace(
                "Contract pass {",
                "Contract shift { var x: int triggers { t: [raw = x] } guarantee [clean = x + 1] duration 2 },"
                        + " Contract pass {")));

        assertThat(words(address)).contains("Proved in 2 steps proved ⚠ conflict");
        assertThat(words(address + "/contracts/relayed")).contains("Its assumptions conflict.");
    }

    @Test
    void aBrokenProofSaysWhenItLastHeld() {
        String architecture = admin.create(Models.RELAY);
        admin.with("If-Match", "*")
                .text("PUT", architecture + "/source", Models.RELAY.replace("duration 2", "duration 4"));

        assertThat(words(page(architecture) + "/contracts/relayed")).contains("last proved in revision 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\r\n\r",
                "<script>alert(1)</script>",
                "Pattern P { Contracts { Contract g { guarantee [<img src=x> __${7*7}__ [[${7*7}]]",
                "Pattern P { CTypes { CType A { Contracts { Contract g { } } } } Contracts { Contract g, Contract g {"
            })
    void aBrokenModelStillHasPagesAndItsTextStaysText(String source) {
        String address = page(admin.create(source));

        for (String path : List.of("", "/source", source.contains("Contract g") ? "/contracts/g" : "")) {
            assertThat(admin.page(address + path).expect(200).text()).doesNotContain("<script>alert", "<img src=x");
        }
    }

    @Test
    void aRefusedFormKeepsWhatWasPasted() {
        Reply refused = admin.form("/architectures", Map.of("text", "Pattern Kept { }", "name", "n".repeat(201)));

        assertThat(refused.expect(400).text()).contains("A name has from 1 to 200", "Pattern Kept { }</textarea>");
    }

    /** The page as it reads, without its markup. */
    private String words(String path) {
        return admin.page(path)
                .expect(200)
                .text()
                .replaceAll("<wbr ?/?>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }
}
