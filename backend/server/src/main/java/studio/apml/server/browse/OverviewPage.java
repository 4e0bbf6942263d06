package studio.apml.server.browse;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import studio.apml.core.Analysis;
import studio.apml.core.model.Component;
import studio.apml.server.account.Role;
import studio.apml.server.architecture.Renderings;
import studio.apml.server.architecture.Tally;
import studio.apml.server.contract.Contracts;

@Controller
class OverviewPage {
    private static final int MOST_ROWS = 500;
    private static final int MOST_COMPONENTS_DRAWN = 150;
    private static final int FINDINGS_UNFOLDED = 5;

    record Part(String name, int inputs, int outputs, List<Promise> contracts) {}

    record Promise(String id, String name, boolean faulty, int proofs) {}

    private final RevisionPages pages;
    private final Renderings renderings;

    OverviewPage(RevisionPages pages, Renderings renderings) {
        this.pages = pages;
        this.renderings = renderings;
    }

    @GetMapping("/architectures/{id}")
    String overview(
            @PathVariable UUID id, @RequestParam @Nullable Integer revision, @RequestAttribute Role role, Model model) {
        RevisionPages.Opened page = pages.open(id, revision, role, model);
        Analysis analysis = page.analysis();
        List<Component> components = analysis.architecture().components();
        List<GoalLine> goals = analysis.outcomes().stream()
                .limit(MOST_ROWS)
                .map(outcome -> GoalLine.of(outcome, page.contracts(), page.findings()))
                .toList();
        List<Part> parts = components.stream()
                .limit(MOST_ROWS)
                .map(component -> part(component, page.contracts()))
                .toList();
        List<Finding> errorsFirst =
                page.findings().stream().sorted(Finding.ERRORS_FIRST).toList();
        int unfolded = Math.min(FINDINGS_UNFOLDED, errorsFirst.size());
        model.addAttribute("tally", Tally.of(analysis))
                .addAttribute("goals", goals)
                .addAttribute(
                        "diagram",
                        components.size() > MOST_COMPONENTS_DRAWN
                                ? null
                                : renderings.diagram(analysis).text())
                .addAttribute("findings", errorsFirst.subList(0, unfolded))
                .addAttribute("moreFindings", errorsFirst.subList(unfolded, errorsFirst.size()))
                .addAttribute("components", parts)
                .addAttribute("componentCount", components.size())
                .addAttribute(
                        "connectionCount", analysis.architecture().connections().size());
        return "browse/overview";
    }

    private static Part part(Component component, Contracts all) {
        List<Promise> promises = component.contracts().stream()
                .map(contract -> new Promise(
                        contract.id(),
                        contract.name(),
                        contract.faulty(),
                        all.neededBy(contract).size()))
                .toList();
        return new Part(
                component.name(), component.inputs().size(), component.outputs().size(), promises);
    }
}
