package studio.apml.server.web;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.core.JacksonException;

/** Puts what a library throws into our words. What is not known here is a fault of ours. */
final class Failures {
    private Failures() {}

    static Optional<ErrorResponse> explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return Optional.of(refusal);
            }
            if (cause instanceof TransactionException || (cause instanceof SQLException sql && isConnectionLost(sql))) {
                return Optional.of(databaseAway());
            }
            if (cause instanceof SQLException sql && "22021".equals(sql.getSQLState())) {
                return Optional.of(Refusal.badRequest("not-text", "The request holds a NUL character; remove it."));
            }
        }
        if (failure instanceof NoResourceFoundException || failure instanceof NoHandlerFoundException) {
            return Optional.of(nothingHere());
        }
        if (failure instanceof MaxUploadSizeExceededException) {
            return Optional.of(Uploads.tooLarge());
        }
        if (failure instanceof MultipartException) {
            return Optional.of(Refusal.badRequest("bad-upload", "The upload did not arrive whole; send it again."));
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return Optional.of(
                    mismatch.getName().equals("id")
                            ? nothingHere()
                            : Refusal.badRequest(
                                    "bad-parameter",
                                    "\"" + mismatch.getValue() + "\" is no valid value for " + mismatch.getName()
                                            + "."));
        }
        if (failure instanceof HttpMediaTypeNotSupportedException wrong) {
            String types = wrong.getSupportedMediaTypes().stream()
                    .filter(MediaType::isConcrete)
                    .map(MediaType::toString)
                    .distinct()
                    .collect(Collectors.joining(" or "));
            return Optional.of(new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "unsupported-media-type",
                    "The header Content-Type must be " + (types.isEmpty() ? "application/json" : types) + "."));
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Optional.of(
                    failure.getCause() instanceof JacksonException json
                            ? Uploads.badJson(json)
                            : Refusal.badRequest("bad-json", "The request needs a JSON body."));
        }
        return failure instanceof ErrorResponse response ? Optional.of(response) : Optional.empty();
    }

    static Refusal nothingHere() {
        return Refusal.notFound("There is nothing at this address, or you have no access to it.");
    }

    static Refusal ourFault() {
        return new Refusal(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "internal-error",
                "Something went wrong in APML Studio. The server's log has the details.");
    }

    private static boolean isConnectionLost(SQLException failure) {
        String state = Objects.toString(failure.getSQLState(), "");
        return failure instanceof SQLTransientConnectionException
                || state.startsWith("08")
                || state.startsWith("57P")
                || "Connection is closed".equals(failure.getMessage());
    }

    /** A commit whose answer is lost may have happened, so this promises nothing either way. */
    private static Refusal databaseAway() {
        Refusal refusal = new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE,
                "database-unavailable",
                "The database does not answer. Everything that was confirmed as saved is safe;"
                        + " this request is not confirmed, so try it again in a moment.");
        refusal.getHeaders().set("Retry-After", "3");
        return refusal;
    }
}
