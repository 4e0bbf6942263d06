package studio.apml.core.edit;

import java.util.List;

/**
 * An item to write into a list. A tab in it stands for one level of indent.
 *
 * @param head what it says before the lists inside it, which have their own upkeep; all of it if there are none
 */
record Snippet(String key, String head, String whole) {
    Snippet(String key, String whole) {
        this(key, whole, whole);
    }

    static Snippet listing(String key, String head, List<String> items) {
        return new Snippet(key, head, braces(head, items, ","));
    }

    static String braces(String head, List<String> items, String separator) {
        return items.isEmpty()
                ? head + " { }"
                : head + " {" + ("\n" + String.join(separator + "\n", items)).replace("\n", "\n\t") + "\n}";
    }

    static List<String> texts(List<Snippet> snippets) {
        return snippets.stream().map(Snippet::whole).toList();
    }
}
