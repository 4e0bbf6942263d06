package studio.apml.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.server.Jobs.awaitState;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import studio.apml.server.Client;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.verification.StandInIsabelle;
import tools.jackson.databind.json.JsonMapper;

/**
 * Uses the application as a team would, and keeps the database for {@link UpgradeTest}. It runs only when named, once
 * for each release that adds a migration; docs/server.md has the command.
 */
class StoreRelease extends ServerTest {
    @Autowired
    StandInIsabelle isabelle;

    @Test
    void store() {
        String release = System.getProperty("stored.release", "");
        Path file = Path.of("src/test/resources/stored", release + ".json");
        assertThat(release).as("-Dstored.release").isNotEmpty();
        assertThat(file).as("a release's database is never rewritten").doesNotExist();
        isabelle.play(StandInIsabelle.ACCEPTS);
        Team team = new Team(admin);
        Team.Person owner = team.join("owner");
        Team.Person reviewer = team.join("reviewer");
        Client writes = owner.client();

        String architecture = writes.create("Pattern Türen { }");
        writes.with("If-Match", "*")
                .text("PUT", architecture + "/source?message=Relay", Models.RELAY)
                .expect(200);
        owner.share(architecture, reviewer, "reviewer");
        writes.json(
                "POST",
                architecture + "/review-requests",
                Map.of("reviewer", reviewer.username(), "contracts", List.of("relayed", "early")));
        reviewer.client()
                .json("POST", architecture + "/threads", Map.of("contract", "early", "step", "e2", "text", "Too soon?"))
                .expect(201);
        reviewer.client()
                .json("POST", architecture + "/reviews/relayed/decisions", Map.of("revision", 2, "approved", true));
        String verification = writes.post(architecture + "/verifications").header("Location");
        String search = writes.json("POST", architecture + "/searches", Map.of("contract", "pending"))
                .header("Location");
        awaitState(writes, verification, "done");
        awaitState(writes, search, "done");

        Map<String, String> keys = new TreeMap<>(Map.of(
                "architecture",
                architecture,
                "verification",
                verification,
                "search",
                search,
                "owner",
                owner.username(),
                "password",
                Team.PASSWORD,
                "reviewerToken",
                reviewer.client().headers().get("Authorization"),
                "link",
                Team.secretOf(writes.json("POST", architecture + "/links", Map.of("label", "assessor")))));
        JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValue(file, StoredDatabase.read(sql, keys));
    }
}
