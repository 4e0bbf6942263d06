package studio.apml.server.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;

class SavingTest extends ServerTest {
    @Autowired
    Architectures architectures;

    @Test
    void aSaveAddsARevisionAndKeepsTheOldOne() {
        String source = admin.create("Pattern First { }") + "/source";
        String tag = admin.get(source).header("ETag");

        Reply saved = admin.with("If-Match", tag).text("PUT", source + "?message=Größer", "Pattern Zweite { } // ä");

        assertThat(saved.expect(200).header("ETag")).isNotEqualTo(tag);
        assertThat(saved.json().at("/message").asString()).isEqualTo("Größer");
        assertThat(admin.get(source).text()).isEqualTo("Pattern Zweite { } // ä");
        assertThat(admin.get(source + "?revision=1").text()).isEqualTo("Pattern First { }");
    }

    @Test
    void aSaveNeedsTheNewestTag() {
        String source = admin.create("Pattern P { }") + "/source";
        admin.with("If-Match", "\"1\"").text("PUT", source, "Pattern Q { }").expect(200);

        admin.text("PUT", source, "Pattern R { }").expect(428);
        admin.with("If-Match", "\"other\"").text("PUT", source, "Pattern R { }").expect(412);
        Reply stale = admin.with("If-Match", "\"1\"").text("PUT", source, "Pattern R { }");

        assertThat(stale.expect(412).header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(stale.json().at("/code").asString()).isEqualTo("stale-revision");
        assertThat(stale.json().at("/revision").asInt()).isEqualTo(2);
        assertThat(admin.get(source).text()).isEqualTo("Pattern Q { }");
    }

    @Test
    void ofSimultaneousSavesExactlyOneWins() {
        String source = admin.create("Pattern P { }") + "/source";
        Executor threads = task -> new Thread(task).start();

        List<CompletableFuture<Reply>> saves = IntStream.range(0, 8)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> admin.with("If-Match", "\"1\"").text("PUT", source, "Pattern P" + n + " { }"), threads))
                .toList();

        List<Integer> statuses =
                saves.stream().map(save -> save.join().status()).toList();
        assertThat(statuses).containsOnly(200, 412).containsOnlyOnce(200);
        assertThat(admin.get(source).text()).isEqualTo("Pattern P" + statuses.indexOf(200) + " { }");
    }

    @Test
    void theDatabaseRefusesToRewriteARevision() {
        String address = admin.create("Pattern P { }");
        UUID id = UUID.fromString(address.substring(address.lastIndexOf('/') + 1));

        assertThatThrownBy(() -> sql.sql("update revision set source = '' where architecture_id = ?")
                        .param(id)
                        .update())
                .hasMessageContaining("a revision cannot be changed");
        assertThat(architectures.revision(id, 1).source()).isEqualTo("Pattern P { }");
    }

    @Test
    void theHomePageListsWhatWasStored() {
        admin.text("POST", "/api/v1/architectures?name=%3Cb%3EListed", "Pattern P { }")
                .expect(201);

        assertThat(admin.page("/?q=listed").expect(200).text()).contains("&lt;b&gt;Listed");
        assertThat(admin.page("/nowhere").expect(404).text()).contains("There is nothing at this address");
    }
}
