package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;

/** Reads from a retyped list of an enumeration's values which of them got another name. */
final class ValueRenames {
    private ValueRenames() {}

    /** The values that stay cut both lists into stretches. Within one, the new values stand for the old, in order. */
    static List<Edit.Rename> of(Draft draft, String dataType, String sort, List<String> wanted) {
        List<Name> old = Declarations.named(draft.find().dataType(dataType).sorts(), Tree.Sort::name, sort)
                .map(Tree.Sort::values)
                .orElse(List.of());
        List<String> had = old.stream().map(Name::text).toList();
        if (isSort(draft, had) || isSort(draft, wanted)) {
            return List.of();
        }
        Map<Integer, List<Integer>> added = stretches(wanted, Set.copyOf(had));
        List<Edit.Rename> renames = new ArrayList<>();
        stretches(had, Set.copyOf(wanted)).forEach((stretch, gone) -> {
            List<Integer> fresh = added.getOrDefault(stretch, List.of());
            for (int i = 0; i < gone.size() && !fresh.isEmpty(); i++) {
                Name value = old.get(gone.get(i));
                if (fresh.size() == gone.size()) {
                    String id = dataType + "." + sort + "." + value;
                    renames.add(new Edit.Rename(Edit.Kind.VALUE, null, id, wanted.get(fresh.get(i))));
                } else if (isUsed(draft, value)) {
                    throw new Unwritable(value + " is in use, and this list does not tell what becomes of it."
                            + " Rename it first, then add or remove values");
                }
            }
        });
        return renames;
    }

    /** The indices of what the other list lacks, by the number of common values before them. */
    private static Map<Integer, List<Integer>> stretches(List<String> list, Set<String> other) {
        Map<Integer, List<Integer>> stretches = new LinkedHashMap<>();
        int common = 0;
        for (int index = 0; index < list.size(); index++) {
            if (other.contains(list.get(index))) {
                common++;
            } else {
                stretches.computeIfAbsent(common, key -> new ArrayList<>()).add(index);
            }
        }
        return stretches;
    }

    /** What stands after the {@code =} may be another sort, and then there are no values. */
    private static boolean isSort(Draft draft, List<String> list) {
        Stream<String> declared = draft.tree().dataTypes().stream()
                .flatMap(type -> type.sorts().stream())
                .map(sort -> sort.name().text());
        return list.size() == 1
                && (list.get(0).contains(".")
                        || Stream.concat(Stream.of("bool", "int", "nat", "real"), declared)
                                .anyMatch(list::contains));
    }

    private static boolean isUsed(Draft draft, Name value) {
        return draft.architecture().uses().stream()
                .anyMatch(use -> use.declaration().equals(value.span()));
    }
}
