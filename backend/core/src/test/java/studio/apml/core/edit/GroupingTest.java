package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.Analysis;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;

class GroupingTest {
    private static final String LINE = """
            Pattern Line {
              InputPorts { InputPort feed (Type: int) }
              OutputPorts { OutputPort result (Type: int) }
              CTypes {
                CType Stage {
                  InputPorts { InputPort i (Type: int) }
                  OutputPorts { OutputPort o (Type: int) }
                  Contracts { Contract add { var v: int triggers { t: i = v } guarantee o = v + 1 duration 1 } }
                }
              }
              Components { a: Stage, b: Stage, c: Stage }
              Connections { enter: (a.i, feed), ab: (b.i, a.o), bc: (c.i, b.o), leave: (result, c.o) }
              Contracts {
                Contract three {
                  var x: int
                  triggers { t: feed = x }
                  guarantee result = x + 3
                  duration 3
                  proof {
                    s1: at 1 have a.o = x + 1 from [t with [enter]] using a.add, // the first
                    s2: at 2 have b.o = x + 2 from [s1 with [ab]] using b.add,
                    s3: at 3 have c.o = x + 3 from [s2 with [bc]] using c.add,
                    s4: at 3 have result = x + 3 from [s3 with [leave]] using logic
                  }
                }
              }
            }
            """;

    private static final String REDUNDANT = """
            Pattern Redundant {
              InputPorts { InputPort feed (Type: int) }
              OutputPorts { OutputPort result (Type: int) }
              CTypes {
                CType Source {
                  InputPorts { InputPort i (Type: int) }
                  OutputPorts { OutputPort o (Type: int) }
                  Contracts { Contract pass { var v: int triggers { t: i = v } guarantee o = v duration 1 } }
                },
                CType Fickle {
                  InputPorts { InputPort i (Type: int) }
                  OutputPorts { OutputPort o (Type: int) }
                  Contracts {
                    Either mood {
                      Contract same { var v: int triggers { t: i = v } guarantee o = v duration 1 },
                      Contract more { var v: int triggers { t: i = v } guarantee o = v + 1 duration 1 }
                    }
                  }
                }
              }
              Components { first: Source, fickle: Fickle, last: Source }
              Connections { enter: (first.i, feed), on: (fickle.i, first.o), off: (last.i, fickle.o), leave: (result, last.o) }
              Contracts {
                Contract grows {
                  var x: int
                  triggers { t: feed = x }
                  guarantee result >= x
                  duration 3
                  proof {
                    s1: at 1 have first.o = x from [t with [enter]] using first.pass,
                    cases fickle.mood {
                      case same {
                        s2: at 2 have fickle.o = x from [s1 with [on]] using fickle.same,
                        s3: at 3 have last.o = x from [s2 with [off]] using last.pass,
                        s4: at 3 have result >= x from [s3 with [leave]] using logic
                      },
                      case more {
                        s2: at 2 have fickle.o = x + 1 from [s1 with [on]] using fickle.more,
                        s3: at 3 have last.o = x + 1 from [s2 with [off]] using last.pass,
                        s4: at 3 have result >= x from [s3 with [leave]] using logic
                      }
                    }
                  }
                }
              }
            }
            """;

    private static Edit.Group group(String... components) {
        return new Edit.Group("", List.of(components), "Unit", "unit");
    }

    private static Architecture unit(Edited edited) {
        return edited.analysis().architecture().layer("Unit").orElseThrow();
    }

    private static List<String> rationales(Edited edited, String goal) {
        return edited.analysis().outcome(goal).orElseThrow().steps().stream()
                .map(checked -> checked.step().rationale().text())
                .toList();
    }

    /** Through the border of the new subsystem. */
    private static String sourceOf(String target, Analysis analysis) {
        Map<String, String> sources = new HashMap<>();
        for (Architecture layer : analysis.architecture().layers()) {
            Function<Port, String> id = port -> port.isOwn() && !layer.isRoot() ? "unit." + port : port.toString();
            layer.connections().forEach(one -> sources.put(id.apply(one.input()), id.apply(one.output())));
        }
        String source = target;
        while (sources.containsKey(source)) {
            source = sources.get(source);
        }
        return source;
    }

    @Test
    void stepsAmongTheMembersBecomeOneContractThatHidesTheirWires() {
        Edited edited = edit(LINE, group("a", "b")).allProved();

        assertThat(unit(edited).ports()).extracting(Port::name).containsExactly("i", "o");
        assertThat(edited.connections()).containsExactly("feed > unit.i", "unit.o > c.i", "c.o > result");
        assertThat(rationales(edited, "three")).containsExactly("unit.three", "c.add", "logic");
        assertThat(rationales(edited, "Unit.three")).containsExactly("a.add", "b.add", "logic");
        assertThat(edited.analysis().diagnostics()).isEmpty();
    }

    @Test
    void membersThatAreNotNeighboursPassTheirContractsOn() {
        Edited edited = edit(LINE, group("a", "c")).allProved();

        assertThat(unit(edited).ports()).extracting(Port::name).containsExactly("i", "c_i", "o", "c_o");
        assertThat(rationales(edited, "three")).containsExactly("unit.add", "b.add", "unit.c_add", "logic");
    }

    @Test
    void aWireThatAGoalNamesGetsAPort() {
        Edited edited = edit(LINE.replace("t: feed = x", "t: feed = x and b.i > 0"), group("a", "b"))
                .allProved();

        assertThat(edited.text()).contains("t: feed = x and unit.a_o > 0");
    }

    @Test
    void aSubsystemsOwnPartsCanBeGrouped() {
        Edited edited = edit(LINE, group("a", "b", "c"), new Edit.Group("Unit", List.of("b", "c"), "Tail", "tail"))
                .allProved();

        assertThat(unit(edited).components()).extracting(Component::name).containsExactly("a", "tail");
        assertThat(edited.analysis().outcomes()).extracting(Outcome::name).contains("Tail.three", "Unit.three");
    }

    @Test
    void aWrongStepStaysWrongAndTheOthersStayValid() {
        Edited edited = edit(LINE.replace("have b.o = x + 2", "have b.o = x + 2 and x > 5"), group("a", "b"));

        assertThat(edited.analysis().outcome("three").orElseThrow().steps())
                .extracting(checked -> checked.status().id())
                .containsExactly("valid", "faulty", "valid", "valid");
    }

    @Test
    void casesForAMembersAlternativesMoveInside() {
        Edited edited = edit(REDUNDANT, group("fickle", "last")).allProved();

        assertThat(rationales(edited, "grows")).containsExactly("first.pass", "unit.grows", "logic");
    }

    @Test
    void casesThatNeedAnOutsiderAreRefused() {
        assertThat(refusal(REDUNDANT, group("first", "fickle"))).contains("fickle.mood", "leave fickle out");
    }

    @Test
    void refusesNamesThatAreTakenAndModelsWithUnknownNames() {
        assertThat(refusal(LINE, new Edit.Group("", List.of("a"), "Stage", "unit")))
                .contains("already a type");
        assertThat(refusal(LINE, new Edit.Group("", List.of("a"), "Unit", "b"))).contains("already a component");
        assertThat(refusal(LINE, group("z"))).contains("no component named z");
        assertThat(refusal(LINE.replace("using c.add", "using c.ad"), group("a")))
                .contains("line 22");
    }

    /** These have all three notations for connections, lemmas, intervals, meanwhile and splits. */
    @ParameterizedTest
    @ValueSource(strings = {"crossing", "paper-dialect", "on-ports"})
    void anyNeighboursInTheTextCanBeGroupedUnlessAlternativesForbidIt(String sample) {
        String text = Samples.text(sample);
        Analysis before = Analysis.of(text);
        List<String> names =
                before.architecture().components().stream().map(Component::name).toList();
        List<Edit.Group> groups = IntStream.range(0, names.size())
                .boxed()
                .flatMap(from -> IntStream.rangeClosed(from + 1, names.size())
                        .mapToObj(to -> new Edit.Group("", names.subList(from, to), "Unit", "unit")))
                .toList();
        int made = 0;
        for (Edit.Group group : groups) {
            if (Edits.apply(before, group) instanceof Edits.Refused refused) {
                assertThat(refused.reason()).as("%s", group).contains("has cases for the alternatives");
                continue;
            }
            Analysis after = edit(text, group).analysis();
            made++;
            for (Connection old : before.architecture().connections()) {
                assertThat(sourceOf(old.input().toString(), after))
                        .isEqualTo(old.output().toString());
            }
            for (Outcome old : before.outcomes()) {
                assertThat(after.outcome(old.name()).orElseThrow().verdict()).isEqualTo(old.verdict());
            }
            assertThat(after.outcomes())
                    .filteredOn(outcome -> !outcome.layer().isRoot())
                    .allMatch(outcome -> outcome.verdict() == Verdict.PROVED);
        }
        assertThat(made).isPositive();
    }
}
