package studio.apml.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** What the kernel asks of real data and of layers. The goals ask for nothing, so only the rule decides. */
class FittingValuesTest {
    private static final String TEXT = """
            Pattern P {
              DTSpec { DT D ( Sort Level = 0..3 Record Box { level: Level }
                Define whole(x: int) = x, level(x: Level) = x, any(x: real) = x ) }
              CTypes {
                CType Leaf { Contracts {
                  Contract whole { var x: int guarantee true duration 1 },
                  Contract level { var x: Level guarantee true duration 1 },
                  Contract box { var x: Box guarantee true duration 1 } } },
                CType Group { Components { a: Leaf } Contracts {
                  Lemma hidden { guarantee true duration 1 }, Contract shown { guarantee true duration 1 } } }
              }
              Components { b: Leaf, a: Leaf, group: Group }
              Contracts {
                Contract g { var n: int, var r: real triggers { low: n >= 0, high: n <= 3 } guarantee true duration 1 },
                Contract slip { guarantee true duration 1 proof { s: at } }
              }
            }""";
    private static final Term N = new Term.Variable("n", Sort.INT);
    private static final Term R = new Term.Variable("r", Sort.REAL);
    private static final Conclude DONE = new Conclude(List.of(new Target(1, List.of(), List.of())));

    private final Diagnostics diagnostics = new Diagnostics();
    private final Architecture pattern = Architecture.resolve(Tree.parse(TEXT, diagnostics), diagnostics);
    private final Solver solver = Solver.open(Effort.standard());
    private final Kernel kernel = new Kernel(pattern, solver);
    private final Contract goal = contract("g");

    @AfterEach
    void closeSolver() {
        solver.close();
    }

    private Contract contract(String id) {
        return pattern.contract(id).orElseThrow();
    }

    private Inference use(Contract contract, Term value, int triggersCited) {
        var fact = new Fact(new Claim(Claim.Kind.STEP, "", contract.id(), 1, 1, Term.TRUE, Span.at(0)), 1);
        var premises = goal.triggers().stream()
                .limit(triggersCited)
                .map(trigger -> new Premise(new Fact(trigger, 0), List.of()))
                .toList();
        Map<Term.Variable, Term> values = new HashMap<>();
        contract.variables().forEach(variable -> values.put(variable, value));
        return new Inference(fact, new Apply(contract, 0, values), premises, List.of());
    }

    private Optional<Theorem> certify(Inference... steps) {
        return kernel.certify(goal, new Derivation(List.of(steps), DONE));
    }

    private boolean accepts(String id, Term value, int triggersCited) {
        return certify(use(contract(id), value, triggersCited)).isPresent();
    }

    private Term defined(int index, Term argument) {
        return new Term.Defined(pattern.dataTypes().get(0).definitions().get(index), List.of(argument));
    }

    @Test
    void aRealIsNoValueForAnIntWhateverADefinitionCallsIt() {
        assertThat(Stream.of(N, R, defined(0, R), defined(2, N)).map(value -> accepts("a.whole", value, 0)))
                .containsExactly(true, false, false, true);
    }

    @Test
    void bothEndsOfARangeMustFollowHoweverTheValueIsWrapped() {
        Term box = new Term.Make(contract("a.box").variables().get(0).sort(), List.of(N));
        for (int cited = 0; cited <= 2; cited++) {
            for (Term value : List.of(N, defined(1, N), new Term.Field(box, 0))) {
                assertThat(accepts("a.level", value, cited)).isEqualTo(cited == 2);
            }
            assertThat(accepts("a.box", box, cited)).isEqualTo(cited == 2);
        }
    }

    @Test
    void nothingIsAskedOfAValueThatIsKnownToFit() {
        Contract level = contract("a.level");
        assertThat(new Apply(level, 0, Map.of(level.variables().get(0), Term.numeral(3))).needs())
                .isEmpty();
    }

    @Test
    void onlyThePartsOfThisLayerKeepContracts() {
        Contract below =
                pattern.layer("Group").orElseThrow().contract("a.whole").orElseThrow();
        assertThat(accepts("group.shown", N, 0)).isTrue();
        for (Contract other :
                List.of(below, contract("Leaf.whole"), contract("Group.shown"), contract("Group.hidden"))) {
            assertThat(certify(use(other, N, 0))).as(other.id()).isEmpty();
        }
    }

    @Test
    void aGoalOfAnotherLayerOrWithASlipInItsProofIsNotProved() {
        assertThat(contract("slip").faulty()).isFalse();
        assertThat(kernel.certify(contract("slip"), new Derivation(List.of(), DONE)))
                .isEmpty();
        assertThat(kernel.certify(contract("Group.shown"), new Derivation(List.of(), DONE)))
                .isEmpty();
    }

    @Test
    void theBasisTellsThePartsOfOneTypeApart() {
        var theorem = certify(use(contract("b.whole"), N, 0), use(contract("a.whole"), N, 0));
        assertThat(theorem.orElseThrow().basis().contracts()).map(Contract::id).containsExactly("a.whole", "b.whole");
    }
}
