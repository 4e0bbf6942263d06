package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;

class ReportTest extends ServerTest {
    private Document report(String architecture) {
        return Jsoup.parse(admin.get(architecture + "/report").expect(200).text());
    }

    private static List<String> proof(Document report, String contract) {
        return report.getElementById(contract).select("table.proof tr").stream()
                .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void aProofIsATableThatSaysWhichStepsAreFaulty() {
        Document report = report(admin.create(Models.RELAY));

        assertThat(proof(report, "relayed"))
                .containsExactly(
                        "Step|Time|Component|Contract|Result|Because of",
                        "t|0|Sensor||level = v|given by the trigger",
                        "s1|1|Sensor|read B.1|reading = v|t",
                        "s2|3|Filter|pass B.2|clean = v|s1 via wire");
        assertThat(proof(report, "early")).last().asString().startsWith("e2 faulty|2|");
        assertThat(proof(report, "pending")).isEmpty();
    }

    @Test
    void casesLemmasNamesAndLogicHaveTheirRows() {
        Document report = report(admin.create(
                Models.RELAY.replace("Contract relayed", "Lemma relayed").replace("// to do", """
                        proof {
                          n: at 0 let w = Sensor.level,
                          s: at 3 have [Filter.clean = v] from [t] using relayed map v = v,
                          cases at 0 {
                            case low: [v < 0] { a: at 3 have [Filter.clean >= v] from [s] using logic },
                            case high: [v >= 0] { }
                          }
                        }""")));

        assertThat(proof(report, "pending"))
                .endsWith(
                        "n unused|0||none: it names the value w|Sensor.level = w|",
                        "s|3||lemma relayed 3|Filter.clean = v|t with v = v",
                        "The proof splits into the cases low and high, at time 0",
                        "Case low",
                        "low|0|||v < 0|given by this case",
                        "a unused|3||none: logic alone|Filter.clean ≥ v|s",
                        "Case high",
                        "high|0|||v ≥ 0|given by this case");
    }

    @Test
    void theContentsAndEveryReferenceLeadSomewhere() {
        Document report = report(admin.create(Models.RELAY));

        assertThat(report.select(".contents li").eachText())
                .containsSubsequence("2 Architecture", "3 relayed", "4 early", "5 pending", "A Data types");
        assertThat(report.select("a[href^=#]").eachAttr("href"))
                .hasSizeGreaterThan(10)
                .allMatch(href -> report.getElementById(href.substring(1)) != null);
    }

    @Test
    void predicatesOfOneNameAreToldApartAndAxiomsAreListed() {
        Document report = report(admin.create("""
                Pattern P {
                  DTSpec { DT Left ( Sort S Predicate ok: S ),
                           DT Right ( Predicate ok: Left.S DTA { var s: Left.S alike: Left.ok[s] ==> Right.ok[s] } ) }
                  CTypes { CType A { InputPorts { InputPort i (Type: S) } OutputPorts { OutputPort o (Type: S) }
                    Contracts { Contract c { guarantee Left.ok[o] duration 1 } } } }
                  Contracts { Contract g { guarantee Right.ok[A.o] duration 1
                    proof { s: at 1 have Right.ok[A.o] using A.c } } }
                }"""));

        assertThat(report.select("#g .premise").eachText())
                .containsExactly(
                        "A.c B.1 Always, from time 1 on Left.ok[o]",
                        "Axiom Right.alike for all s: Left.S: Left.ok[s] ⇒ Right.ok[s]");
        assertThat(report.select("#section-types").text()).contains("sort S", "predicate ok[Left.S]", "axiom");
    }

    @Test
    void aNameStaysTextInTheMarginOfAPage() {
        String architecture = admin.json(
                        "POST", "/api/v1/architectures", Map.of("name", "a\\\"; } </style>", "source", Models.RELAY))
                .expect(201)
                .header("Location");

        assertThat(report(architecture).select("style").html())
                .contains("content: \"a\\5c \\22 \\3b  \\7d  \\3c \\2f style\\3e \";", "content: \"Revision 1 ");
    }

    @Test
    void anEmptyModelHasAReport() {
        assertThat(report(admin.create("Pattern P { }")).text()).contains("states no contract", "no components yet");
    }
}
