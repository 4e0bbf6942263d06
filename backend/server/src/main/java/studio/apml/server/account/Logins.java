package studio.apml.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.stereotype.Component;

/**
 * Starts and ends a browser's login. The session holds only the username, so a change to the
 * account takes effect at once, and sessions stay readable across upgrades.
 */
@Component
class Logins {
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[A-Za-z0-9._~!$&'()*+,;=:@/?%#-]*");

    private final HttpSessionSecurityContextRepository sessions = new HttpSessionSecurityContextRepository();
    private final CsrfTokenRepository csrfTokens;

    Logins(CsrfTokenRepository csrfTokens) {
        this.csrfTokens = csrfTokens;
    }

    static SecurityContext contextOf(String username) {
        return new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(username, null, List.of()));
    }

    /** Where to go after signing in: the page asked for if it is ours, else home. */
    static String destination(@Nullable String next) {
        return next != null && LOCAL_PATH.matcher(next).matches() ? next : "/";
    }

    /** Nothing that was known before the login, session id or CSRF token, is valid after it. */
    void start(String username, HttpServletRequest request, HttpServletResponse response) {
        end(request, response);
        SecurityContext context = contextOf(username);
        SecurityContextHolder.setContext(context);
        sessions.saveContext(context, request, response);
        csrfTokens.saveToken(csrfTokens.generateToken(request), request, response);
    }

    void end(HttpServletRequest request, HttpServletResponse response) {
        new SecurityContextLogoutHandler().logout(request, response, null);
    }
}
