package studio.apml.server.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * A proxy that compresses an answer may mark its entity tag, as Apache makes "1-gzip" of "1", and leaves the mark on
 * when the client sends the tag back. This takes it off, or no save would match and no asset would stay cached.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
class CompressedTags extends OncePerRequestFilter {
    private static final Pattern MARK = Pattern.compile("(?:--?|;)(?:gzip|deflate|br|zstd)(?=[\",]|$)");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(new Unmarked(request), response);
    }

    private static final class Unmarked extends HttpServletRequestWrapper {
        Unmarked(HttpServletRequest request) {
            super(request);
        }

        private static boolean holdsTags(String header) {
            return HttpHeaders.IF_MATCH.equalsIgnoreCase(header) || HttpHeaders.IF_NONE_MATCH.equalsIgnoreCase(header);
        }

        private static String unmarked(String tags) {
            return MARK.matcher(tags).replaceAll("");
        }

        @Override
        public @Nullable String getHeader(String name) {
            String value = super.getHeader(name);
            return value != null && holdsTags(name) ? unmarked(value) : value;
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            Enumeration<String> values = super.getHeaders(name);
            return holdsTags(name)
                    ? Collections.enumeration(Collections.list(values).stream()
                            .map(Unmarked::unmarked)
                            .toList())
                    : values;
        }
    }
}
