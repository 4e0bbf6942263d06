package studio.apml.core.chart.sequence;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;
import studio.apml.core.syntax.Operator;

/** States as labels show them: ports in their own colour, and no qualifier that the lifeline already tells. */
final class FormulaLabels {
    private static final int LONGEST_LABEL = 700;
    private static final int LONGEST_TOOLTIP = 2000;

    /** No name has this character, so it can stand around each port. */
    private static final String AROUND_PORT = "\0";

    private static final Pattern KEYWORD = Pattern.compile("(?<![^ (\\[])(?:if|then|else)(?= )");

    private FormulaLabels() {}

    /** @param lifeline the component whose ports need no qualifier */
    static Text label(Term state, String lifeline) {
        if (state instanceof Term.Broken broken) {
            return Text.of(broken.text().isBlank() ? "?" : cut(broken.text(), LONGEST_LABEL), Style.PLAIN);
        }
        // Beside an own port, a bare name would read as another of them.
        String implied = state.reads().stream().anyMatch(read -> read.port().isOwn()) ? Sequence.ENVIRONMENT : lifeline;
        boolean chooses = state.has(term -> term.is(Operator.IF));
        Typesetting notation = Typesetting.with(read -> AROUND_PORT + name(read.port(), implied) + AROUND_PORT);
        String[] parts = cut(notation.formula(state), LONGEST_LABEL).split(AROUND_PORT, -1);
        Text text = Text.EMPTY;
        for (int i = 0; i < parts.length; i++) {
            text = text.and(
                    i % 2 == 1
                            ? Text.of(parts[i], Style.PORT)
                            : chooses ? withKeywords(parts[i]) : Text.of(parts[i], Style.PLAIN));
        }
        return text;
    }

    private static Text withKeywords(String words) {
        Text text = Text.EMPTY;
        int done = 0;
        for (Matcher keyword = KEYWORD.matcher(words); keyword.find(); done = keyword.end()) {
            text = text.and(words.substring(done, keyword.start()), Style.PLAIN).and(keyword.group(), Style.KEYWORD);
        }
        return text.and(words.substring(done), Style.PLAIN);
    }

    /** With no qualifiers if the state is about one component alone. */
    static Text label(Term state) {
        List<String> lifelines = lifelines(state);
        return label(state, lifelines.size() == 1 ? lifelines.get(0) : Sequence.ENVIRONMENT);
    }

    /** With every qualifier. */
    static String tooltip(Term state) {
        Typesetting notation = new Typesetting(new Notation(read -> read.port().toString(), true, true));
        return Text.legible(cut(notation.formula(state), LONGEST_TOOLTIP));
    }

    static String name(Port port, String lifeline) {
        return port.component().equals(lifeline) ? port.name() : port.toString();
    }

    /** Those whose ports it reads, in the order of the text. */
    static List<String> lifelines(Term state) {
        return state.reads().stream()
                .map(read -> Lifeline.of(read.port()))
                .distinct()
                .toList();
    }

    static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }
}
