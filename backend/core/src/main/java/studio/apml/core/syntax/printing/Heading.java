package studio.apml.core.syntax.printing;

import java.util.Arrays;
import studio.apml.core.syntax.Tree;

/** The keyword of a section. Sections that stand together are usually in this order. */
public enum Heading {
    DATA_TYPES("DTSpec", true),
    INPUTS("InputPorts", true),
    OUTPUTS("OutputPorts", true),
    COMPONENT_TYPES("CTypes", true),
    COMPONENTS("Components", true),
    CONNECTIONS("Connections", true),
    CONTRACTS("Contracts", true),
    SORTS("Sort", false),
    RECORDS("Record", false),
    CONSTANTS("Const", false),
    DEFINITIONS("Define", false),
    OPERATIONS("Operation", false),
    PREDICATES("Predicate", false),
    AXIOMS("DTA", true),
    TRIGGERS("triggers", true);

    final String keyword;
    final boolean braced;

    Heading(String keyword, boolean braced) {
        this.keyword = keyword;
        this.braced = braced;
    }

    public boolean heads(Tree.Section section) {
        return section.keyword().text().equals(keyword);
    }

    boolean precedes(Tree.Section section) {
        return Arrays.stream(values()).anyMatch(other -> other.heads(section) && compareTo(other) < 0);
    }
}
