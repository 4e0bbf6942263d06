package studio.apml.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.CHAIN;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;
import static studio.apml.core.Models.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Assuming;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Define;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.OnAlternatives;
import studio.apml.core.kernel.Derivation.OnConditions;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.logic.Answers;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Span;

/** Each test takes a derivation that the kernel accepts, and forges one thing in it. */
class KernelTest {
    private static final String STEPS =
            "s1: at 1 have [A.o = v] from [t] using A.pass, s2: at 3 have [B.o = v] from [s1 with [ab]] using B.pass";

    private Analysis analysis;
    private Derivation honest;

    private void given(String text) {
        Answers.forget();
        analysis = Analysis.of(text);
        honest = analysis.outcome("g").orElseThrow().theorem().orElseThrow().derivation();
        assertThat(accepts(honest)).isTrue();
    }

    private boolean accepts(Derivation derivation) {
        return accepts("g", derivation, Effort.standard());
    }

    private boolean accepts(String goal, Derivation derivation, Effort effort) {
        try (var solver = Solver.open(effort)) {
            return new Kernel(analysis.architecture(), solver)
                    .certify(analysis.architecture().contract(goal).orElseThrow(), derivation)
                    .isPresent();
        }
    }

    private boolean acceptsWith(int index, UnaryOperator<Inference> forgery) {
        var inferences = new ArrayList<>(honest.inferences());
        inferences.set(index, forgery.apply(inferences.get(index)));
        return accepts(new Derivation(inferences, honest.ending()));
    }

    @Test
    void aPremiseMustBeKnownAlready() {
        given(Models.chain(STEPS));
        assertThat(accepts(new Derivation(
                        List.of(honest.inferences().get(1), honest.inferences().get(0)), honest.ending())))
                .isFalse();
    }

    @Test
    void theConclusionMustBeKnownAndAtEveryPromisedTime() {
        given(Models.chain(STEPS));
        var facts = ((Conclude) honest.ending()).targets().get(0).facts();
        assertThat(accepts(new Derivation(List.of(), honest.ending()))).isFalse();
        assertThat(accepts(new Derivation(honest.inferences(), new Conclude(List.of()))))
                .isFalse();
        assertThat(accepts(new Derivation(honest.inferences(), new Conclude(List.of(new Target(2, facts, List.of()))))))
                .isFalse();
    }

    @Test
    void theTriggersMustFollow() {
        given(Models.chain(STEPS));
        var v = analysis.architecture().goals().get(0).contract().variables().get(0);
        assertThat(acceptsWith(0, step -> {
                    var apply = (Apply) step.rule();
                    return new Inference(
                            step.fact(),
                            new Apply(
                                    apply.contract(),
                                    0,
                                    Map.of(apply.contract().variables().get(0), v)),
                            List.of(),
                            List.of());
                }))
                .isFalse();
    }

    @Test
    void connectionsAndAxiomsMustBeTheModels() {
        given(Models.chain(STEPS));
        var real = analysis.architecture().connections().get(0);
        var invented = new Connection("other", real.input(), real.output(), Span.at(0));
        var absurd = new Axiom("D.absurd", List.of(), Term.FALSE, Span.at(0));
        assertThat(acceptsWith(
                        1,
                        step -> new Inference(
                                step.fact(),
                                step.rule(),
                                List.of(new Premise(step.premises().get(0).fact(), List.of(invented))),
                                List.of())))
                .isFalse();
        assertThat(acceptsWith(1, step -> new Inference(step.fact(), step.rule(), step.premises(), List.of(absurd))))
                .isFalse();
    }

    @Test
    void aContractCannotStartBeforeTheGoal() {
        given(
                model(
                        component("A", "", "o: Msg", "Contract idle { guarantee p[o] duration 2 }"),
                        "",
                        "Contract g { guarantee p[A.o] duration 2 proof { s: at 2 have p[A.o] using A.idle } }, Contract early { guarantee p[A.o] duration 1 }"));
        var step = honest.inferences().get(0);
        var fact = new Fact(step.fact().claim(), 1);
        var early =
                new Inference(fact, new Apply(((Apply) step.rule()).contract(), -1, Map.of()), List.of(), List.of());
        assertThat(accepts(
                        "early",
                        new Derivation(List.of(early), new Conclude(List.of(new Target(1, List.of(fact), List.of())))),
                        Effort.standard()))
                .isFalse();
    }

    @Test
    void aGoalIsNoRationaleUntilTheKernelHasProvedIt() {
        given(Models.chain(STEPS));
        var goal = analysis.architecture().goals().get(0).contract();
        var same =
                goal.variables().stream().collect(Collectors.toMap(variable -> variable, variable -> (Term) variable));
        assertThat(acceptsWith(
                        1,
                        step -> new Inference(
                                step.fact(),
                                new Apply(goal, 0, same),
                                honest.inferences().get(0).premises(),
                                List.of())))
                .isFalse();
    }

    @Test
    void aDefinitionNeedsANewVariable() {
        given(Models.chain(STEPS));
        var v = analysis.architecture().goals().get(0).contract().variables().get(0);
        var port =
                analysis.architecture().component("B").orElseThrow().outputs().get(0);
        assertThat(acceptsWith(1, step -> new Inference(step.fact(), new Define(v, port), List.of(), List.of())))
                .isFalse();
    }

    @Test
    void everyAlternativeNeedsItsOwnCase() {
        String use = "{ s: at 1 have [A.o = v] from [t] using A.%s }";
        given(model(
                component(
                        "A",
                        "i: Msg",
                        "o: Msg",
                        "Either e { " + passes("a", "Msg", 1) + ", " + passes("b", "Msg", 1) + " }"),
                "",
                "Contract g { var v: Msg triggers { t: [A.i = v] } guarantee [A.o = v] duration 1 proof { cases A.e { case a "
                        + use.formatted("a") + ", case b " + use.formatted("b") + " } } }"));
        var split = (OnAlternatives) honest.ending();
        var first = split.cases().get(0);
        var borrowed = new Derivation.Keeping(split.cases().get(1).alternative(), first.derivation());
        assertThat(accepts(first.derivation())).isFalse();
        assertThat(accepts(new Derivation(List.of(), new OnAlternatives(split.either(), List.of(first)))))
                .isFalse();
        assertThat(accepts(new Derivation(List.of(), new OnAlternatives(split.either(), List.of(first, borrowed)))))
                .isFalse();
    }

    @Test
    void conditionsMustCoverEverythingAndStayInTheirCases() {
        String use = "{ s: at 1 have p[A.o] from [%1$s] using A.%1$s }";
        given(model(
                component(
                        "A",
                        "i: Msg",
                        "o: Msg",
                        "Contract y { triggers { t: p[i] } guarantee p[o] duration 1 }, Contract n { triggers { t: ~p[i] } guarantee p[o] duration 1 }"),
                "",
                "Contract g { guarantee p[A.o] duration 1 proof { cases at 0 { case y: p[A.i] " + use.formatted("y")
                        + ", case n: ~p[A.i] " + use.formatted("n") + " } } }"));
        var cases = ((OnConditions) honest.ending()).cases();
        var borrowed = new Assuming(cases.get(1).condition(), cases.get(0).derivation());
        assertThat(accepts(new Derivation(List.of(), new OnConditions(List.of(), List.of(), List.of(cases.get(0))))))
                .isFalse();
        assertThat(accepts(new Derivation(
                        List.of(), new OnConditions(List.of(), List.of(), List.of(cases.get(0), borrowed)))))
                .isFalse();
    }

    @Test
    void withoutAnAnswerThereIsNoTheorem() {
        given(Models.chain(STEPS));
        assertThat(accepts("g", honest, Effort.standard(() -> true))).isFalse();
    }

    @Test
    void aTheoremRecordsWhatItAndItsLemmasRestOn() {
        var analysis =
                Analysis.of(Models.withAxioms("same: [g[a] = a], unneeded: q[k[]]", CHAIN, "ab: (B.i, A.o)", """
                Lemma first { var v: Msg triggers { t: [A.i = v] } guarantee [A.o = g[v]] duration 1
                  proof { s: at 1 have [A.o = g[v]] from [t] using A.pass } },
                Contract g { var v: Msg triggers { t: [A.i = v] } guarantee [B.o = g[v]] duration 3
                  proof { s1: at 1 have [A.o = g[v]] from [t] using first, s2: at 3 have [B.o = g[v]] from [s1 with [ab]] using B.pass } }"""));
        assertThat(analysis.outcome("g").orElseThrow().theorem().orElseThrow().basis())
                .hasToString("Basis[contracts=[A.pass, B.pass], connections=[ab], axioms=[D.same], lemmas=[first]]");
        assertThat(analysis.proofsThatNeed(
                        analysis.architecture().contract("A.pass").orElseThrow()))
                .extracting(Outcome::name)
                .containsExactly("first", "g");
    }
}
