package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;

class FirstStartTest extends ServerTest {
    @Autowired
    private FirstStart firstStart;

    @Autowired
    private AccountLinks links;

    @Autowired
    private TransactionTemplate transaction;

    /** The shared database has an administrator. Within a transaction that is rolled back, it has none. */
    @Test
    void withoutAnAdministratorEachStartPrintsALinkAndTheFirstToBeUsedMakesOne() {
        assertThat(printed()).isEmpty();
        transaction.executeWithoutResult(status -> {
            status.setRollbackOnly();
            sql.sql("update account set admin = false").update();
            String earlier = printed();
            String later = printed();
            assertThat(later).contains("http://localhost:" + port + "/join/");

            assertThat(links.redeem(secretIn(earlier), "first", null, Team.PASSWORD)
                            .admin())
                    .isTrue();

            assertThat(printed()).isEmpty();
            assertThatThrownBy(() -> links.redeem(secretIn(later), "second", null, Team.PASSWORD))
                    .hasMessageContaining("410");
        });
    }

    private String printed() {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        firstStart.printLinks(new PrintStream(console, true, StandardCharsets.UTF_8));
        return console.toString(StandardCharsets.UTF_8);
    }

    private static String secretIn(String printed) {
        return printed.substring(printed.lastIndexOf('/') + 1).strip();
    }
}
