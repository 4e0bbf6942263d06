package studio.apml.server.review;

import java.util.List;
import java.util.stream.Collectors;
import studio.apml.core.chart.Printout;

/** The report's pages: how much of a picture fits on one, and the style rules that write in their margins. */
final class PageMargins {
    /** What report.css leaves for a picture on A4 below its caption, at 0.65 pt to the unit. */
    static final Printout.Paper PAPER = new Printout.Paper(780, 990, 1186, 712);

    private static final int LONGEST_NAME = 44;

    private PageMargins() {}

    /**
     * Only a style rule can write in a page's margin, and it cannot read the page, so each section gets a kind of page.
     *
     * @param sections their headings; the one with the class {@code section-1} comes first
     */
    static String rules(String architecture, int revision, String fingerprint, List<String> sections) {
        StringBuilder rules = new StringBuilder("@page { @top-left { content: %s; } @bottom-left { content: %s; } }\n"
                .formatted(
                        quoted(shortened(architecture)), quoted("Revision " + revision + " · SHA-256 " + fingerprint)));
        for (int number = 1; number <= sections.size(); number++) {
            rules.append("""
                    .section-# { page: upright-#; }
                    .section-# .sideways { page: sideways-#; }
                    @page upright-# { @top-right { content: HEADING; } }
                    @page sideways-# { size: A4 landscape; margin: 17mm 12mm 16mm; @top-right { content: HEADING; } }
                    """.replace("#", String.valueOf(number))
                    .replace("HEADING", quoted(shortened(sections.get(number - 1)))));
        }
        return rules.toString();
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    /** A CSS string that nothing in the text can end, nor the element around it. */
    private static String quoted(String text) {
        return text.codePoints()
                .mapToObj(character -> character < 0x80 && (Character.isLetterOrDigit(character) || character == ' ')
                        ? Character.toString(character)
                        : "\\%x ".formatted(character))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
