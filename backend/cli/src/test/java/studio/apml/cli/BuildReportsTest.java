package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import studio.apml.core.syntax.Code;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code check --format sarif} and {@code --format junit}. */
class BuildReportsTest {
    private static final String MODEL = """
            Pattern P {
              CTypes { CType A {
                InputPorts { InputPort i (Type: int) } OutputPorts { OutputPort o (Type: int) }
                Contracts { Contract c { triggers { t: [i < 1] } guarantee [o < 1] duration 2 } } } }
              Contracts {
                Contract good { triggers { t: [A.i < 1] } guarantee [A.o < 1] duration 2
                  proof { s: at 2 have [A.o < 1] from [t] using A.c } },
                Contract early { triggers { t: [A.i < 1] } guarantee [A.o < 1] duration 2
                  proof { s: at 1 have [A.o < 1] from [t] using A.c } },
                Contract pending { triggers { t: [A.i < 1] } guarantee [A.o < 2] duration 2 }
              }
            }
            """;

    @TempDir
    private Path folder;

    @Test
    void sarifPlacesEachErrorWithItsFixAndNamesWhatIsNotProved() throws IOException {
        JsonNode run = JsonMapper.shared()
                .readTree(check(1, "sarif", file("a b.pmodel", MODEL)))
                .at("/runs/0");

        JsonNode wrong = run.at("/results/0");
        assertThat(wrong.path("ruleId").asString()).isEqualTo("wrong-time");
        assertThat(run.at("/tool/driver/rules/" + wrong.path("ruleIndex") + "/id")
                        .asString())
                .isEqualTo("wrong-time");
        assertThat(wrong.at("/locations/0/physicalLocation/artifactLocation/uri")
                        .asString())
                .endsWith("/a%20b.pmodel");
        assertThat(wrong.at("/locations/0/physicalLocation/region/startLine").asInt())
                .isEqualTo(9);
        assertThat(wrong.at("/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                        .asString())
                .contains("2");
        assertThat(run.path("results").values())
                .filteredOn(result -> result.path("ruleId").asString().equals("not-proved"))
                .extracting(result ->
                        result.at("/locations/0/logicalLocations/0/name").asString())
                .containsExactly("pending");
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean()).isTrue();
    }

    @Test
    void sarifHasAllThatGitHubRequires() throws IOException {
        JsonNode log = JsonMapper.shared().readTree(check(1, "sarif", file("a.pmodel", MODEL)));
        JsonNode rules = log.at("/runs/0/tool/driver/rules");

        assertThat(log.path("$schema").asString()).endsWith("sarif-2.1.0.json");
        assertThat(rules.valueStream().map(rule -> rule.path("id").asString()))
                .doesNotHaveDuplicates()
                .containsAll(Stream.of(Code.values()).map(Code::id).toList());
        for (JsonNode rule : rules) {
            assertThat(Stream.of("/shortDescription/text", "/fullDescription/text", "/help/text", "/help/markdown"))
                    .allSatisfy(path -> assertThat(rule.at(path).asString()).hasSizeBetween(10, 1024));
        }
        assertThat(log.at("/runs/0/results").values()).isNotEmpty().allSatisfy(result -> {
            assertThat(rules.get(result.path("ruleIndex").asInt()).path("id")).isEqualTo(result.path("ruleId"));
            assertThat(result.at("/locations/0/physicalLocation/region").propertyNames())
                    .contains("startLine", "startColumn", "endLine", "endColumn");
        });
    }

    @Test
    void aResultKeepsItsFingerprintsWhenItsLineMoves() throws IOException {
        String moved = ("// A new heading\n\n" + MODEL.indent(3)).replace("\n", "\r\n");
        String commented = MODEL.replace("    Contract pending", "    // Still to do\n    Contract pending");

        for (String kind : List.of("primaryLocationLineHash", "apmlResult/v1")) {
            assertThat(fingerprints(MODEL, kind))
                    .hasSizeGreaterThan(1)
                    .doesNotHaveDuplicates()
                    .isEqualTo(fingerprints(moved, kind));
        }
        assertThat(fingerprints(commented, "apmlResult/v1")).isEqualTo(fingerprints(MODEL, "apmlResult/v1"));
    }

    @Test
    void aLinesHashIsTheOneThatGitHubWouldFillIn() {
        Fingerprints fingerprints = new Fingerprints("Pattern Tür {\r\n\t}\n" + "same\n".repeat(30));

        assertThat(Stream.of(1, 2, 3, 4, 33).map(fingerprints::ofLine))
                .containsExactly(
                        "a6ca683e662e1b4b:1",
                        "326bd36f22f64de8:1",
                        "6468d5768bad9560:1",
                        "6468d5768bad9560:2",
                        "c129715d7a2bc9a3:1");
    }

    private List<String> fingerprints(String text, String kind) throws IOException {
        return JsonMapper.shared()
                .readTree(check(1, "sarif", file("a.pmodel", text)))
                .at("/runs/0/results")
                .valueStream()
                .map(result -> result.path("partialFingerprints").path(kind).asString())
                .toList();
    }

    @Test
    void junitFailsTheContractsThatAreNotProved() throws Exception {
        Document report = xml(check(1, "junit", file("<a&b>.pmodel", MODEL)));

        assertThat(at(report, "concat(//testsuite/@tests, ' ', //testsuite/@failures)"))
                .isEqualTo("4 2");
        assertThat(at(report, "count(//testcase[@name='good' or @name='(model)']/failure)"))
                .isEqualTo("0");
        assertThat(at(report, "//testcase[@name='early']/failure")).contains("<a&b>.pmodel:9:", "error[wrong-time]");
        assertThat(at(report, "//testcase[@name='pending']/failure/@message")).contains("open");
    }

    @Test
    void aBrokenOrMissingFileNeverLooksLikeAPass() throws Exception {
        String broken = file("broken\u0001.pmodel", "Pattern P { ]]> }");
        String missing = folder.resolve("missing.pmodel").toString();

        assertThat(at(xml(check(2, "junit", broken, missing)), "count(//testsuite[@failures='1'])"))
                .isEqualTo("2");
        JsonNode run =
                JsonMapper.shared().readTree(check(2, "sarif", broken, missing)).at("/runs/0");
        assertThat(run.at("/results/0/ruleId").asString()).isEqualTo("syntax");
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static String check(int status, String format, String... files) {
        StringWriter out = new StringWriter();
        String[] arguments = Stream.concat(Stream.of("check", "--format", format), Stream.of(files))
                .toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(out, true), new PrintWriter(new StringWriter()), arguments))
                .isEqualTo(status);
        return out.toString();
    }

    private static Document xml(String text) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)));
    }

    private static String at(Document document, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
    }
}
