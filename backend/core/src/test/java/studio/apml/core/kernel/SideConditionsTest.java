package studio.apml.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.passes;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.core.Models;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Assuming;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Define;
import studio.apml.core.kernel.Derivation.Ending;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Keeping;
import studio.apml.core.kernel.Derivation.OnAlternatives;
import studio.apml.core.kernel.Derivation.OnConditions;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Rule;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.kernel.Derivation.Weaken;
import studio.apml.core.logic.Answers;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** Each condition of each rule, met and then missed. The goal {@code g} asks for nothing, so only the rule decides. */
class SideConditionsTest {
    private static final String IDLE = "Contract %s { guarantee [%s = 0] duration 1 }";
    private static final String TEXT = Models.withAxioms(
            "one: p[k[]], two: q[k[]]",
            component(
                            "A",
                            "i: int, lost: Nowhere",
                            "o: int",
                            String.join(
                                    ", ",
                                    passes("pass", "int", 1),
                                    passes("natural", "nat", 1),
                                    "Contract loose { var x: int guarantee [o = x] \\/ [o != x] duration 1 }",
                                    IDLE.formatted("leak", "i"),
                                    "Either e { " + IDLE.formatted("a", "o") + ", " + IDLE.formatted("b", "o") + " }",
                                    "Either bad { " + IDLE.formatted("c", "o") + ", " + IDLE.formatted("d", "i")
                                            + " }"))
                    + ", " + component("B", "i: int, j: int", "o: int", ""),
            "first: (B.i, A.o), second: (B.j, A.o)",
            """
            Lemma base { guarantee [0 = 0] duration 1 },
            Lemma middle { guarantee [0 = 0] duration 1 },
            Contract g { var v: int triggers { t: [A.i = v], u: [A.i >= 0] during 1..2 } guarantee [0 = 0] duration 3 },
            Contract held { guarantee [0 = 0] meanwhile [0 = 0] duration 2 },
            Contract hasty { triggers { t: [A.i = 0], u: [A.i = 0] at 1 } guarantee [0 = 1] meanwhile [0 = 0] duration 1 },
            Contract absurd { guarantee [0 = 1] duration 1 }""");
    private static final Term.Variable V = new Term.Variable("v", Sort.INT);
    private static final Term.Variable W = new Term.Variable("w", Sort.INT);

    private final Architecture architecture = resolved();
    private final Solver solver = Solver.open(Effort.standard());
    private final Kernel kernel = new Kernel(architecture, solver);
    private final Fact named = new Fact(contract("g").triggers().get(0), 0);
    private final Derivation done = derivation(endingAt(3));

    @BeforeEach
    void forgetAnswers() {
        Answers.forget();
    }

    @AfterEach
    void closeSolver() {
        solver.close();
    }

    private static Architecture resolved() {
        var diagnostics = new Diagnostics();
        return Architecture.resolve(Tree.parse(TEXT, diagnostics), diagnostics);
    }

    private Contract contract(String id) {
        return architecture.contract(id).orElseThrow();
    }

    private Port port(String name) {
        return architecture.component("A").orElseThrow().ports().stream()
                .filter(port -> port.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Term read(String port, int time) {
        return new Term.Read(port(port), time);
    }

    private static Term equal(Term left, Term right) {
        return Term.of(Operator.EQUAL, left, right);
    }

    private static Fact fact(Term state, int time) {
        return new Fact(new Claim(Claim.Kind.STEP, "", "s", time, time, state, Span.at(0)), time);
    }

    private static List<Premise> citing(Fact... facts) {
        return Stream.of(facts).map(fact -> new Premise(fact, List.of())).toList();
    }

    private static Inference step(Fact fact, Rule rule, Fact... premises) {
        return new Inference(fact, rule, citing(premises), List.of());
    }

    private static Inference mention(Term term) {
        return step(fact(equal(term, term), 0), new Weaken());
    }

    private static Inference cite(Fact fact) {
        return step(fact(Term.TRUE, 0), new Weaken(), fact);
    }

    private Inference use(String id, int start, Term value, Fact... premises) {
        Contract contract = contract(id);
        Map<Term.Variable, Term> values =
                value == null ? Map.of() : Map.of(contract.variables().get(0), value);
        return step(fact(Term.TRUE, start + 1), new Apply(contract, start, values), premises);
    }

    private Inference let(Term.Variable variable, int time) {
        return step(fact(equal(read("i", 0), variable), time), new Define(variable, port("i")));
    }

    private static Ending endingAt(Integer... times) {
        return new Conclude(Stream.of(times)
                .map(time -> new Target(time, List.of(), List.of()))
                .toList());
    }

    private static Derivation derivation(Ending ending, Inference... steps) {
        return new Derivation(List.of(steps), ending);
    }

    private Derivation doneAfter(Inference... steps) {
        return derivation(done.ending(), steps);
    }

    private boolean accepts(String goal, Derivation derivation) {
        return kernel.certify(contract(goal), derivation).isPresent();
    }

    private boolean accepts(Inference... steps) {
        return accepts("g", doneAfter(steps));
    }

    private boolean accepts(Ending ending) {
        return accepts("g", derivation(ending));
    }

    private static Ending cases(List<Premise> premises, Assuming... cases) {
        return new OnConditions(premises, List.of(), List.of(cases));
    }

    private static Ending twice(Derivation first, Derivation second) {
        return cases(List.of(), new Assuming(fact(Term.TRUE, 0), first), new Assuming(fact(Term.TRUE, 0), second));
    }

    private Either either(int index) {
        return architecture.component("A").orElseThrow().eithers().get(index);
    }

    private static Ending everyAlternative(Either either, Derivation body) {
        return new OnAlternatives(
                either,
                either.alternatives().stream()
                        .map(one -> new Keeping(one, body))
                        .toList());
    }

    @Test
    void aGoalIsOneOfTheArchitecturesAndHasNoError() {
        assertThat(accepts("g", done)).isTrue();
        assertThat(accepts("hasty", derivation(endingAt()))).isFalse();
        assertThat(accepts("A.loose", derivation(endingAt(1)))).isFalse();
        assertThat(kernel.certify(resolved().contract("g").orElseThrow(), done)).isEmpty();
    }

    @Test
    void aTriggerIsKnownAtItsOwnTimesOnly() {
        Claim held = contract("g").triggers().get(1);
        assertThat(Stream.of(0, 1, 2, 3).map(time -> accepts(cite(new Fact(held, time)))))
                .containsExactly(false, true, true, false);
    }

    @Test
    void aFactIsImpliedAndIsDerivedOnce() {
        Inference again = step(fact(equal(V, read("i", 0)), 0), new Weaken(), named);
        assertThat(accepts(again, cite(again.fact()))).isTrue();
        assertThat(accepts(step(again.fact(), new Weaken()))).isFalse();
        assertThat(accepts(again, again)).isFalse();
    }

    @Test
    void aFactSpeaksOnlyOfWhatIsThere() {
        assertThat(accepts(mention(read("i", 0)), mention(V))).isTrue();
        for (Term absent : List.of(read("i", -1), read("lost", 0), W, new Term.Broken("?"))) {
            assertThat(accepts(mention(absent))).as("%s", absent).isFalse();
            assertThat(accepts(cases(List.of(), new Assuming(mention(absent).fact(), done))))
                    .isFalse();
        }
    }

    @Test
    void aDefinitionIsAnEquationOfAPortAndANewVariableOfItsSort() {
        assertThat(accepts(let(W, 1), mention(W))).isTrue();
        assertThat(accepts(let(V, 1))).isFalse();
        assertThat(accepts(let(W, 1), let(W, 2))).isFalse();
        assertThat(accepts(let(W, -1))).isFalse();
        assertThat(accepts(let(new Term.Variable("w", Sort.NAT), 1))).isFalse();
        assertThat(accepts(step(fact(Term.FALSE, 1), new Define(W, port("i"))))).isFalse();
    }

    @Test
    void aRationaleHasNoErrorAndStartsWithTheGoalOrLater() {
        assertThat(accepts(use("A.loose", 0, V))).isTrue();
        assertThat(accepts(use("A.loose", -1, V))).isFalse();
        assertThat(accepts(use("A.leak", 0, null))).isFalse();
        assertThat(accepts(use("A.a", 0, null))).isFalse();
    }

    @Test
    void aRationaleGivesItsPromiseAtItsTimeAndNoMore() {
        Rule pass = use("A.pass", 0, V).rule();
        assertThat(Stream.of(0, 1, 2).map(time -> accepts(step(fact(equal(read("o", 0), V), time), pass, named))))
                .containsExactly(false, true, false);
        assertThat(accepts(step(fact(equal(read("o", 0), V), 1), pass))).isFalse();

        Term later = read("i", 2);
        assertThat(accepts(step(
                        fact(equal(read("o", 0), read("i", -1)), 3),
                        use("A.pass", 2, later).rule())))
                .isTrue();
    }

    @Test
    void eachVariableOfARationaleGetsAValueOfItsSort() {
        assertThat(accepts(use("A.loose", 0, Apply.any(Sort.INT)))).isTrue();
        assertThat(accepts(use("A.loose", 0, null))).isFalse();
        assertThat(accepts(use("A.loose", 0, Term.TRUE))).isFalse();
        assertThat(accepts(use("A.loose", 0, W))).isFalse();
        assertThat(accepts(use("A.loose", 0, read("i", -1)))).isFalse();
    }

    @Test
    void anIntegerStandsForANatOnlyIfItIsNotNegative() {
        Fact notNegative = new Fact(contract("g").triggers().get(1), 1);
        assertThat(accepts(use("A.natural", 1, read("i", 1), notNegative))).isTrue();
        assertThat(accepts(use("A.natural", 1, read("i", 1)))).isFalse();
        assertThat(accepts(use("A.pass", 1, read("i", 1)))).isTrue();
    }

    @Test
    void aConclusionCoversEachPromisedTimeInOrder() {
        assertThat(accepts("held", derivation(endingAt(1, 2)))).isTrue();
        assertThat(accepts("held", derivation(endingAt(1)))).isFalse();
        assertThat(accepts("held", derivation(endingAt(2, 1)))).isFalse();
        assertThat(accepts("absurd", derivation(endingAt(1)))).isFalse();
    }

    @Test
    void aSplitOnConditionsRestsOnKnownFacts() {
        var only = new Assuming(fact(equal(read("i", 0), V), 0), done);
        assertThat(accepts(cases(citing(named), only))).isTrue();
        assertThat(accepts(cases(List.of(), only))).isFalse();
        assertThat(accepts(cases(citing(only.condition()), only))).isFalse();
        assertThat(accepts(cases(citing(named), new Assuming(named, done)))).isFalse();
    }

    @Test
    void whatACaseAddsEndsWithIt() {
        Inference definition = let(W, 1);
        Derivation defining = doneAfter(definition);
        assertThat(accepts(twice(defining, defining))).isTrue();
        assertThat(accepts(twice(defining, doneAfter(cite(definition.fact()))))).isFalse();
        assertThat(accepts(twice(defining, doneAfter(mention(W))))).isFalse();

        Fact never = fact(Term.FALSE, 0);
        Derivation leaning = doneAfter(cite(never));
        var first = new Assuming(never, leaning);
        assertThat(accepts(cases(List.of(), first, new Assuming(fact(Term.TRUE, 0), done))))
                .isTrue();
        assertThat(accepts(cases(List.of(), first, new Assuming(fact(Term.TRUE, 0), leaning))))
                .isFalse();
    }

    @Test
    void alternativesAreTheComponentsOwnAndHaveNoError() {
        assertThat(accepts(everyAlternative(either(0), done))).isTrue();
        assertThat(accepts(everyAlternative(either(0), doneAfter(use("A.a", 0, null)))))
                .isFalse();
        assertThat(accepts(everyAlternative(either(1), done))).isFalse();
        for (String owner : List.of("A", "Nobody")) {
            var fewer = new Either(
                    owner, "e", List.of(contract("A.a")), false, either(0).span());
            assertThat(accepts(everyAlternative(fewer, done))).isFalse();
        }
    }

    @Test
    void aBasisReachesThroughLemmasAndIsInTheOrderOfTheText() {
        var wired = new Inference(
                fact(Term.TRUE, 0),
                new Weaken(),
                List.of(new Premise(named, architecture.connections())),
                architecture.axioms());
        Derivation last = derivation(endingAt(1));
        assertThat(accepts("g", derivation(everyAlternative(either(0), done), wired, use("A.loose", 0, V))))
                .isTrue();
        Theorem direct = kernel.certify(contract("base"), last).orElseThrow();
        assertThat(direct.basis()).hasToString("Basis[contracts=[], connections=[], axioms=[], lemmas=[]]");
        assertThat(List.of(direct.contract(), direct.derivation())).containsExactly(contract("base"), last);

        Fact contradiction = fact(Term.FALSE, 0);
        Ending throughG = cases(
                List.of(),
                new Assuming(contradiction, derivation(last.ending(), use("g", 0, Term.numeral(0), contradiction))),
                new Assuming(fact(Term.TRUE, 0), last));
        assertThat(accepts("middle", derivation(throughG, use("base", 0, null))))
                .isTrue();
        assertThat(kernel.certify(contract("held"), derivation(endingAt(1, 2), use("middle", 0, null)))
                        .orElseThrow()
                        .basis())
                .hasToString(
                        "Basis[contracts=[A.loose, A.a, A.b], connections=[first, second], axioms=[D.one, D.two], lemmas=[base, middle, g]]");
    }
}
