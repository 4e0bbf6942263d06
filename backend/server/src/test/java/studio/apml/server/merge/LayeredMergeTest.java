package studio.apml.server.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;
import studio.apml.server.Models;
import studio.apml.server.merge.Clashes.Choice;
import studio.apml.server.merge.Clashes.Clash;

class LayeredMergeTest {
    private static final String BASE = Models.cooling();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lag = 2            | lag = 3                      | start = 1            | start = 0
            Const lag          | Const a = 7 Const lag        | lag = 2              | lag = 3
            Const start = 1    | ''                           | bias: real           | bias: int
            x / 2              | x / 4                        | 20.5                 | 21
            0..top             | 1..top                       | valid: bool          | valid: bool, age: nat
            first: Relay       | first: Planned               | second: Relay        | second: Relay, third: Relay
            left: Stage        | left: Relay                  | right: Stage         | right: Planned
            heat (Type: Level) | heat (Type: int)             | InputPort heat       | InputPort cold (Type: int), InputPort heat
            (first.i, i)       | (first.i, second.o)          | (o, second.o)        | (o, first.o)
            s1: at lag         | s1: at 2                     | s2: at 4             | s2: at 5
            SR-2               | SR-9                         | s2: at 4             | s2: at 5
            SR-1:              | SR-7:                        | duration lag         | duration start
            Contract hold      | Contract hold "SR-4"         | guarantee o = 0      | guarantee o < 1
            Contract follows   | Contract follows "SR-5"      | fan = top            | fan <= top
            """)
    void changesToDifferentDeclarationsAreBothKept(String myOld, String myNew, String theirOld, String theirNew) {
        String mine = edit(BASE, myOld, myNew);
        String theirs = edit(BASE, theirOld, theirNew);
        String both = edit(mine, theirOld, theirNew);
        Clashes clashes = new Clashes(Map.of());

        assertThat(merge(mine, theirs, clashes)).isEqualTo(both);
        assertThat(merge(theirs, mine, clashes)).isEqualTo(both);
        assertThat(clashes.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lag = 2        | lag = 3               | lag = 4               | the constant lag of the data type D
            x / 2          | x / 3                 | x / 4                 | the definition half of the data type D
            0..top         | 1..top                | 0..80                 | the sort Level of the data type D
            valid: bool    | valid: bool, a: int   | valid: bool, b: int   | the record Reading of the data type D
            second: Relay  | second: Planned       | second: Stage         | the part second of the component Stage
            (first.i, i)   | (second.i, i)         | (first.i, second.o)   | the connection enter of the component Stage
            s2: at 4       | s2: at 5              | s2: at 6              | the step s2 of the proof of the contract pass of the component Stage
            Contract hold  | Contract hold "mine"  | Contract hold "other" | the description of the contract hold of the component Relay
            """)
    void twoChangesToOneAreAQuestionThatNamesIt(String old, String myNew, String theirNew, String what) {
        String mine = edit(BASE, old, myNew);
        String theirs = edit(BASE, old, theirNew);
        Clashes clashes = new Clashes(Map.of(0, Choice.MINE));

        assertThat(merge(mine, theirs, clashes)).isEqualTo(mine);
        assertThat(clashes.all()).extracting(Clash::title).containsExactly("You both changed " + what);
        assertThat(merge(mine, theirs, new Clashes(Map.of(0, Choice.THEIRS)))).isEqualTo(theirs);
    }

    @Test
    void whatBothAddInOnePlaceIsKept() {
        Clashes clashes = new Clashes(Map.of());
        List<String> sides = List.of("a", "b").stream()
                .map(name -> BASE.replace("Const bias: real", "Const bias: real\n      Const " + name + " = 1")
                        .replace("Components { }", "Components { " + name + ": Relay }")
                        .replace("valid: bool }", "valid: bool }\n      Record R" + name + " { n: nat }"))
                .toList();

        Tree merged = parsed(merge(sides.get(0), sides.get(1), clashes));

        assertThat(clashes.all()).isEmpty();
        assertThat(merged.dataTypes().get(0).definitions())
                .map(one -> one.name().text())
                .containsExactly("lag", "start", "bias", "b", "a", "top", "warm", "half");
        assertThat(merged.dataTypes().get(0).sorts())
                .map(one -> one.name().text())
                .containsExactly("Level", "Mode", "Reading", "Rb", "Ra");
        assertThat(merged.components().get(2).parts())
                .map(one -> one.name().text())
                .containsExactly("b", "a");
    }

    @Test
    void aConstantThatOneDeletedAndTheOtherChangedIsAQuestion() {
        Clashes clashes = new Clashes(Map.of(0, Choice.THEIRS));
        String theirs = edit(BASE, "start = 1", "start = 0");

        assertThat(merge(edit(BASE, "      Const start = 1\n", ""), theirs, clashes))
                .isEqualTo(theirs);
        assertThat(clashes.all())
                .extracting(Clash::title)
                .containsExactly("You deleted the constant start of the data type D, which they changed");
    }

    @Test
    void everyCharacterFindsItsWayThrough() {
        String mine = BASE.replaceAll("\\{(?! })", "{ /* mine */");
        String theirs = BASE.replace("}", "/* theirs */ }");

        assertThat(merge(mine, theirs, new Clashes(Map.of()))).isEqualTo(mine.replace("}", "/* theirs */ }"));
    }

    private static String edit(String text, String old, String now) {
        assertThat(text).containsOnlyOnce(old);
        return text.replace(old, now);
    }

    private static String merge(String mine, String theirs, Clashes clashes) {
        return DeclarationMerge.of(parsed(BASE), parsed(mine), parsed(theirs), clashes);
    }

    private static Tree parsed(String text) {
        Diagnostics found = new Diagnostics();
        Tree tree = Tree.parse(text, found);
        assertThat(found.failed()).as(text).isFalse();
        return tree;
    }
}
