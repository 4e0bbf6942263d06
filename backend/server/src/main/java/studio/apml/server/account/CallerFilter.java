package studio.apml.server.account;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import studio.apml.server.web.Refusal;

/**
 * Finds the {@link Caller}. A request with credentials of its own is judged by them alone and never
 * by its cookies, which is why it needs no CSRF token.
 */
final class CallerFilter extends OncePerRequestFilter {
    private static final String BASIC = "Basic ";
    private static final String BEARER = "Bearer ";

    private final Accounts accounts;
    private final PasswordCheck passwords;
    private final ApiTokens tokens;

    CallerFilter(Accounts accounts, PasswordCheck passwords, ApiTokens tokens) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
    }

    static boolean bringsCredentials(HttpServletRequest request) {
        return usesToken(request) || credentials(request, BASIC).isPresent();
    }

    static boolean usesToken(HttpServletRequest request) {
        return credentials(request, BEARER).isPresent();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/assets/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            identify(request).ifPresent(account -> {
                request.setAttribute(Caller.ATTRIBUTE, account.asCaller());
                SecurityContextHolder.setContext(Logins.contextOf(account.username()));
            });
        } catch (Refusal refused) {
            Denials.send(request, response, refused);
            return;
        }
        chain.doFilter(request, response);
    }

    private Optional<Account> identify(HttpServletRequest request) {
        if (!bringsCredentials(request)) {
            return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
                    .flatMap(login -> accounts.find(login.getName()))
                    .filter(account -> !account.disabled());
        }
        return credentials(request, BEARER)
                .map(tokens::holderOf)
                .or(() -> credentials(request, BASIC).map(encoded -> basic(encoded, request)));
    }

    private Account basic(String encoded, HttpServletRequest request) {
        // A browser that has learned a Basic password repeats it on requests that other sites start.
        String site = request.getHeader("Sec-Fetch-Site");
        if ("cross-site".equals(site) || "same-site".equals(site)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "cross-site",
                    "HTTP Basic is not accepted from another site. Use an API token.");
        }
        String pair;
        try {
            pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notBase64) {
            pair = "";
        }
        int colon = pair.indexOf(':');
        if (colon < 0) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    "bad-credentials",
                    "HTTP Basic needs username:password, encoded in Base64.");
        }
        return passwords.check(pair.substring(0, colon), pair.substring(colon + 1), request.getRemoteAddr());
    }

    private static Optional<String> credentials(HttpServletRequest request, String scheme) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, scheme, 0, scheme.length()))
                .map(header -> header.substring(scheme.length()).strip());
    }
}
