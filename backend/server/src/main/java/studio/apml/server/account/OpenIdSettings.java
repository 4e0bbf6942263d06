package studio.apml.server.account;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import studio.apml.server.StartupFailure;

/**
 * @param name what the sign-in button calls the provider
 * @param invitedOnly whether someone whom the provider knows still needs an invitation
 */
@Component
record OpenIdSettings(
        @Value("${apml.oidc.issuer:}") String issuer,
        @Value("${apml.oidc.client-id:}") String clientId,
        @Value("${apml.oidc.client-secret:}") String clientSecret,
        @Value("${apml.oidc.name:single sign-on}") String name,
        @Value("${apml.oidc.invited-only:false}") boolean invitedOnly) {

    OpenIdSettings {
        if (issuer.isBlank() != clientId.isBlank()) {
            throw new StartupFailure("OpenID Connect needs both APML_OIDC_ISSUER and APML_OIDC_CLIENT_ID.");
        }
    }

    boolean configured() {
        return !issuer.isBlank();
    }

    @Override
    public String toString() {
        return "OpenID Connect at " + issuer;
    }
}
