package studio.apml.server.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.core.syntax.Name;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Place;
import studio.apml.server.architecture.Revision;
import studio.apml.server.web.Forms;

/** The editor's page, and the two ways to begin in it. */
@Controller
class EditorPages {
    private final Architectures architectures;

    EditorPages(Architectures architectures) {
        this.architectures = architectures;
    }

    @GetMapping("/architectures/{id}/edit")
    String editor(@PathVariable UUID id, Model model) {
        model.addAttribute("architecture", architectures.get(id));
        return "editor/editor";
    }

    @PostMapping("/editor/blank")
    ModelAndView blank(@RequestParam(defaultValue = "") String name, Caller caller) {
        String title = name.isBlank() ? "Untitled" : name;
        return toEditor(architectures.create(title, "Pattern " + patternName(title) + " {\n}\n", caller), "");
    }

    @PostMapping("/editor/guide")
    ModelAndView guide(Caller caller) throws IOException {
        String source = new ClassPathResource("editor/first-proof.pmodel").getContentAsString(StandardCharsets.UTF_8);
        return toEditor(architectures.create("My first proof", source, caller), "?guide");
    }

    private static ModelAndView toEditor(Revision revision, String query) {
        return Forms.seeOther(Place.newest(revision).form("/edit" + query));
    }

    /** "Level crossing" gives LevelCrossing. */
    private static String patternName(String title) {
        StringBuilder name = new StringBuilder();
        for (String word : title.split("[^\\p{L}\\p{Nd}]+", -1)) {
            if (!word.isEmpty()) {
                name.appendCodePoint(Character.toUpperCase(word.codePointAt(0)))
                        .append(word, word.offsetByCodePoints(0, 1), word.length());
            }
        }
        return Name.isLegal(name.toString()) ? name.toString() : "Model";
    }
}
