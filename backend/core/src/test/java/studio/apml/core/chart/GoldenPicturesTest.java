package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.search.Counterexample;
import studio.apml.core.search.Counterexample.Cell;
import studio.apml.core.search.Counterexample.Firing;
import studio.apml.core.search.Counterexample.Role;

/** Each run leaves its pictures in target/charts. If one has changed for the better, copy it to the resources. */
class GoldenPicturesTest {
    private static final Analysis PUMP = Analysis.of(Picture.resource("pump.pmodel"));
    private static final Analysis BOILER = Analysis.of(Picture.resource("layers.pmodel"));

    @Test
    void diagram() throws IOException {
        compare("pump-diagram", Charts.diagram(PUMP));
    }

    @Test
    void componentContract() throws IOException {
        compare("pump-contract", Charts.of(PUMP, "Sensor.report").orElseThrow());
    }

    @Test
    void proofWithLemmaAndCases() throws IOException {
        compare("pump-proved", Charts.of(PUMP, "refills", lemma -> "#" + lemma).orElseThrow());
    }

    @Test
    void proofWithAFaultyStep() throws IOException {
        compare("pump-failed", Charts.of(PUMP, "late").orElseThrow());
    }

    /** The run is written out, since which one a search finds is up to the solver. */
    @Test
    void counterexample() throws IOException {
        List<Cell> levels = List.of(new Cell(0, "9", Role.TRIGGER), new Cell(1, "10", Role.OTHER));
        List<Cell> notLow = List.of(new Cell(4, "false", Role.OTHER));
        Counterexample run = new Counterexample(
                "hasty",
                5,
                "Motor.running = true does not hold at time 5.",
                List.of(),
                List.of(0, 1, 4, 5),
                List.of(
                        new Counterexample.Row("Sensor", "level", true, null, levels),
                        new Counterexample.Row("Sensor", "low", false, null, notLow),
                        new Counterexample.Row("Motor", "start", true, "Sensor.low", notLow),
                        new Counterexample.Row(
                                "Motor", "running", false, null, List.of(new Cell(5, "false", Role.VIOLATION)))),
                List.of(
                        new Firing("Sensor", "Sensor.report", 0, 4, false, "level < 10 does not hold at time 1"),
                        new Firing("Motor", "Motor.light", 4, 5, false, "start = true does not hold at time 4")),
                List.of(),
                List.of());
        compare("pump-run", Charts.counterexample(PUMP, run));
    }

    @Test
    void patternWithSubsystemsAndOwnPorts() throws IOException {
        compare("layers-pattern", Charts.diagram(BOILER));
    }

    @Test
    void insideOfASubsystem() throws IOException {
        compare("layers-subsystem", Charts.diagram(BOILER, "Sensing").orElseThrow());
    }

    @Test
    void proofInASubsystem() throws IOException {
        compare("layers-proof", Charts.of(BOILER, "Sensing.asks").orElseThrow());
    }

    @Test
    void contractWithAChoice() throws IOException {
        compare("layers-contract", Charts.of(BOILER, "burner.burns").orElseThrow());
    }

    private static void compare(String name, Svg actual) throws IOException {
        String file = name + ".svg";
        Files.writeString(Files.createDirectories(Path.of("target", "charts")).resolve(file), actual.text());
        assertThat(actual.text()).isEqualTo(Picture.resource(file));
    }
}
