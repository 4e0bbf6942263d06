package studio.apml.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.server.Client;
import studio.apml.server.ServerTest;

class CompressedTagsTest extends ServerTest {
    @ParameterizedTest
    @ValueSource(strings = {"\"1-gzip\"", "\"1-br\"", "W/\"1-zstd\"", "\"1--gzip\"", "1-gzip", "\"7-br\", \"1-br\""})
    void aMarkedTagSavesOnItsRevisionAndOnNoLaterOne(String tag) {
        String source = admin.create("Pattern P {}") + "/source";
        Client saving = admin.with("If-Match", tag);

        saving.text("PUT", source, "Pattern Q {}").expect(200);

        assertThat(saving.text("PUT", source, "Pattern R {}")
                        .expect(412)
                        .json()
                        .path("revision")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aMarkedTagKeepsAnAssetCached() {
        String tag = admin.get("/assets/mark.svg").expect(200).header("ETag");

        admin.with("If-None-Match", tag.replaceFirst("\"$", "-gzip\""))
                .get("/assets/mark.svg")
                .expect(304);
    }
}
