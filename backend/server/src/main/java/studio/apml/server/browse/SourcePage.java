package studio.apml.server.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import studio.apml.server.account.Role;

/** The text with line numbers, and each diagnostic under its line. */
@Controller
class SourcePage {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int MOST_LINES = 20_000;

    record Line(int number, String text, @Nullable String severity, List<Finding> findings) {}

    private final RevisionPages pages;

    SourcePage(RevisionPages pages) {
        this.pages = pages;
    }

    @GetMapping("/architectures/{id}/source")
    String source(
            @PathVariable UUID id, @RequestParam @Nullable Integer revision, @RequestAttribute Role role, Model model) {
        RevisionPages.Opened page = pages.open(id, revision, role, model);
        Map<Integer, List<Finding>> findings = page.findings().stream().collect(Collectors.groupingBy(Finding::line));
        String text = page.analysis().text();
        List<Line> lines = new ArrayList<>();
        text.substring(0, Math.min(text.length(), MOST_CHARACTERS))
                .lines()
                .limit(MOST_LINES)
                .forEach(line -> {
                    List<Finding> here = findings.getOrDefault(lines.size() + 1, List.of());
                    boolean error =
                            here.stream().anyMatch(one -> one.diagnostic().isError());
                    lines.add(new Line(
                            lines.size() + 1, line, here.isEmpty() ? null : error ? "error" : "warning", here));
                });
        model.addAttribute("lines", lines)
                .addAttribute("cut", text.length() > MOST_CHARACTERS || lines.size() == MOST_LINES);
        return "browse/source";
    }
}
