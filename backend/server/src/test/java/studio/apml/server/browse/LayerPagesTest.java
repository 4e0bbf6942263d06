package studio.apml.server.browse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import studio.apml.server.ServerTest;
import studio.apml.server.Tram;

class LayerPagesTest extends ServerTest {
    private Document page(String architecture, String path) {
        return Jsoup.parse(admin.page(architecture.replace("/api/v1", "") + path)
                .expect(200)
                .text());
    }

    @Test
    void theOverviewHasEachLayerEachTypeOnceAndTheData() {
        Document overview = page(admin.create(Tram.WITH_A_GAP), "");

        assertThat(overview.select(".goals .row-link").eachText())
                .containsExactly("stops", "Bogie.brakes", "Axle.holds");
        assertThat(overview.select(".layers > li").eachText())
                .containsExactly(
                        "Tram the whole system 1 of 1 proved ⚠ rests-on-unproved",
                        "Bogie as front and rear 1 of 1 proved ⚠ rests-on-unproved",
                        "Axle as axle 0 of 1 proved");
        assertThat(overview.select(".components h3").eachText())
                .containsExactly("Gauge", "Pad", "Axle subsystem", "Bogie subsystem");
        assertThat(overview.select(".components").text())
                .contains("front and rear in Tram", "grips <b>fully</b> on demand", "in 2 proofs");
        assertThat(overview.select(".declarations dd").eachText())
                .contains("Percent = 0..100", "Reading { value: real, valid: bool }", "margin = 0.5", "Speed = real");
    }

    @Test
    void aSubsystemsPageLeadsUpAndDown() {
        String tram = admin.create(Tram.MODEL);
        Document bogie = page(tram, "/layers/Bogie");

        assertThat(bogie.select(".page-title").text()).contains("Used as front and rear in Tram");
        assertThat(bogie.select("nav[aria-label=Subsystems] a").attr("href")).endsWith("/layers/Axle");
        assertThat(bogie.select("[data-kind=component]").eachAttr("data-id"))
                .containsExactlyInAnyOrder("gauge", "axle");
        admin.page(tram.replace("/api/v1", "") + "/layers/Pad").expect(404);
    }

    @Test
    void aContractsPageReachesThroughTheLayers() {
        String tram = admin.create(Tram.WITH_A_GAP);
        Document stops = page(tram, "/contracts/stops");

        assertThat(stops.select(".notice").text()).contains("There is a gap below it.", "This revision has");
        assertThat(stops.select(".steps a").eachAttr("href"))
                .hasSize(2)
                .allMatch(href -> href.endsWith("/Bogie.brakes"));
        assertThat(stops.select("[aria-labelledby=below]").text()).contains("Axle.holds", "failed", "Gauge.flags");
        assertThat(stops.select("[aria-labelledby=values] li").eachText())
                .contains("limit = 50")
                .hasSize(4);
        assertThat(page(tram, "/contracts/front.brakes").select("h1").text()).isEqualTo("Bogie.brakes");
        assertThat(page(tram, "/contracts/Gauge.flags").select("aside a").eachAttr("href"))
                .anyMatch(href -> href.endsWith("/contracts/stops"))
                .anyMatch(href -> href.endsWith("/review/Gauge.flags"));
        assertThat(admin.get(tram + "/contracts/Axle.holds/verdicts")
                        .expect(200)
                        .text())
                .contains("failed");
    }

    @Test
    void theReportHasTheTreeOfLayersAndAnIndexOfRequirements() {
        Document report = page(admin.create(Tram.WITH_A_GAP), "/report");

        assertThat(report.select("table.layers tbody tr").eachText())
                .containsExactly(
                        "Tram 2 the whole system 1 of 1 0 of 1 0 of 1 rests-on-unproved",
                        "Bogie 4 as front and rear 1 of 1 0 of 1 0 of 1 rests-on-unproved",
                        "Axle 6 as axle 0 of 1 0 of 1 0 of 1 none");
        assertThat(report.select(".requirements .description").eachText())
                .map(description -> description.split(":", -1)[0])
                .containsExactly("SR-1", "SR-2", "SR-2.1", "SR-3", "SR-12");
        assertThat(report.select("#stops .datum").eachText())
                .contains("range Percent = 0..100", "constant limit = 50")
                .noneMatch(line -> line.contains("wear"));
        assertThat(report.select("#stops .premise h4").eachText()).contains("Contract Bogie.brakes 5 for front, rear");
        assertThat(report.select("#stops .below").text()).contains("Axle.holds", "failed", "assume Gauge.flags B.1");
        assertThat(report.select("a[href^=#]").eachAttr("href"))
                .allMatch(href -> report.getElementById(href.substring(1)) != null);
    }

    @Test
    void aMillionComponentsTakeARowForEachType() {
        String types = IntStream.rangeClosed(1, 6)
                .mapToObj(level -> "CType L%d { Components { %s } }"
                        .formatted(
                                level,
                                IntStream.range(0, 10)
                                        .mapToObj(part -> "p" + part + ": L" + (level - 1))
                                        .collect(Collectors.joining(", "))))
                .collect(Collectors.joining(", "));
        String million = admin.create("Pattern P { CTypes { CType L0 { }, " + types + " } }");

        assertThat(page(million, "").select(".layers > li")).hasSize(7);
        assertThat(page(million, "/report").select("table.layers tbody tr")).hasSize(7);
    }
}
