package studio.apml.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.ServerTest;
import studio.apml.server.review.Project;
import tools.jackson.databind.node.ObjectNode;

class WholeNumbersTest extends ServerTest {
    @Test
    void aFractionIsRefusedWithItsPlaceAndNothingIsStored() {
        Project project = Project.start(admin);
        Client editor = project.editor().client().with("If-Match", "*");
        String address = project.api() + "/model/contracts/stops";
        ObjectNode contract = (ObjectNode) editor.get(address).expect(200).json();

        assertThat(editor.json("PUT", address, contract.put("duration", 4.5))
                        .expect(400)
                        .text())
                .contains("$.duration");
        assertThat(editor.json(
                                "POST",
                                project.api() + "/threads",
                                Map.of("contract", "stops", "text", "?", "revision", 1.5))
                        .expect(400)
                        .text())
                .contains("$.revision");
        assertThat(project.source()).isEqualTo(Project.BRAKE);

        editor.json("PUT", address, contract.put("duration", 4.0)).expect(200);
        assertThat(project.source()).contains("duration 4");
    }

    @Test
    void theEditorsRoutesRefuseOneToo() {
        admin.json("POST", "/editor/complete", Map.of("source", "Pattern P {}", "offset", 1))
                .expect(200);

        assertThat(admin.json("POST", "/editor/complete", Map.of("source", "Pattern P {}", "offset", 1.5))
                        .expect(400)
                        .text())
                .contains("$.offset");
    }
}
