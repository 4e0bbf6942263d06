package studio.apml.server.browse;

import java.text.Normalizer;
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
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Typesetting;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Span;
import studio.apml.server.account.Role;
import studio.apml.server.architecture.Renderings;
import studio.apml.server.web.Refusal;

/** The page of the whole model, and that of each subsystem. */
@Controller
class OverviewPage {
    private static final int MOST_ROWS = 500;
    private static final int MOST_COMPONENTS_DRAWN = 150;
    private static final int FINDINGS_UNFOLDED = 5;

    /** The goals of one layer. */
    record GoalGroup(Architecture layer, List<GoalLine> goals) {}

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
        Architecture pattern = analysis.architecture();
        LayerTree tree = LayerTree.of(pattern);
        List<Finding> errorsFirst =
                page.findings().stream().sorted(Finding.ERRORS_FIRST).toList();
        int unfolded = Math.min(FINDINGS_UNFOLDED, errorsFirst.size());
        addLayers(pattern, tree.layers(), pattern.types(), page, model);
        model.addAttribute("tree", tree)
                .addAttribute("findings", errorsFirst.subList(0, unfolded))
                .addAttribute("moreFindings", errorsFirst.subList(unfolded, errorsFirst.size()))
                .addAttribute("data", new DataLines(Typesetting.PROSE));
        return "browse/overview";
    }

    @GetMapping("/architectures/{id}/layers/{name}")
    String subsystem(
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestParam @Nullable Integer revision,
            @RequestAttribute Role role,
            Model model) {
        RevisionPages.Opened page = pages.open(id, revision, role, model);
        Architecture pattern = page.analysis().architecture();
        Architecture layer = pattern.layer(Normalizer.normalize(name, Normalizer.Form.NFC))
                .orElseThrow(() -> Refusal.notFound("This revision has no subsystem named " + name + "."));
        List<Component> types = LayerTree.partsByType(layer).keySet().stream()
                .flatMap(type -> pattern.type(type).stream())
                .toList();
        Span span = pattern.type(layer.id()).orElseThrow().span();
        addLayers(layer, List.of(layer), types, page, model);
        model.addAttribute("uses", TypeLine.usesOf(layer.id(), pattern))
                .addAttribute("line", page.contracts().lines().line(span.start()))
                .addAttribute(
                        "findings",
                        page.findings().stream()
                                .filter(finding -> finding.isIn(span))
                                .sorted(Finding.ERRORS_FIRST)
                                .toList());
        return "browse/layer";
    }

    /** @param listed the layers whose goals and components the page has */
    private void addLayers(
            Architecture drawn,
            List<Architecture> listed,
            List<Component> types,
            RevisionPages.Opened page,
            Model model) {
        Analysis analysis = page.analysis();
        Map<Architecture, List<Outcome>> outcomes =
                analysis.outcomes().stream().collect(Collectors.groupingBy(Outcome::layer));
        List<GoalGroup> groups = new ArrayList<>();
        int room = MOST_ROWS;
        int leftOut = 0;
        for (Architecture layer : listed) {
            List<Outcome> all = outcomes.getOrDefault(layer, List.of());
            List<GoalLine> goals = all.stream()
                    .limit(room)
                    .map(outcome -> GoalLine.of(outcome, page.contracts(), page.findings()))
                    .toList();
            room -= goals.size();
            leftOut += all.size() - goals.size();
            if (!goals.isEmpty()) {
                groups.add(new GoalGroup(layer, goals));
            }
        }
        model.addAttribute("layer", drawn)
                .addAttribute(
                        "states", LayerState.all(analysis, page.contracts().isabelleResults()))
                .addAttribute("groups", groups)
                .addAttribute("goalsLeftOut", leftOut)
                .addAttribute(
                        "diagram",
                        drawn.components().size() > MOST_COMPONENTS_DRAWN
                                ? null
                                : renderings
                                        .diagram(analysis, drawn.id())
                                        .orElseThrow()
                                        .text())
                .addAttribute(
                        "subsystems",
                        LayerTree.partsByType(drawn).keySet().stream()
                                .filter(type -> drawn.layer(type).isPresent())
                                .toList())
                .addAttribute(
                        "types", TypeLine.of(types.stream().limit(MOST_ROWS).toList(), listed, page.contracts()))
                .addAttribute("typeCount", types.size());
    }
}
