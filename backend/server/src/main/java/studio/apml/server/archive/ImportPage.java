package studio.apml.server.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;
import studio.apml.server.web.Forms;

@Controller
class ImportPage {
    private final ArchiveApi api;

    ImportPage(ArchiveApi api) {
        this.api = api;
    }

    @GetMapping("/import")
    ModelAndView page() {
        return new ModelAndView("archive/import");
    }

    @PostMapping("/import")
    ModelAndView upload(@RequestParam MultipartFile archive, Caller caller) {
        return Forms.attempt(
                () -> {
                    try (InputStream body = archive.getInputStream()) {
                        return Forms.seeOther("/architectures/" + api.receive(body, caller));
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                this::page);
    }
}
