package studio.apml.server.web;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** Ends a request with a sentence for the user: problem details for a tool, the error page for a browser. */
public final class Refusal extends ErrorResponseException {
    private static final long serialVersionUID = 1L;

    /** The code is stable, for tools to branch on. The sentence says what is wrong and what to do. */
    public Refusal(HttpStatus status, String code, String sentence) {
        super(status, ProblemDetail.forStatusAndDetail(status, sentence), null);
        getBody().setProperty("code", code);
    }

    public static Refusal notFound(String sentence) {
        return new Refusal(HttpStatus.NOT_FOUND, "not-found", sentence);
    }

    public static Refusal badRequest(String code, String sentence) {
        return new Refusal(HttpStatus.BAD_REQUEST, code, sentence);
    }

    /** Adds a member to the problem details. */
    public Refusal with(String member, Object value) {
        getBody().setProperty(member, value);
        return this;
    }

    public String sentence() {
        return String.valueOf(getBody().getDetail());
    }
}
