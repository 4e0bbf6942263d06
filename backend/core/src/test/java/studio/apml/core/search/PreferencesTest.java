package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;

/** Where several answers are right, the search gives the one that is of most use. */
class PreferencesTest {
    private static final String MODEL = """
            Pattern Heater {
              DTSpec { DT D ( Record Reading { volts: real, celsius: real } ) }
              CTypes {
                CType Watch {
                  InputPorts { InputPort i (Type: Reading) }
                  OutputPorts { OutputPort o (Type: bool) }
                  Contracts { Contract c { triggers { t: i.volts > 4.2 or i.celsius >= 60 } guarantee o duration 1 } }
                },
                CType Unit {
                  InputPorts { InputPort i (Type: Reading) }
                  OutputPorts { OutputPort o (Type: bool) }
                  Components { w: Watch }
                  Connections { a: (w.i, i), b: (o, w.o) }
                  Contracts {
                    Contract hopeful { triggers { t: i.volts >= 4.2 } guarantee o duration 1 },
                    Contract sure {
                      triggers { t: i.volts > 4.2 }
                      guarantee o
                      duration 1
                      proof {
                        s1: at 1 have w.o from [t with [a]] using w.c,
                        s2: at 1 have o from [s1 with [b]] using logic
                      }
                    }
                  }
                }
              }
              Components { u: Unit }
              Contracts {
                Contract high { triggers { t: u.i.volts = 5 } guarantee u.o duration 1 },
                Contract edge { triggers { t: u.i.volts = 4.2 } guarantee u.o duration 1 }
              }
            }
            """;

    private static Finding find(String goal) {
        return Search.prove(Analysis.of(MODEL), goal, Watch.standard());
    }

    @Test
    void aProofRestsOnAnUnprovedContractOnlyIfItMust() {
        assertThat(((Finding.Proved) find("high")).analysis().text()).contains("using u.sure");
        assertThat(((Finding.Proved) find("edge")).analysis().text()).contains("using u.hopeful");
    }

    @Test
    void aFieldThatDoesNotMatterIsZeroInACounterexample() {
        assertThat(((Finding.Refuted) find("Unit.hopeful")).counterexample().toString())
                .contains("Reading(4.2, 0)");
    }
}
