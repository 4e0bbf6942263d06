package studio.apml.server.merge;

import java.util.List;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.layout.WholeLayout;

/** Joins items that were not neighbours before, so that none runs into a comment or a word of another. */
final class ItemWriter {
    private final StringBuilder out = new StringBuilder();
    private final String indent;
    private String last = "";

    private ItemWriter(String indent) {
        this.indent = indent;
    }

    static String write(String head, List<Item> items, String tail) {
        ItemWriter writer = new ItemWriter(Lines.indentAt(tail, tail.length()) + WholeLayout.INDENT);
        writer.add(head);
        for (Item item : items) {
            Item.Margins margins = item.margins();
            writer.add(margins.above());
            writer.add(item.text());
            writer.add(margins.beforeComma());
            writer.add(margins.comma() ? "," : "");
            writer.add(margins.beside());
        }
        writer.add(tail);
        return writer.out.toString();
    }

    private void add(String part) {
        if (part.isEmpty()) {
            return;
        }
        String added = part;
        if (!Lines.isBreak(part.charAt(0)) && last.contains("//") && new Passage(last).endsInLineComment()) {
            added = part.matches("(?s)[ \\t]+\\n.*") ? part : "\n" + indent + part.stripLeading();
        } else if (!last.isEmpty() && isInWord(last.codePointBefore(last.length())) && isInWord(part.codePointAt(0))) {
            added = " " + part;
        }
        out.append(added);
        last = added;
    }

    private static boolean isInWord(int character) {
        return Character.isUnicodeIdentifierPart(character);
    }
}
