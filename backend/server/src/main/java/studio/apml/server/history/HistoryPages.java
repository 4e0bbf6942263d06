package studio.apml.server.history;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Revision;
import studio.apml.server.web.Forms;
import studio.apml.server.web.Paged;

@Controller
@RequestMapping("/architectures/{id}")
class HistoryPages {
    private static final int REVISIONS_PER_PAGE = 30;
    private static final int MOST_ROWS = 4000;
    private static final int MOST_DECLARATIONS = 300;

    private final Architectures architectures;
    private final HistoryApi api;

    HistoryPages(Architectures architectures, HistoryApi api) {
        this.architectures = architectures;
        this.api = api;
    }

    @GetMapping("/history")
    ModelAndView history(@PathVariable UUID id, @RequestParam(defaultValue = "1") int page) {
        return new ModelAndView("history/history")
                .addObject("architecture", architectures.get(id))
                .addObject("list", Paged.of(architectures.history(id, Paged.request(page, REVISIONS_PER_PAGE))));
    }

    @GetMapping("/compare")
    ModelAndView compare(
            @PathVariable UUID id, @RequestParam @Nullable Integer from, @RequestParam @Nullable Integer to) {
        Comparison comparison = api.compare(id, from, to);
        Revision before = architectures.revision(id, comparison.from());
        Revision after = architectures.revision(id, comparison.to());
        List<TextDifference.Row> rows = new TextDifference(before.source(), after.source()).rows();
        return new ModelAndView("history/compare")
                .addObject("architecture", architectures.get(id))
                .addObject("comparison", comparison)
                .addObject("after", after)
                .addObject(
                        "declarations",
                        comparison.declarations().stream()
                                .limit(MOST_DECLARATIONS)
                                .toList())
                .addObject("rows", rows.stream().limit(MOST_ROWS).toList())
                .addObject(
                        "cut",
                        rows.size() > MOST_ROWS || comparison.declarations().size() > MOST_DECLARATIONS);
    }

    @PostMapping("/history/{number}/restore")
    ModelAndView restore(@PathVariable UUID id, @PathVariable int number, @RequestParam String newest, Caller caller) {
        return Forms.attempt(
                () -> api.restore(id, number, newest, caller),
                "/architectures/" + id + "/history",
                () -> history(id, 1));
    }
}
