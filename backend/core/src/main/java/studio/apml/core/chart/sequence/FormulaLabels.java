package studio.apml.core.chart.sequence;

import java.util.List;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;

/** States as labels show them: ports in their own colour, and no qualifier that the lifeline already tells. */
final class FormulaLabels {
    private static final int LONGEST_LABEL = 700;
    private static final int LONGEST_TOOLTIP = 2000;

    /** No name has this character, so it can stand around each port. */
    private static final String AROUND_PORT = "\0";

    private FormulaLabels() {}

    /** @param lifeline the component whose ports need no qualifier */
    static Text label(Term state, String lifeline) {
        if (state instanceof Term.Broken broken) {
            return Text.of(broken.text().isBlank() ? "?" : cut(broken.text(), LONGEST_LABEL), Style.PLAIN);
        }
        Typesetting notation = Typesetting.with(read -> AROUND_PORT + name(read.port(), lifeline) + AROUND_PORT);
        String[] parts = cut(notation.formula(state), LONGEST_LABEL).split(AROUND_PORT, -1);
        Text text = Text.EMPTY;
        for (int i = 0; i < parts.length; i++) {
            text = text.and(parts[i], i % 2 == 0 ? Style.PLAIN : Style.PORT);
        }
        return text;
    }

    /** With no qualifiers if the state is about one component alone. */
    static Text label(Term state) {
        List<String> components = components(state);
        return label(state, components.size() == 1 ? components.get(0) : Sequence.ENVIRONMENT);
    }

    /** With every qualifier. */
    static String tooltip(Term state) {
        Typesetting notation = new Typesetting(new Notation(read -> read.port().toString(), true, true));
        return Text.legible(cut(notation.formula(state), LONGEST_TOOLTIP));
    }

    static String name(Port port, String lifeline) {
        return port.component().equals(lifeline) ? port.name() : port.toString();
    }

    /** In the order of the text. */
    static List<String> components(Term state) {
        return state.reads().stream()
                .map(read -> read.port().component())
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
