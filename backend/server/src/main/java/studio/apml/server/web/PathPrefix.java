package studio.apml.server.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import studio.apml.server.StartupFailure;

/**
 * Lets all other code believe that the server is at the root, while a proxy offers it under a path such as /apml. The
 * prefix is taken off each request, unless the proxy has done so, and put on redirects, cookies and, by
 * {@link PrefixedLinks}, the links of pages. It is the path of the public URL, or else the servlet context's.
 */
@Component
@Order(PathPrefix.ORDER)
public class PathPrefix extends OncePerRequestFilter {
    static final int ORDER = Ordered.HIGHEST_PRECEDENCE + 5;
    static final String ATTRIBUTE = "pathPrefix";

    private static final Pattern PATH = Pattern.compile("(?:/[\\w~-][\\w.~-]*)*");
    private static final Pattern PUBLIC_URL = Pattern.compile("(?:https?://[^/?#\\s]+(" + PATH + ")/*)?");

    private final String configured;

    PathPrefix(@Value("${apml.public-url:}") String publicUrl) {
        Matcher url = PUBLIC_URL.matcher(publicUrl.strip());
        if (!url.matches()) {
            throw new StartupFailure("APML_PUBLIC_URL must look like https://host or https://host/path,"
                    + " with only letters, digits and - _ . ~ in the path.");
        }
        configured = Objects.toString(url.group(1), "");
    }

    /** That of the request which this thread serves; empty at the root. */
    public static String current() {
        return Objects.toString(
                RequestContextHolder.currentRequestAttributes()
                        .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST),
                "");
    }

    static String of(HttpServletRequest request) {
        return Objects.toString(request.getAttribute(ATTRIBUTE), "");
    }

    /** Leaves alone an address that is relative, or that names a host. */
    static String addTo(String address, String prefix) {
        return address.startsWith("/") && !address.startsWith("//") ? prefix + address : address;
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String prefix = configured.isEmpty() ? request.getContextPath() : configured;
        if (prefix.isEmpty() || !PATH.matcher(prefix).matches()) {
            chain.doFilter(request, response);
            return;
        }
        request.setAttribute(ATTRIBUTE, prefix);
        chain.doFilter(new Unprefixed(request, prefix), new Prefixed(response, prefix));
    }

    /** Remembers nothing, because a forward changes the paths beneath it. */
    private static final class Unprefixed extends HttpServletRequestWrapper {
        private final String prefix;

        Unprefixed(HttpServletRequest request, String prefix) {
            super(request);
            this.prefix = prefix;
        }

        private String strip(String path) {
            String start = super.getContextPath().isEmpty() ? prefix : super.getContextPath();
            if (path.equals(start)) {
                return "/";
            }
            return path.startsWith(start + "/") ? path.substring(start.length()) : path;
        }

        @Override
        public String getContextPath() {
            return "";
        }

        @Override
        public String getRequestURI() {
            return strip(super.getRequestURI());
        }

        @Override
        public String getServletPath() {
            return super.getContextPath().isEmpty() ? strip(super.getServletPath()) : super.getServletPath();
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            Object value = super.getAttribute(name);
            return name.equals(RequestDispatcher.ERROR_REQUEST_URI) && value instanceof String path
                    ? strip(path)
                    : value;
        }
    }

    private static final class Prefixed extends HttpServletResponseWrapper {
        private final String prefix;

        Prefixed(HttpServletResponse response, String prefix) {
            super(response);
            this.prefix = prefix;
        }

        private String adjusted(String header, String value) {
            if (HttpHeaders.LOCATION.equalsIgnoreCase(header)) {
                return addTo(value, prefix);
            }
            return HttpHeaders.SET_COOKIE.equalsIgnoreCase(header)
                    ? value.replaceFirst("; Path=/(?=;|$)", "; Path=" + prefix)
                    : value;
        }

        @Override
        public void setHeader(String name, String value) {
            super.setHeader(name, adjusted(name, value));
        }

        @Override
        public void addHeader(String name, String value) {
            super.addHeader(name, adjusted(name, value));
        }

        @Override
        public void addCookie(Cookie cookie) {
            cookie.setPath(prefix);
            super.addCookie(cookie);
        }
    }
}
