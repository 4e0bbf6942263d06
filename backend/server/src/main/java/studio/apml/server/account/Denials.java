package studio.apml.server.account;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.authorization.AuthorizationDeniedException;
import studio.apml.server.account.Access.Denied;
import studio.apml.server.web.Refusal;

/** Answers a request that a filter turns away, in the form that a controller's refusal has. */
final class Denials {
    private static final Denied STALE_FORM = new Denied(
            HttpStatus.FORBIDDEN,
            "The request lacks this browser's CSRF token. Go back, copy what you typed, reload the page and try again.");

    private Denials() {}

    /** Answers for {@link Access} and for the CSRF filter, the two that refuse by exception. */
    static void answer(HttpServletRequest request, HttpServletResponse response, Exception cause)
            throws IOException, ServletException {
        Denied denied = reason(request, cause);
        if (denied.status() == HttpStatus.UNAUTHORIZED && wantsPage(request)) {
            response.sendRedirect("/login" + nextParameter(request));
        } else {
            send(request, response, denied.refusal());
        }
    }

    static void send(HttpServletRequest request, HttpServletResponse response, Refusal refusal)
            throws IOException, ServletException {
        if (refusal.getStatusCode() == HttpStatus.UNAUTHORIZED) {
            // A browser would prompt, and then keep sending the password. Some tools send one only when asked.
            if (!isBrowser(request)) {
                response.addHeader(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"APML Studio\", charset=\"UTF-8\"");
            }
            response.addHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"APML Studio\"");
        }
        request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, refusal);
        request.setAttribute(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI());
        request.getRequestDispatcher("/error").forward(request, response);
        request.removeAttribute(RequestDispatcher.ERROR_EXCEPTION);
    }

    private static Denied reason(HttpServletRequest request, Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof AuthorizationDeniedException refused
                    && refused.getAuthorizationResult() instanceof Denied denied) {
                return denied;
            }
        }
        return request.getAttribute(Caller.ATTRIBUTE) == null && !wantsPage(request) ? Access.SIGN_IN : STALE_FORM;
    }

    /** Browsers send no Sec-Fetch-Site over plain HTTP. PowerShell calls itself Mozilla too, but names no language. */
    private static boolean isBrowser(HttpServletRequest request) {
        return request.getHeader("Sec-Fetch-Site") != null
                || (Objects.toString(request.getHeader(HttpHeaders.USER_AGENT), "")
                                .startsWith("Mozilla/")
                        && request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null);
    }

    private static boolean wantsPage(HttpServletRequest request) {
        String accept = request.getHeader(HttpHeaders.ACCEPT);
        return accept != null
                && accept.contains(MediaType.TEXT_HTML_VALUE)
                && !request.getRequestURI().startsWith("/api/");
    }

    private static String nextParameter(HttpServletRequest request) {
        String query = request.getQueryString();
        String target = request.getRequestURI() + (query == null ? "" : "?" + query);
        return !request.getMethod().equals("GET") || target.equals("/")
                ? ""
                : "?next=" + URLEncoder.encode(target, StandardCharsets.UTF_8);
    }
}
