package studio.apml.server.account;

import com.nimbusds.jwt.JWTParser;
import java.text.ParseException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.jose.jws.JwsAlgorithm;
import org.springframework.security.oauth2.jose.jws.MacAlgorithm;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;

/** Checks an ID token with whichever algorithm it names, if the provider lists that. An unsigned one never passes. */
@Component
class IdTokens implements JwtDecoderFactory<ClientRegistration> {
    /** By algorithm, since a server has one provider. Each remembers the provider's keys. */
    private final Map<String, JwtDecoder> decoders = new ConcurrentHashMap<>();

    @Override
    public JwtDecoder createDecoder(ClientRegistration provider) {
        return token -> {
            String algorithm = algorithmOf(token);
            Collection<?> listed = listedBy(provider);
            if (!listed.contains(algorithm)) {
                throw new BadJwtException("The ID token's algorithm is not one that the provider lists: " + listed);
            }
            return decoders.computeIfAbsent(algorithm, name -> decoder(provider, name))
                    .decode(token);
        };
    }

    private static String algorithmOf(String token) {
        try {
            return JWTParser.parse(token).getHeader().getAlgorithm().getName();
        } catch (ParseException malformed) {
            throw new BadJwtException("The ID token is malformed.", malformed);
        }
    }

    private static Collection<?> listedBy(ClientRegistration provider) {
        Object listed =
                provider.getProviderDetails().getConfigurationMetadata().get("id_token_signing_alg_values_supported");
        return listed instanceof Collection<?> names && !names.isEmpty() ? names : List.of("RS256");
    }

    private static JwtDecoder decoder(ClientRegistration provider, String name) {
        if (EdwardsSignatures.ALGORITHMS.contains(name)) {
            NimbusJwtDecoder decoder = new NimbusJwtDecoder(new EdwardsSignatures(provider));
            decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(new OidcIdTokenValidator(provider)));
            decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
            return decoder;
        }
        // A MAC is keyed with the client's secret, and never with a published key.
        JwsAlgorithm algorithm = name.startsWith("HS") ? MacAlgorithm.from(name) : SignatureAlgorithm.from(name);
        if (algorithm == null) {
            throw new BadJwtException("An ID token with the algorithm " + name + " is not accepted.");
        }
        OidcIdTokenDecoderFactory factory = new OidcIdTokenDecoderFactory();
        factory.setJwsAlgorithmResolver(registration -> algorithm);
        return factory.createDecoder(provider);
    }
}
