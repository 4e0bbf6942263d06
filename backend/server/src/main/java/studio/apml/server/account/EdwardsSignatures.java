package studio.apml.server.account;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.KeyType;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.OctetKeyPair;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.net.MalformedURLException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.text.ParseException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jwt.JwtException;

/** Checks a token's EdDSA signature with the JDK. Spring has no EdDSA, and Nimbus needs another library for it. */
final class EdwardsSignatures extends DefaultJWTProcessor<SecurityContext> {
    static final Set<String> ALGORITHMS = Set.of("EdDSA", "Ed25519", "Ed448");

    /** What RFC 8410 puts before the bytes of a public key. */
    private static final Map<Curve, String> KEY_HEADERS =
            Map.of(Curve.Ed25519, "302a300506032b6570032100", Curve.Ed448, "3043300506032b6571033a00");

    private static final int WAIT_MILLIS = 15_000;

    private final JWKSource<SecurityContext> keys;

    EdwardsSignatures(ClientRegistration provider) {
        String address = Objects.toString(provider.getProviderDetails().getJwkSetUri(), "");
        try {
            keys = JWKSourceBuilder.create(
                            URI.create(address).toURL(), new DefaultResourceRetriever(WAIT_MILLIS, WAIT_MILLIS))
                    .refreshAheadCache(false)
                    .rateLimited(false)
                    .build();
        } catch (MalformedURLException | IllegalArgumentException unusable) {
            throw new JwtException("The provider names no address for its keys.", unusable);
        }
    }

    @Override
    public JWTClaimsSet process(SignedJWT token, @Nullable SecurityContext context)
            throws BadJOSEException, JOSEException {
        if (token.getHeader().getCriticalParams() != null) {
            throw new BadJOSEException("The token demands an extension that is not known here.");
        }
        JWKMatcher fitting = new JWKMatcher.Builder()
                .keyType(KeyType.OKP)
                .curves(KEY_HEADERS.keySet())
                .keyUses(KeyUse.SIGNATURE, null)
                .keyID(token.getHeader().getKeyID())
                .build();
        try {
            for (JWK key : keys.get(new JWKSelector(fitting), context)) {
                if (isSignedBy(token, key.toOctetKeyPair())) {
                    return token.getJWTClaimsSet();
                }
            }
        } catch (GeneralSecurityException | ParseException unreadable) {
            throw new BadJOSEException("The token or the provider's key is malformed.", unreadable);
        }
        throw new BadJOSEException("None of the provider's keys has signed the token.");
    }

    private static boolean isSignedBy(SignedJWT token, OctetKeyPair key) throws GeneralSecurityException {
        HexFormat hex = HexFormat.of();
        byte[] encoded = hex.parseHex(KEY_HEADERS.get(key.getCurve()) + hex.formatHex(key.getDecodedX()));
        Signature check = Signature.getInstance("EdDSA");
        check.initVerify(KeyFactory.getInstance("EdDSA").generatePublic(new X509EncodedKeySpec(encoded)));
        check.update(token.getSigningInput());
        try {
            return check.verify(token.getSignature().decode());
        } catch (SignatureException ofAnotherCurve) {
            return false;
        }
    }
}
