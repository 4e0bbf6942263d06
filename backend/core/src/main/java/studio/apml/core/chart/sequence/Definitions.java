package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;

/** A printed chart travels alone, so a legend says what the constants and definitions in it stand for. */
final class Definitions {
    private static final int MOST = 12;

    private Definitions() {}

    /** Those that the states name, then those that they are made of. */
    static Text legend(List<Term> states) {
        Set<Definition> seen = new LinkedHashSet<>();
        List<Term> terms = new ArrayList<>(states);
        for (int i = 0; i < terms.size(); i++) {
            for (Term.Defined use : terms.get(i).find(Term.Defined.class)) {
                if (seen.add(use.definition())) {
                    terms.add(use.definition().body());
                }
            }
        }
        Text lines = seen.stream().limit(MOST).map(Definitions::line).reduce(Text.EMPTY, Text::above);
        return lines.above(Text.of(seen.size() > MOST ? "and " + (seen.size() - MOST) + " more" : "", Style.QUIET));
    }

    private static Text line(Definition definition) {
        Term use = new Term.Defined(definition, List.copyOf(definition.parameters()));
        return Text.of(Typesetting.PROSE.term(use), Style.STRONG)
                .and(definition.parameters().isEmpty() ? " is " : " stands for ", Style.QUIET)
                .and(FormulaLabels.label(definition.body()));
    }
}
