package studio.apml.server.web;

import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;

/** How a page answers a form. */
public final class Forms {
    private Forms() {}

    /**
     * Runs the action. If it is refused, shows the page again with the reason as {@code refusal}; the
     * template puts back what was typed from the request's parameters.
     */
    public static ModelAndView attempt(Supplier<ModelAndView> action, Supplier<ModelAndView> page) {
        try {
            return action.get();
        } catch (Refusal refused) {
            ModelAndView again = page.get();
            again.setStatus(refused.getStatusCode());
            return again.addObject("refusal", refused.sentence());
        }
    }

    /** Runs the action and goes on to a path, or else shows the page again with the reason. */
    public static ModelAndView attempt(Runnable action, String path, Supplier<ModelAndView> page) {
        return attempt(
                () -> {
                    action.run();
                    return seeOther(path);
                },
                page);
    }

    public static ModelAndView seeOther(String path) {
        return new ModelAndView((model, request, response) -> {
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(HttpHeaders.LOCATION, path);
        });
    }
}
