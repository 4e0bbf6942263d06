package studio.apml.core.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import studio.apml.core.syntax.Tree;

/** The sections of the pattern, of a component or of a data type. One that is missing is made in its usual place. */
record Sections(Draft draft, int opener, List<Tree.Section> sections, List<String> order) {
    static Sections ofPattern(Draft draft) {
        Tree tree = draft.tree();
        int opener =
                draft.tokens().indexFrom(Objects.requireNonNull(tree.body()).start());
        return new Sections(draft, opener, tree.sections(), List.of("DTSpec", "CTypes", "Connections", "Contracts"));
    }

    static Sections of(Draft draft, Tree.Component component) {
        int opener = draft.find().openerAfter(component.name());
        return new Sections(draft, opener, component.sections(), List.of("InputPorts", "OutputPorts", "Contracts"));
    }

    static Sections of(Draft draft, Tree.DataType type) {
        int opener = draft.find().openerAfter(type.name());
        return new Sections(draft, opener, type.sections(), List.of("Sort", "Operation", "Predicate", "DTA"));
    }

    Optional<Tree.Section> last(String keyword) {
        return sections.stream()
                .filter(section -> section.keyword().text().equals(keyword))
                .reduce((one, later) -> later);
    }

    /** {@code items} are all of that kind, in whichever section. */
    void append(String keyword, Stream<Listing.Item> items, List<String> snippets) {
        last(keyword)
                .map(section -> Listing.in(draft, section.body(), items))
                .ifPresentOrElse(
                        list -> list.insert(list.items().size(), snippets),
                        () -> add(keyword, Snippet.braces(keyword, snippets, ",")));
    }

    void add(String keyword, String snippet) {
        int index = sections.size();
        while (index > 0 && order.indexOf(sections.get(index - 1).keyword().text()) > order.indexOf(keyword)) {
            index--;
        }
        Listing.parts(draft, opener, sections.stream().map(Tree.Section::span).toList())
                .insert(index, List.of(snippet));
    }
}
