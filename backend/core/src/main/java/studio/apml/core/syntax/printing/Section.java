package studio.apml.core.syntax.printing;

import java.util.Arrays;
import java.util.List;

/** A list under its keyword. Whatever has sections may have any, so a section is written alike wherever it stands. */
public record Section(Heading heading, List<? extends Construct> items) implements Construct {
    /** Leaves out those that have no items. */
    public static List<Section> filled(Section... sections) {
        return Arrays.stream(sections)
                .filter(section -> !section.items.isEmpty())
                .toList();
    }

    @Override
    public void print(Printer out) {
        out.text(heading.keyword);
        if (heading.braced) {
            out.list(items);
        } else {
            out.text(" ").joined(items, ", ");
        }
    }
}
