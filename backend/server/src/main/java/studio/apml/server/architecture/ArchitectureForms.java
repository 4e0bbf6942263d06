package studio.apml.server.architecture;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;
import studio.apml.server.web.Forms;
import studio.apml.server.web.Refusal;

/** Adding, uploading, renaming and deleting in a browser. */
@Controller
class ArchitectureForms {
    private static final String NEW = "architecture/new";

    private final Architectures architectures;
    private final Examples examples;

    ArchitectureForms(Architectures architectures, Examples examples) {
        this.architectures = architectures;
        this.examples = examples;
    }

    @GetMapping("/new")
    String blankForm() {
        return NEW;
    }

    @PostMapping("/architectures")
    ModelAndView add(
            Caller caller,
            @RequestParam @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String text,
            @RequestParam(defaultValue = "") String name)
            throws IOException {
        // A browser sends a part without a name when no file was chosen.
        byte[] upload =
                file == null || Objects.toString(file.getOriginalFilename(), "").isEmpty() ? null : file.getBytes();
        return Forms.attempt(
                () -> opened(architectures.create(name, chosen(upload, text), caller)),
                () -> new ModelAndView(NEW, Map.of("text", text, "name", name)));
    }

    private static String chosen(byte @Nullable [] upload, String pasted) {
        if (upload != null && !pasted.isBlank()) {
            throw Refusal.badRequest("two-models", "Choose a file or paste a text, but not both.");
        }
        // A form sends every line break as CRLF, whatever was pasted.
        String source = upload == null ? pasted.replace("\r\n", "\n") : Sources.decode(upload);
        if (source.isBlank()) {
            throw Refusal.badRequest(
                    "no-model", upload == null ? "Choose a file, or paste a model's text." : "That file is empty.");
        }
        return source;
    }

    @PostMapping("/examples/{example}")
    ModelAndView copyExample(Caller caller, @PathVariable String example) {
        Examples.Example chosen = examples.get(example);
        return opened(architectures.create(chosen.title(), chosen.source(), caller));
    }

    @PostMapping("/architectures/{id}/source")
    ModelAndView upload(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam int revision,
            @RequestParam MultipartFile file,
            @RequestParam(defaultValue = "") String message)
            throws IOException {
        return opened(architectures.save(id, chosen(file.getBytes(), ""), revision, caller.username(), message));
    }

    @PostMapping("/architectures/{id}/rename")
    ModelAndView rename(@PathVariable UUID id, @RequestParam String name) {
        architectures.rename(id, name);
        return Forms.seeOther("/architectures/" + id);
    }

    @PostMapping("/architectures/{id}/delete")
    ModelAndView delete(@PathVariable UUID id, @RequestParam(defaultValue = "false") boolean sure) {
        if (!sure) {
            throw Refusal.badRequest("not-confirmed", "Tick the box to confirm that you want to delete it.");
        }
        architectures.delete(id);
        return Forms.seeOther("/");
    }

    private static ModelAndView opened(Revision revision) {
        return Place.newest(revision).redirect("");
    }
}
