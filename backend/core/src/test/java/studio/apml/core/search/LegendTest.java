package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.component;

import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;

class LegendTest {
    private static Analysis model(String contract, String goal) {
        return Analysis.of("""
                Pattern P {
                  DTSpec { DT Bool ( Sort BOOLEAN Predicate true: BOOLEAN, false: BOOLEAN ),
                           DT Int ( Sort INT Operation add: INT, INT => INT ) }
                  CTypes { %s }
                  Contracts { Contract g { %s duration 1 } }
                }
                """.formatted(
                        component(
                                "A",
                                "open: BOOLEAN, i: INT, n: int",
                                "shut: BOOLEAN, o: INT, m: int",
                                "Contract c { " + contract + " duration 1 }"),
                        goal));
    }

    private static Counterexample run(Analysis model) {
        return ((Finding.Refuted) Search.prove(model, "g", Watch.standard())).counterexample();
    }

    @Test
    void aPredicateNamedFalseIsNotTakenForTheTruthValue() {
        Counterexample run = run(model(
                "triggers { t: Bool.false[open] } guarantee Bool.true[shut]",
                "triggers { t: Bool.true[A.open] } guarantee Bool.true[A.shut]"));

        assertThat(run.summary()).endsWith("but Bool.true[A.shut] does not hold at time 1.");
        assertThat(run.firings())
                .extracting(Counterexample.Firing::text)
                .containsExactly("Bool.false[open] does not hold at time 0");
        assertThat(run.rows().get(0).cells().get(0).text()).isEqualTo("Bool.true, not Bool.false");
        assertThat(run.legend())
                .hasSize(2)
                .anyMatch(line -> line.contains("this predicate holds of the port's value"))
                .anyMatch(line -> line.startsWith("Bool.true and Bool.false are names that the model declares"));
    }

    @Test
    void valuesWithoutNamesAndOperationsAreExplainedInTheChartToo() {
        Analysis model = model(
                "var x: INT triggers { t: [i = x] } guarantee [o = add[x, x]]",
                "var v: INT triggers { t: [A.i = v] } guarantee [A.o = v]");
        Counterexample run = run(model);
        String value = run.rows().get(1).cells().get(0).text();

        assertThat(value).startsWith("INT#");
        assertThat(run.legend())
                .containsExactly(
                        value + " stands for some value of the sort INT, whose values have no names. The number after"
                                + " # only tells values apart. INT is the model's own sort, not the built-in int.",
                        "add may give any result that the axioms allow: the name of an operation says nothing.");
        assertThat(Charts.counterexample(model, run).text()).contains(value + " stands for some value");
    }

    @Test
    void numbersNeedNoLegend() {
        assertThat(run(model("guarantee [m > 0]", "guarantee [A.m > 1]")).legend())
                .isEmpty();
    }
}
