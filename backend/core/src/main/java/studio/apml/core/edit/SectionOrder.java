package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.StructurePart;

/** Puts the sections of a pattern into the order that a text has them in, which means nothing and is the author's. */
final class SectionOrder {
    /** The items of these are one list, whose order is not ours to change. */
    private static final List<List<Heading>> MIXED =
            List.of(List.of(Heading.SORTS, Heading.RECORDS), List.of(Heading.OPERATIONS, Heading.PREDICATES));

    private final Map<String, List<Tree.Section>> dataTypes = new HashMap<>();
    private final Map<String, List<Tree.Section>> types = new HashMap<>();

    private SectionOrder(Tree tree) {
        tree.dataTypes().forEach(type -> dataTypes.putIfAbsent(type.name().text(), type.sections()));
        tree.components().forEach(type -> types.putIfAbsent(type.name().text(), type.sections()));
    }

    static StructurePart.Pattern asIn(Tree tree, StructurePart.Pattern pattern) {
        SectionOrder order = new SectionOrder(tree);
        List<Section> sections = pattern.sections().stream()
                .map(section -> new Section(
                        section.heading(),
                        section.items().stream().map(order::inside).toList()))
                .toList();
        return new StructurePart.Pattern(pattern.name(), sorted(sections, tree.sections()));
    }

    private Construct inside(Construct item) {
        if (item instanceof DataPart.DataType type) {
            return new DataPart.DataType(
                    type.name(),
                    sorted(type.sections(), dataTypes.getOrDefault(type.name().text(), List.of())));
        }
        if (item instanceof StructurePart.ComponentType type) {
            return new StructurePart.ComponentType(
                    type.name(),
                    sorted(type.sections(), types.getOrDefault(type.name().text(), List.of())));
        }
        return item;
    }

    /** One that the text lacks stays behind the one before it. */
    private static List<Section> sorted(List<Section> sections, List<Tree.Section> written) {
        List<Map.Entry<Integer, Section>> placed = new ArrayList<>();
        int place = -1;
        for (Section section : sections) {
            List<Heading> alike = MIXED.stream()
                    .filter(headings -> headings.contains(section.heading()))
                    .findFirst()
                    .orElse(List.of(section.heading()));
            place = IntStream.range(0, written.size())
                    .filter(i -> alike.stream().anyMatch(heading -> heading.heads(written.get(i))))
                    .findFirst()
                    .orElse(place);
            placed.add(Map.entry(place, section));
        }
        return placed.stream()
                .sorted(Comparator.comparingInt(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .toList();
    }
}
