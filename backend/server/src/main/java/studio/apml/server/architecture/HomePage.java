package studio.apml.server.architecture;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import studio.apml.server.account.Caller;
import studio.apml.server.web.Paged;

@Controller
class HomePage {
    private static final int PAGE_SIZE = 25;

    private final Architectures architectures;
    private final Examples examples;

    HomePage(Architectures architectures, Examples examples) {
        this.examples = examples;
        this.architectures = architectures;
    }

    @GetMapping("/")
    String home(
            Caller caller,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        model.addAttribute("list", Paged.of(architectures.list(caller, q, Paged.request(page, PAGE_SIZE))));
        model.addAttribute("q", q);
        model.addAttribute("examples", examples.all());
        return "architecture/home";
    }
}
