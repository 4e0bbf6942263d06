package studio.apml.server.web;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.ModelAndView;

/** Answers every failure: with RFC 9457 problem details, or with the error page where a browser asked for a page. */
@Hidden
@Controller
@ControllerAdvice
class Problems implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    @ExceptionHandler
    @Nullable
    Object thrown(Exception failure, HttpServletRequest request) {
        if (failure instanceof AsyncRequestNotUsableException) {
            return null; // The client has gone.
        }
        ErrorResponse problem = Failures.explain(failure).orElseGet(() -> {
            LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
            return Failures.ourFault();
        });
        return answer(problem, request.getRequestURI(), request);
    }

    /** The servlet container forwards here what fails outside a controller. */
    @RequestMapping("/error")
    Object forwarded(HttpServletRequest request) {
        String path = Objects.toString(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), "/error");
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure) {
            ErrorResponse known = Failures.explain(failure).orElse(null);
            if (known != null) {
                return answer(known, path, request);
            }
        }
        HttpStatus status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatus.valueOf(code)
                : HttpStatus.NOT_FOUND;
        Refusal refusal =
                switch (status.value()) {
                    case 404 -> Failures.nothingHere();
                    case 413 -> Uploads.tooLarge();
                    case 500 -> Failures.ourFault();
                    default -> {
                        String message = Objects.toString(request.getAttribute(RequestDispatcher.ERROR_MESSAGE), "");
                        yield new Refusal(
                                status, code(status), message.isBlank() ? status.getReasonPhrase() + "." : message);
                    }
                };
        return answer(refusal, path, request);
    }

    private static Object answer(ErrorResponse response, String path, HttpServletRequest request) {
        ProblemDetail problem = response.getBody();
        HttpStatus status = HttpStatus.valueOf(problem.getStatus());
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("type", "about:blank");
        members.put("title", status.getReasonPhrase());
        members.put("status", status.value());
        members.put("detail", Objects.toString(problem.getDetail(), status.getReasonPhrase()));
        members.put("instance", PathPrefix.of(request) + path);
        members.put("code", code(status));
        if (problem.getProperties() != null) {
            members.putAll(problem.getProperties());
        }
        if (!path.startsWith("/api/")
                && Objects.toString(request.getHeader(HttpHeaders.ACCEPT), "").contains("text/html")) {
            return new ModelAndView("error", Map.of("problem", members), status);
        }
        return ResponseEntity.status(status)
                .headers(response.getHeaders())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(members);
    }

    private static String code(HttpStatus status) {
        return status.getReasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
