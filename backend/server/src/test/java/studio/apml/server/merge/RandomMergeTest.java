package studio.apml.server.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;
import studio.apml.server.merge.Clashes.Choice;

/** Two sides add and delete in the same lists, each in a layout of its own. */
class RandomMergeTest {
    private static final Pattern NAME = Pattern.compile("\\b[a-z]\\d+\\b");
    private static final List<String> BEFORE = List.of(" ", "\n  ", "\n\n", "\n  // about %s\n  ", " /* %s */ ");
    private static final List<String> AFTER = List.of("", "", " // beside %s\n", " /* beside %s */\n");

    @Test
    void whateverIsChosenTheResultParsesAndHasAllThatWasAdded() {
        int unasked = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<String> names = List.of("b1", "b2", "b3");
            String base = model(names, new Random(seed));
            List<String> myNames = changed(names, "m", random);
            List<String> theirNames = changed(names, "t", random);
            String mine = model(myNames, new Random(seed));
            String theirs = model(theirNames, new Random(seed));
            Map<Integer, Choice> answers = new HashMap<>();
            Clashes questions = new Clashes(Map.of());
            DeclarationMerge.of(parsed(base), parsed(mine), parsed(theirs), questions);
            questions
                    .all()
                    .forEach(clash -> answers.put(answers.size(), random.nextBoolean() ? Choice.MINE : Choice.THEIRS));

            String merged = DeclarationMerge.of(parsed(base), parsed(mine), parsed(theirs), new Clashes(answers));

            Tree tree = parsed(merged);
            if (answers.isEmpty()) {
                unasked++;
                Set<String> wanted = new TreeSet<>(myNames);
                wanted.addAll(theirNames);
                wanted.removeIf(name -> names.contains(name) && !(myNames.contains(name) && theirNames.contains(name)));
                assertThat(tree.components())
                        .as(merged)
                        .map(one -> one.name().text())
                        .containsExactlyInAnyOrderElementsOf(wanted);
                assertThat(tree.dataTypes().get(0).sorts())
                        .as(merged)
                        .map(one -> one.name().text())
                        .containsExactlyInAnyOrderElementsOf(wanted);
                assertThat(commented(tree))
                        .as(merged)
                        .containsAll(added(commented(parsed(mine)), names))
                        .containsAll(added(commented(parsed(theirs)), names));
            }
        }
        assertThat(unasked).isGreaterThan(100);
    }

    private static List<String> changed(List<String> names, String prefix, Random random) {
        List<String> changed = new ArrayList<>(names);
        if (random.nextInt(3) == 0) {
            changed.remove(random.nextInt(changed.size()));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            changed.add(random.nextInt(changed.size() + 1), prefix + i);
        }
        return changed;
    }

    private static String model(List<String> names, Random random) {
        int style = random.nextInt();
        String comma = random.nextBoolean() ? "," : "";
        return "Pattern P { DTSpec { DT D ( Sort" + list(names, "%s = x%<s | y%<s", "", style) + " ) } CTypes {"
                + list(names, "CType %s { InputPorts { InputPort i%<s (Type: int) } }", comma, style + 1) + "} }";
    }

    /** An item has the same surroundings in each text that has it. */
    private static String list(List<String> names, String item, String lastComma, int style) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            Random random = new Random(31L * style + 7919L * name.hashCode());
            boolean last = name.equals(names.get(names.size() - 1));
            text.append(BEFORE.get(random.nextInt(BEFORE.size())).replace("%s", name))
                    .append(item.formatted(name))
                    .append(last ? lastComma : ",")
                    .append(AFTER.get(random.nextInt(AFTER.size())).replace("%s", name));
        }
        return text.toString();
    }

    private static Set<String> commented(Tree tree) {
        return tree.tokens().comments().stream()
                .flatMap(span -> NAME.matcher(span.in(tree.text())).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static List<String> added(Set<String> all, List<String> old) {
        return all.stream().filter(name -> !old.contains(name)).toList();
    }

    private static Tree parsed(String text) {
        Diagnostics found = new Diagnostics();
        Tree tree = Tree.parse(text, found);
        assertThat(found.failed()).as(text).isFalse();
        return tree;
    }
}
