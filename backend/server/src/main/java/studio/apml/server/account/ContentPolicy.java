package studio.apml.server.account;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives every response a content security policy, and templates its nonce as {@code cspNonce}. */
final class ContentPolicy extends OncePerRequestFilter {
    private static final String PAGE = "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-%s'; "
            + "img-src 'self' data: blob:; font-src 'self'; connect-src 'self'; "
            + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** A picture opened on its own may style itself. It can run nothing and load nothing. */
    private static final String PICTURE =
            "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String nonce = Secrets.fresh();
        request.setAttribute("cspNonce", nonce);
        response.setHeader("Content-Security-Policy", isPicture(request) ? PICTURE : PAGE.formatted(nonce));
        chain.doFilter(request, response);
    }

    private static boolean isPicture(HttpServletRequest request) {
        // A page may end so too: that of a component's contract called svg.
        String path = request.getRequestURI();
        return path.endsWith(".svg") && (path.startsWith("/api/") || path.startsWith("/assets/"));
    }
}
