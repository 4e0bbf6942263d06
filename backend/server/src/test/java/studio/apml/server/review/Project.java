package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;
import tools.jackson.databind.JsonNode;

/** A model that an owner shares with an editor and a reviewer, and the moves that they make on it. */
public record Project(String api, Person owner, Person editor, Person reviewer) {
    /** {@code stops} rests on the lemma, on both components and on the axiom {@code urgent}; nothing rests on Lamp. */
    public static final String BRAKE = """
            Pattern Brake {
              DTSpec {
                DT D (
                  Sort Signal, Mode = Run | Stop, Colour = Red | Green
                  Predicate danger: Signal, alarm: Signal
                  DTA { var s: Signal urgent: danger[s] ==> alarm[s] }
                )
              }
              CTypes {
                CType Sensor {
                  InputPorts { InputPort track (Type: D.Signal) }
                  OutputPorts { OutputPort seen (Type: D.Signal) }
                  Contracts { Contract watch { triggers { t: danger[track] } guarantee danger[seen] duration 1 } }
                },
                CType Unit {
                  InputPorts { InputPort order (Type: D.Signal) }
                  OutputPorts { OutputPort mode (Type: D.Mode), OutputPort force (Type: int) }
                  Contracts {
                    Contract halt { triggers { t: alarm[order] } guarantee [mode = Stop] /\\ [force > 5] duration 2 }
                  }
                },
                CType Lamp {
                  OutputPorts { OutputPort colour (Type: D.Colour) }
                  Contracts { Contract glow { guarantee [colour = Red] duration 1 } }
                }
              }
              Connections { line: (Unit.order, Sensor.seen) }
              Contracts {
                Lemma noticed {
                  triggers { t: danger[Sensor.track] } guarantee danger[Sensor.seen] duration 1
                  proof { n: at 1 have danger[Sensor.seen] from [t] using Sensor.watch }
                },
                Contract stops {
                  triggers { t: danger[Sensor.track] } guarantee [Unit.mode = Stop] duration 3
                  proof {
                    s1: at 1 have danger[Sensor.seen] from [t] using noticed,
                    s2: at 3 have [Unit.mode = Stop] from [s1 with [line]] using Unit.halt
                  }
                }
              }
            }
            """;

    private static List<Person> people;

    public static Project start(Client admin) {
        return start(admin, BRAKE);
    }

    /** The three accounts are made once, since each costs two slow hashes. */
    public static Project start(Client admin, String model) {
        if (people == null) {
            people = Stream.of("owner", "editor", "reviewer")
                    .map(new Team(admin)::join)
                    .toList();
        }
        Project project =
                new Project(people.get(0).client().create(model), people.get(0), people.get(1), people.get(2));
        project.owner.share(project.api, project.editor, "editor");
        project.owner.share(project.api, project.reviewer, "reviewer");
        return project;
    }

    public String page() {
        return api.replace("/api/v1", "");
    }

    public String source() {
        return owner.client().get(api + "/source").expect(200).text();
    }

    public int newest() {
        return owner.client()
                .get(api + "/revisions")
                .expect(200)
                .json()
                .at("/items/0/number")
                .asInt();
    }

    /** Saves a revision in which each first text of a pair is replaced by the second. */
    public void edit(Person author, String... pairs) {
        String source = source();
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(source).contains(pairs[i]);
            source = source.replace(pairs[i], pairs[i + 1]);
        }
        author.client()
                .with("If-Match", "*")
                .text("PUT", api + "/source", source)
                .expect(200);
    }

    public Reply decide(Person who, int revision, boolean approved, String note) {
        return who.client()
                .json(
                        "POST",
                        api + "/reviews/stops/decisions",
                        Map.of("revision", revision, "approved", approved, "note", note));
    }

    public Reply approve(Person who) {
        return decide(who, newest(), true, "");
    }

    public JsonNode review() {
        return owner.client().get(api + "/reviews/stops").expect(200).json();
    }

    public String state() {
        return review().path("state").asString();
    }

    /** Returns the thread's address. */
    public String comment(Person who, String contract, String step, String text) {
        return api + "/threads/"
                + who.client()
                        .json("POST", api + "/threads", Map.of("contract", contract, "step", step, "text", text))
                        .expect(201)
                        .json()
                        .path("id");
    }

    /** The reasons of this project's items. */
    public List<String> inbox(Person who) {
        return who.client()
                .get("/api/v1/inbox")
                .expect(200)
                .json()
                .valueStream()
                .filter(item -> api.endsWith(item.path("architecture").asString()))
                .map(item -> item.path("reason").asString())
                .toList();
    }
}
