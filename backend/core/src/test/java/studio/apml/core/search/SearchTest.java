package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.CHAIN;
import static studio.apml.core.Models.chain;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;
import static studio.apml.core.Models.passes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.bench.Ladder;
import studio.apml.core.logic.Answers;
import studio.apml.core.syntax.TextEdit;

class SearchTest {
    private static final String LINK = "ab: (B.i, A.o)";
    private static final String FIRST = "s1: at 1 have [A.o = v] from [t] using A.pass";
    private static final String SECOND = "s2: at 3 have [B.o = v] from [s1 with [ab]] using B.pass";

    private static Finding find(String text) {
        return Search.prove(Analysis.of(text), "g", Watch.standard());
    }

    private static String completed(String text) {
        var proved = (Finding.Proved) find(text);
        assertThat(TextEdit.apply(text, proved.edits()))
                .isEqualTo(proved.analysis().text());
        assertThat(Models.verdict(proved.analysis().text())).isEqualTo("proved");
        return proved.analysis().text();
    }

    private static Counterexample counterexample(String text) {
        return ((Finding.Refuted) find(text)).counterexample();
    }

    private static String goal(String trigger, String guarantee, int duration) {
        return "Contract g { var v: Msg, var w: Msg triggers { t: %s } guarantee %s duration %d }"
                .formatted(trigger, guarantee, duration);
    }

    @Test
    void aProofGoesInWithoutDisturbingTheRest() {
        String before = model(
                        CHAIN,
                        LINK,
                        "Contract g {\n    var v: Msg triggers { t: [A.i = v] } guarantee [B.o = v]\n    duration 3 // at most\n  }")
                .replace("\n", "\r\n");
        String proof = "\r\n    proof {\r\n      " + FIRST + ",\r\n      " + SECOND + "\r\n    }";
        assertThat(completed(before)).isEqualTo(before.replace("// at most", "// at most" + proof));
    }

    @Test
    void aPropertyOfAValueTravelsWithIt() {
        assertThat(completed(model(CHAIN, LINK, goal("p[A.i]", "p[B.o]", 3))))
                .contains("s1: at 1 have D.p[A.o] from [t] using A.pass");
    }

    @Test
    void aPartialProofIsCompleted() {
        assertThat(completed(chain("step7: at 1 have [A.o=v] from [t] using A.pass // mine\n")))
                .contains("step7: at 1 have [A.o=v] from [t] using A.pass, // mine\n")
                .contains("step8: at 3 have [B.o = v] from [step7 with [ab]] using B.pass");
    }

    @Test
    void aBrokenStepIsReplacedAndTheValidOneAfterItStays() {
        String mine = "s2: at 3 have [B.o=v] /* mine */ from [s1 with [ab]] using B.pass";
        assertThat(completed(chain("s1: at 1 have [A.o = v] from [t] using Nobody.knows, " + mine)))
                .contains(mine)
                .doesNotContain("Nobody");
    }

    @Test
    void aProvedLemmaAboveIsReused() {
        String lemma = "Lemma both { var x: Msg triggers { t: [A.i = x] } guarantee [B.o = x] duration 3 }, ";
        var results = Search.proveAll(
                Analysis.of(model(CHAIN, LINK, lemma + goal("p[A.i]", "p[B.o]", 3))), name -> Watch.standard());
        assertThat(results.analysis().text()).contains("s1: at 3 have D.p[B.o] from [t] using both");
    }

    @Test
    void aLemmaMayPromiseSomethingOfAConnectedInput() {
        String parts = component("S", "i: Msg", "o: Msg", passes("pass", "Msg", 1)) + "," + CHAIN;
        String lemma = "Lemma arrives { triggers { t: p[S.i] } guarantee p[B.i] duration 2 }, ";
        var results = Search.proveAll(
                Analysis.of(model(parts, "sa: (A.i, S.o), " + LINK, lemma + goal("p[S.i]", "p[B.o]", 4))),
                name -> Watch.standard());
        assertThat(results.analysis().isAllProved()).isTrue();
    }

    @Test
    void theCasesOfAUsersSplitAreEachCompleted() {
        String either = "Either e { " + passes("a", "Msg", 1) + ", " + passes("b", "Msg", 1) + " }";
        String text = model(
                component("A", "i: Msg", "o: Msg", either),
                "",
                goal("[A.i = v]", "[A.o = v]", 1)
                        .replace("duration 1", "duration 1 proof { cases A.e { case b { }, case a { } } }"));
        assertThat(completed(text)).containsSubsequence("case b", "using A.b", "case a", "using A.a");
    }

    @Test
    void aValueThatTakesTwoPathsIsGivenAName() {
        String parts = component("S", "i: Msg", "o: Msg", passes("pass", "Msg", 1)) + ","
                + CHAIN.replace("duration 2", "duration 1");
        assertThat(completed(model(parts, "a: (A.i, S.o), b: (B.i, S.o)", goal("p[S.i]", "[A.o = B.o]", 2))))
                .contains(" let ");
    }

    @Test
    void aVariableThatNoTriggerFixesIsMapped() {
        String first =
                "Contract first { var x: Msg, var y: Msg triggers { t: [i = f[x, y]] } guarantee [o = x] duration 1 }";
        assertThat(completed(
                        model(component("A", "i: Msg", "o: Msg", first), "", goal("[A.i = f[w, v]]", "[A.o = w]", 1))))
                .contains("using A.first map x = w, y = v");
    }

    @Test
    void axiomsAreUsed() {
        assertThat(find(Models.withAxioms("implies: p[a] ==> q[a]", CHAIN, LINK, goal("p[A.i]", "q[B.o]", 3))))
                .isInstanceOf(Finding.Proved.class);
        assertThat(find(Models.withAxioms("implies: p[a] ==> q[a]", CHAIN, LINK, goal("q[A.i]", "p[B.o]", 3))))
                .isInstanceOf(Finding.Refuted.class);
    }

    @Test
    void aLongLadderNeedsOneStepForEachComponent() {
        var proved =
                (Finding.Proved) Search.prove(Analysis.of(Ladder.of(1000).text(false)), "through", Watch.standard());
        assertThat(proved.analysis().outcomes().get(0).steps()).hasSize(1000);
    }

    @Test
    void aCounterexampleUsesTheUsersNames() {
        var run = counterexample(model(CHAIN, LINK, goal("[A.i = v]", "[B.o = w]", 3)));
        assertThat(run.rows())
                .extracting(row -> row.component() + "." + row.port()
                        + row.cells().stream()
                                .map(cell -> cell.time() + ":" + cell.text())
                                .toList())
                .containsExactly("A.i[0:v]", "A.o[1:v]", "B.i[1:v]", "B.o[3:v]");
        assertThat(run.causes())
                .extracting(Counterexample.Cause::message)
                .containsExactly("At time 3 the contracts give B.o = v.");
    }

    @Test
    void theLikeliestCauseComesWithAFixThatWorks() {
        String gate = "Contract open { triggers { t: p[i], u: [mode = On] at 1 } guarantee q[o] duration 2 }";
        Map.of(
                        model(CHAIN, LINK, goal("[A.i = v]", "[B.o = v]", 2)),
                        "The result B.o = v arrives only at time 3, but is promised for time 2."
                                + " From time 0 it takes 1 in A and 2 in B. The contract holds with duration 3.",
                        model(component("A", "i: Msg, mode: Mode", "o: Msg", gate), "", goal("p[A.i]", "q[A.o]", 2)),
                        "A.open never fires: nothing says that A.mode = On at time 1.")
                .forEach((text, message) -> {
                    var cause = counterexample(text).causes().get(0);
                    assertThat(cause.message()).isEqualTo(message);
                    assertThat(find(TextEdit.apply(text, cause.fix().edits()))).isInstanceOf(Finding.Proved.class);
                });
    }

    @Test
    void aCounterexampleSaysWhatWasLeftOutAndThatARunMayEnd() {
        String contracts =
                passes("soon", "Msg", 1) + ", " + passes("late", "Msg", 2) + ", " + passes("broken", "Nothing", 3);
        assertThat(find(model(component("A", "i: Msg", "o: Msg", contracts), "", goal("[A.i = v]", "[A.o = w]", 3)))
                        .run()
                        .orElseThrow()
                        .notes())
                .containsExactly(
                        "This run rests on leaving out what has an error, so it does not show that the contract is false.",
                        "The contracts of A conflict, so this run may not be able to continue after time 3.");
    }

    @Test
    void theSameInputGivesTheSameResultWhateverIsRemembered() {
        String text = model(CHAIN, LINK, goal("[A.i = v]", "[B.o = v]", 2));
        var first = counterexample(text);
        Answers.forget();
        assertThat(counterexample(text)).isEqualTo(first);
    }

    @Test
    void aSearchShowsProgressAndIsUnknownWhenItIsStopped() {
        var analysis = Analysis.of(chain(""));
        var told = new ArrayList<String>();
        assertThat(Search.prove(analysis, "g", new Watch(Watch.STANDARD_LIMIT, () -> told.size() > 1, told::add)))
                .isEqualTo(new Finding.Unknown("the search was cancelled"));
        assertThat(told).first().isEqualTo("finding the components and times that matter");
        assertThat(Search.prove(analysis, "g", new Watch(Duration.ZERO, () -> false, told::add)))
                .isEqualTo(new Finding.Unknown("the search reached its limit of 0 seconds"));
    }

    @Test
    void nextStepsLeadToTheGoalFirstAndSayWhyOthersDoNotFit() {
        String others =
                "Contract aside { triggers { t: [i != k[]] \\/ [i = k[]] } guarantee p[side] duration 1 }, Contract picky { triggers { t: q[i] } guarantee q[side] duration 1 }, ";
        String text = model(
                component("A", "i: Msg", "o: Msg, side: Msg", others + passes("pass", "Msg", 2)),
                "",
                goal("[A.i = v]", "[A.o = v]", 2));
        var options = Search.next(Analysis.of(text), "g", "", "t");
        assertThat(options.steps())
                .extracting(step -> step.rationale() + " " + step.leadsToGoal())
                .containsExactly("A.pass true", "A.aside false");
        assertThat(options.misfits())
                .containsExactly(new Options.Misfit(
                        "A", "A.picky", "It needs q[A.i] at time 0, which nothing in the proof gives."));
        assertThat(Models.verdict(TextEdit.apply(text, options.steps().get(0).edits())))
                .isEqualTo("proved");
    }

    @Test
    void aStepThatIsThereIsNotSuggestedAgain() {
        assertThat(Search.next(Analysis.of(chain(FIRST)), "g", "", null).steps())
                .extracting(Options.Suggestion::rationale)
                .containsExactly("B.pass");
    }
}
