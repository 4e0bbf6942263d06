package studio.apml.server.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Bounds the memory that request bodies take. One that is too large is refused before it is read, and large ones
 * take turns, as many at once as the heap has room for. Ordinary requests never wait here.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class LargeBodies extends OncePerRequestFilter {
    private static final long LARGE = 1 << 20;

    /** Room for the largest model with JSON's escapes. */
    private static final long LARGEST = 2L * Uploads.MAX_BYTES;

    private static final long HEAP_PER_TURN = 512L << 20;

    private final Semaphore turns =
            new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_TURN), true);

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Metered metered = new Metered(request);
        try {
            try {
                metered.admit(request.getContentLengthLong());
            } catch (Refusal refusal) {
                response.sendError(refusal.getStatusCode().value(), refusal.sentence());
                return;
            }
            chain.doFilter(metered, response);
        } finally {
            if (metered.hasTurn) {
                turns.release();
            }
        }
    }

    /** A chunked body declares no length, so it is measured as it is read. */
    private final class Metered extends HttpServletRequestWrapper {
        private boolean hasTurn;
        private long read;

        Metered(HttpServletRequest request) {
            super(request);
        }

        void admit(long bytes) {
            // An import holds a whole history, and has a limit of its own.
            if (bytes > LARGEST && !getRequestURI().endsWith("/import")) {
                throw Uploads.tooLarge();
            }
            if (bytes > LARGE && !hasTurn) {
                try {
                    hasTurn = turns.tryAcquire(1, TimeUnit.MINUTES);
                } catch (InterruptedException stopping) {
                    Thread.currentThread().interrupt();
                }
                if (!hasTurn) {
                    throw new Refusal(
                            HttpStatus.SERVICE_UNAVAILABLE,
                            "busy",
                            "The server is busy with other large models. Try again in a moment.");
                }
            }
        }

        @Override
        public ServletInputStream getInputStream() throws IOException {
            ServletInputStream body = super.getInputStream();
            return new ServletInputStream() {
                @Override
                public int read() throws IOException {
                    admit(++read);
                    return body.read();
                }

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = body.read(buffer, offset, length);
                    read += Math.max(0, count);
                    admit(read);
                    return count;
                }

                @Override
                public boolean isFinished() {
                    return body.isFinished();
                }

                @Override
                public boolean isReady() {
                    return body.isReady();
                }

                @Override
                public void setReadListener(ReadListener listener) {
                    body.setReadListener(listener);
                }
            };
        }
    }
}
