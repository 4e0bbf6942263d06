package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider on loopback, which vouches for whomever a test names. */
final class LocalProvider implements AutoCloseable {
    static final String CLIENT = "studio";

    private final HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RSAKey key = new RSAKeyGenerator(2048).keyID("rsa").generate();
    private final ECKey curveKey =
            new ECKeyGenerator(Curve.P_256).keyID("curve").generate();
    private volatile String idToken;
    private volatile JWSAlgorithm algorithm = JWSAlgorithm.RS256;

    LocalProvider() throws IOException, JOSEException {
        serve(
                "/.well-known/openid-configuration",
                () -> Map.of(
                        "issuer", issuer(),
                        "authorization_endpoint", issuer() + "/authorize",
                        "token_endpoint", issuer() + "/token",
                        "jwks_uri", issuer() + "/keys",
                        "subject_types_supported", List.of("public"),
                        "response_types_supported", List.of("code"),
                        "id_token_signing_alg_values_supported", List.of("RS256", "ES256")));
        serve("/keys", () -> new JWKSet(List.of(key, curveKey)).toJSONObject());
        serve("/token", () -> Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken));
        http.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    void signWith(JWSAlgorithm next) {
        algorithm = next;
    }

    /** Answers the request that a browser was sent here with, and returns the path that it is sent back to. */
    String vouch(String request, String subject, String username, String audience) throws JOSEException {
        assertThat(request).startsWith(issuer() + "/authorize?");
        Map<String, String> query = UriComponentsBuilder.fromUriString(request)
                .build()
                .getQueryParams()
                .toSingleValueMap();
        JWK signing = JWSAlgorithm.Family.EC.contains(algorithm) ? curveKey : key;
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(algorithm).keyID(signing.getKeyID()).build(),
                new JWTClaimsSet.Builder()
                        .issuer(issuer())
                        .audience(audience)
                        .subject(subject)
                        .issueTime(Date.from(Instant.now()))
                        .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                        .claim("nonce", query.get("nonce"))
                        .claim("preferred_username", username)
                        .build());
        token.sign(new DefaultJWSSignerFactory().createJWSSigner(signing, algorithm));
        idToken = token.serialize();
        return URI.create(URLDecoder.decode(query.get("redirect_uri"), StandardCharsets.UTF_8))
                        .getPath() + "?code=granted&state=" + query.get("state");
    }

    private void serve(String path, Supplier<Object> answer) {
        http.createContext(path, exchange -> {
            byte[] body = JsonMapper.shared().writeValueAsBytes(answer.get());
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
