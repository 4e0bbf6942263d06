package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.jwk.OctetSequenceKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtException;

class IdTokensTest {
    private static final String CLIENT = "studio";
    private static final String ISSUER = "http://localhost/issuer";

    private static Keys provider;
    private static Keys stranger;
    private static HttpServer http;

    private record Keys(JWK rsa, JWK p256, JWK p384, KeyPair ed25519, KeyPair ed448, String secret) {
        static Keys fresh() throws Exception {
            return new Keys(
                    new RSAKeyGenerator(2048).generate(),
                    new ECKeyGenerator(Curve.P_256).keyID("ES256").generate(),
                    new ECKeyGenerator(Curve.P_384).keyID("ES384").generate(),
                    KeyPairGenerator.getInstance("Ed25519").generateKeyPair(),
                    KeyPairGenerator.getInstance("Ed448").generateKeyPair(),
                    UUID.randomUUID().toString().repeat(2));
        }

        JWKSet published() {
            return new JWKSet(List.of(rsa, p256, p384, octets(Curve.Ed25519, ed25519), octets(Curve.Ed448, ed448)));
        }

        private static JWK octets(Curve curve, KeyPair pair) {
            byte[] encoded = pair.getPublic().getEncoded();
            return new OctetKeyPair.Builder(curve, Base64URL.encode(Arrays.copyOfRange(encoded, 12, encoded.length)))
                    .build();
        }

        String sign(String algorithm, JWTClaimsSet claims) throws Exception {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.parse(algorithm))
                            .keyID(algorithm.startsWith("ES") ? algorithm : null)
                            .build(),
                    claims);
            if (algorithm.startsWith("Ed")) {
                Signature signature = Signature.getInstance("EdDSA");
                signature.initSign((algorithm.equals("Ed448") ? ed448 : ed25519).getPrivate());
                signature.update(token.getSigningInput());
                return new String(token.getSigningInput(), StandardCharsets.US_ASCII) + "."
                        + Base64URL.encode(signature.sign());
            }
            JWK key =
                    switch (algorithm) {
                        case "ES256" -> p256;
                        case "ES384" -> p384;
                        case "HS256", "HS512" ->
                            new OctetSequenceKey.Builder(secret.getBytes(StandardCharsets.UTF_8)).build();
                        default -> rsa;
                    };
            token.sign(new DefaultJWSSignerFactory().createJWSSigner(key, JWSAlgorithm.parse(algorithm)));
            return token.serialize();
        }
    }

    @BeforeAll
    static void publishKeys() throws Exception {
        provider = Keys.fresh();
        stranger = Keys.fresh();
        byte[] body = provider.published().toString().getBytes(StandardCharsets.UTF_8);
        http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        http.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        http.start();
    }

    @AfterAll
    static void stop() {
        http.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"RS256", "RS512", "PS256", "ES256", "ES384", "EdDSA", "Ed25519", "Ed448", "HS256", "HS512"})
    void aListedAlgorithmPassesWithTheRightKeyAndClaimsOnly(String algorithm) throws Exception {
        JwtDecoder decoder = listing(provider.secret(), "RS384", algorithm);
        String good = provider.sign(algorithm, claims().build());

        assertThat(decoder.decode(good).getSubject()).isEqualTo("someone");

        assertRefused(listing(provider.secret(), "RS384"), good);
        assertRefused(decoder, stranger.sign(algorithm, claims().build()));
        assertRefused(
                decoder, provider.sign(algorithm, claims().audience("another").build()));
        assertRefused(
                decoder,
                provider.sign(algorithm, claims().issuer(ISSUER + "/another").build()));
        assertRefused(
                decoder,
                provider.sign(algorithm, claims().expirationTime(in(-300)).build()));
    }

    @Test
    void anUnsignedTokenNeverPasses() {
        assertRefused(listing(provider.secret(), "none", "RS256"), new PlainJWT(claims().build()).serialize());
        assertRefused(listing(provider.secret(), "RS256"), "no token");
    }

    @Test
    void aClientWithoutASecretTakesNoMac() throws Exception {
        String token = provider.sign("HS256", claims().build());

        assertThatThrownBy(() -> listing("", "HS256").decode(token)).hasMessageContaining("client secret");
    }

    @Test
    void aProviderThatListsNothingUsesRs256() throws Exception {
        assertThat(listing("").decode(provider.sign("RS256", claims().build())).getSubject())
                .isEqualTo("someone");
        assertRefused(listing(""), provider.sign("ES256", claims().build()));
    }

    private static void assertRefused(JwtDecoder decoder, String token) {
        assertThatThrownBy(() -> decoder.decode(token)).isInstanceOf(JwtException.class);
    }

    private static JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(ISSUER)
                .audience(CLIENT)
                .subject("someone")
                .issueTime(in(-600))
                .expirationTime(in(600));
    }

    private static Date in(int seconds) {
        return Date.from(Instant.now().plusSeconds(seconds));
    }

    private static JwtDecoder listing(String secret, String... algorithms) {
        String address = "http://127.0.0.1:" + http.getAddress().getPort();
        return new IdTokens()
                .createDecoder(ClientRegistration.withRegistrationId("oidc")
                        .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                        .clientId(CLIENT)
                        .clientSecret(secret)
                        .issuerUri(ISSUER)
                        .redirectUri(address)
                        .authorizationUri(address)
                        .tokenUri(address)
                        .jwkSetUri(address)
                        .providerConfigurationMetadata(
                                Map.of("id_token_signing_alg_values_supported", List.of(algorithms)))
                        .build());
    }
}
