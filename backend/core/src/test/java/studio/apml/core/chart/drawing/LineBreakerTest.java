package studio.apml.core.chart.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LineBreakerTest {
    private static List<String> lines(String text, int width) {
        Paragraph paragraph = Text.of(text, Style.PLAIN).wrapped(width);
        assertThat(paragraph.width()).isLessThanOrEqualTo(width);
        return paragraph.lines().stream()
                .map(line -> line.fragments().stream().map(Text.Fragment::text).collect(Collectors.joining()))
                .toList();
    }

    @Test
    void aFormulaBreaksBetweenItsConjunctsFirst() {
        assertThat(lines("speed ≤ limit ∧ doors = Shut", 140)).containsExactly("speed ≤ limit", "∧ doors = Shut");
    }

    @Test
    void whatStandsInParenthesesStaysOnOneLine() {
        assertThat(lines("(left ∧ right) ∨ (up ∧ down)", 140)).containsExactly("(left ∧ right)", "∨ (up ∧ down)");
    }

    @Test
    void aNameBreaksAtUnderscoresBeforeCapitals() {
        assertThat(lines("Barrier_DriveController", 100)).containsExactly("Barrier_", "DriveController");
        assertThat(lines("barrierDriveController", 80)).containsExactly("barrierDrive", "Controller");
    }

    @Test
    void aWordWithNoJointIsCutBetweenCharactersAndLosesNone() {
        String word = "𝔸b".repeat(20);

        assertThat(lines(word, 60)).hasSizeGreaterThan(5).noneMatch(line -> Character.isLowSurrogate(line.charAt(0)));
        assertThat(String.join("", lines(word, 60))).isEqualTo(word);
    }
}
