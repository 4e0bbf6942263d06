package studio.apml.server.account;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import studio.apml.server.web.Refusal;

/** Signing in through an OpenID Connect provider. It ends in the same login as a password does. */
@Component
class OpenIdLogin {
    private static final Logger LOG = LoggerFactory.getLogger(OpenIdLogin.class);
    private static final String REGISTRATION = "oidc";
    private static final String NEXT = "apml.oidc.next";
    private static final String INVITATION = "apml.oidc.invitation";

    private final OpenIdSettings settings;
    private final OpenIdAccounts accounts;
    private final Logins logins;
    private final PublicUrl publicUrl;

    /** Discovered at first use, so that the server starts while the provider is away. */
    private final SingletonSupplier<ClientRegistration> provider = SingletonSupplier.of(this::discover);

    OpenIdLogin(OpenIdSettings settings, OpenIdAccounts accounts, Logins logins, PublicUrl publicUrl) {
        this.settings = settings;
        this.accounts = accounts;
        this.logins = logins;
        this.publicUrl = publicUrl;
    }

    void addTo(HttpSecurity http) {
        if (!settings.configured()) {
            return;
        }
        http.oauth2Login(login -> login.loginPage("/login")
                .clientRegistrationRepository(id -> id.equals(REGISTRATION) ? registration() : null)
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                // The provider's word alone must not reach the session: arrived() decides.
                .securityContextRepository(new RequestAttributeSecurityContextRepository())
                .successHandler(this::arrived)
                .failureHandler(this::failed));
    }

    /** Returns the path that sends the browser to the provider. */
    String depart(HttpServletRequest request, @Nullable String next, @Nullable String invitation) {
        if (!settings.configured()) {
            throw Refusal.notFound("Single sign-on is not set up on this server. Use your password.");
        }
        try {
            provider.obtain();
        } catch (IllegalArgumentException | IllegalStateException e) {
            LOG.warn("Cannot use {}: {}", settings, e.getMessage());
            throw new Refusal(
                    HttpStatus.BAD_GATEWAY,
                    "provider-unavailable",
                    "The sign-in provider does not answer as expected. Try again, or tell an administrator.");
        }
        HttpSession session = request.getSession();
        session.setAttribute(NEXT, next);
        session.setAttribute(INVITATION, invitation);
        return "/oauth2/authorization/" + REGISTRATION;
    }

    private ClientRegistration registration() {
        return ClientRegistration.withClientRegistration(provider.obtain())
                .redirectUri(publicUrl.of("/login/oauth2/code/" + REGISTRATION))
                .build();
    }

    private ClientRegistration discover() {
        ClientRegistration.Builder registration = ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
                .registrationId(REGISTRATION)
                .clientId(settings.clientId())
                .clientSecret(settings.clientSecret())
                .scope("openid", "profile", "email");
        if (settings.clientSecret().isEmpty()) {
            registration.clientAuthenticationMethod(ClientAuthenticationMethod.NONE);
        }
        return registration.build();
    }

    private void arrived(HttpServletRequest request, HttpServletResponse response, Authentication vouched)
            throws IOException, ServletException {
        HttpSession session = request.getSession();
        String next = Logins.destination((String) session.getAttribute(NEXT));
        try {
            OidcUser user = (OidcUser) Objects.requireNonNull(vouched.getPrincipal());
            Account account = accounts.of(user, (String) session.getAttribute(INVITATION));
            logins.start(account.username(), request, response);
            response.sendRedirect(next);
        } catch (Refusal refused) {
            logins.end(request, response);
            Denials.send(request, response, refused);
        }
    }

    private void failed(HttpServletRequest request, HttpServletResponse response, Exception cause) throws IOException {
        LOG.warn("A sign-in through {} failed: {}", settings, cause.getMessage());
        response.sendRedirect("/login?refused");
    }
}
