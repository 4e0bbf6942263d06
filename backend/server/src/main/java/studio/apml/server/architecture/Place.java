package studio.apml.server.architecture;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;
import studio.apml.server.web.Forms;
import studio.apml.server.web.PathPrefix;

/** The addresses of one revision. Pages of the newest carry no number, so that a bookmark follows the work. */
public record Place(UUID id, int revision, boolean newest) {
    public static Place of(Architecture architecture, int revision) {
        return new Place(architecture.id(), revision, revision == architecture.head());
    }

    public static Place newest(Revision revision) {
        return new Place(revision.architectureId(), revision.number(), true);
    }

    public String overview() {
        return page("");
    }

    public String contract(String name) {
        return page("/contracts/" + encode(name));
    }

    /** For a link inside a picture, which no template sees and so must bring the path prefix itself. */
    public String contractFromPicture(String name) {
        return PathPrefix.current() + contract(name);
    }

    /** @param id a type with parts, or empty for the pattern */
    public String layer(String id) {
        return id.isEmpty() ? overview() : page("/layers/" + encode(id));
    }

    /** @param subject a contract, or another declaration as a comment names it */
    public String review(String subject) {
        return page("/review/" + encode(subject));
    }

    public String diagram(String layer) {
        return api("/diagram.svg") + (layer.isEmpty() ? "" : "&layer=" + encode(layer));
    }

    public String line(int number) {
        return page("/source") + "#L" + number;
    }

    /** Where a form is sent. It says the revision in a field. */
    public String form(String path) {
        return "/architectures/" + id + path;
    }

    /** Always with the number: a download is what was on screen. */
    public String api(String path) {
        return "/api/v1/architectures/" + id + path + "?revision=" + revision;
    }

    public String chart(String contract) {
        return api("/contracts/" + encode(contract) + "/chart.svg");
    }

    public String editor(String contract) {
        return form("/edit#/proof/" + encode(contract));
    }

    /** To a contract's page, or with an empty name to the overview. */
    public ModelAndView redirect(String contract) {
        return Forms.seeOther(contract.isEmpty() ? overview() : contract(contract));
    }

    private String page(String path) {
        return form(path) + (newest ? "" : "?revision=" + revision);
    }

    private static String encode(String segment) {
        return UriUtils.encode(segment, StandardCharsets.UTF_8);
    }
}
