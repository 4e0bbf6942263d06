package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class AddressTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.0.0.0,   '',             http://localhost:8080
            127.0.0.2, '',             http://127.0.0.2:8080
            0.0.0.0,   127.0.0.1:9000, http://localhost:9000
            0.0.0.0,   9000,           http://localhost:9000
            0.0.0.0,   0.0.0.0:80,     http://localhost:80
            0.0.0.0,   127.0.0.3:9000, http://127.0.0.3:9000
            0.0.0.0,   [::1]:9000,     http://[::1]:9000
            0.0.0.0,   127.0.0.1:,     http://localhost:8080
            """)
    void aPrintedLinkLeadsToWhereTheServerIsPublished(String host, String published, String url) {
        MockEnvironment settings =
                new MockEnvironment().withProperty("server.address", host).withProperty("apml.published-at", published);

        assertThat(Address.urlIn(settings)).isEqualTo(url);
    }
}
