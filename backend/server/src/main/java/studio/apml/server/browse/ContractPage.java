package studio.apml.server.browse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.meaning.Part;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.BasisBelow;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.server.account.Role;
import studio.apml.server.architecture.ContractRows;
import studio.apml.server.architecture.DeclaredContracts;
import studio.apml.server.architecture.Place;
import studio.apml.server.contract.Contracts;
import studio.apml.server.job.Job;
import studio.apml.server.search.SearchResult;
import studio.apml.server.search.Searches;

@Controller
class ContractPage {
    private static final int MOST_STEPS = 300;

    private final RevisionPages pages;
    private final ContractRows rows;
    private final Searches searches;

    ContractPage(RevisionPages pages, ContractRows rows, Searches searches) {
        this.pages = pages;
        this.rows = rows;
        this.searches = searches;
    }

    @GetMapping("/architectures/{id}/contracts/{name}")
    String contract(
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestParam @Nullable Integer revision,
            @RequestAttribute Role role,
            Model model) {
        RevisionPages.Opened page = pages.open(id, revision, role, model);
        Analysis analysis = page.analysis();
        Contracts all = page.contracts();
        Architecture pattern = analysis.architecture();
        Contract contract = DeclaredContracts.find(pattern, name)
                .orElseGet(() -> Contracts.named(analysis, name).declared());
        String type = contract.layer() != null ? contract.layer() : contract.component();
        Outcome outcome = all.outcome(contract).orElse(null);
        List<Diagnostic> doubts = outcome == null ? List.of() : analysis.doubtsAbout(outcome);
        List<Finding> findings = page.findings().stream()
                .filter(finding -> finding.isIn(contract.span()) || doubts.contains(finding.diagnostic()))
                .sorted(Finding.ERRORS_FIRST)
                .toList();
        int steps = outcome == null ? 0 : outcome.steps().size();
        model.addAttribute("contract", contract)
                .addAttribute("kind", kind(contract))
                .addAttribute("line", all.lines().line(contract.span().start()))
                .addAttribute("clauses", Clause.of(contract, Typesetting.PROSE))
                .addAttribute("neededBy", all.neededBy(contract))
                .addAttribute("uses", type == null ? List.of() : TypeLine.usesOf(type, pattern))
                .addAttribute("values", values(contract, pattern))
                .addAttribute("findings", findings)
                .addAttribute("doubts", doubts)
                .addAttribute(
                        "chart",
                        steps > MOST_STEPS || (outcome == null && !DeclaredContracts.isDrawnById(pattern, contract))
                                ? null
                                : Charts.of(analysis, contract.id(), page.place()::contractFromPicture)
                                        .orElseThrow()
                                        .text())
                .addAttribute("stepCount", steps)
                .addAttribute("steps", outcome == null ? List.of() : StepLine.of(outcome, all, findings, MOST_STEPS));
        if (outcome != null) {
            addStanding(outcome, page, model);
        }
        return "browse/contract";
    }

    private void addStanding(Outcome outcome, RevisionPages.Opened page, Model model) {
        BasisBelow below = BasisBelow.of(outcome, page.analysis());
        model.addAttribute("below", below)
                .addAttribute(
                        "goalsBelow",
                        below.goals().stream()
                                .map(goal -> GoalLine.of(goal, page.contracts(), page.findings()))
                                .toList());
        model.addAttribute("goal", GoalLine.of(outcome, page.contracts(), page.findings()))
                .addAttribute("basis", outcome.theorem().map(Theorem::basis).orElse(null));
        if (outcome.theorem().isEmpty()) {
            rows.lastProved(page.revision(), outcome.name())
                    .map(number -> new Place(page.revision().architectureId(), number, false))
                    .ifPresent(place -> model.addAttribute("lastProved", place));
            // Only an editor may follow a search. Everyone may read what it found.
            Optional<Job> search = searches.latest(page.revision(), outcome.name())
                    .filter(job -> job.state() != Job.State.CANCELLED)
                    .filter(job -> job.state().finished() || page.mayEdit());
            Optional<SearchResult> found = search.flatMap(SearchResult::of);
            boolean answered = found.filter(result -> result.reason() == null).isPresent();
            boolean underWay = search.filter(job -> !job.state().finished()).isPresent();
            model.addAttribute("search", search.orElse(null))
                    .addAttribute("found", found.orElse(null))
                    .addAttribute(
                            "maySearch", page.mayEdit() && !outcome.contract().faulty() && !answered && !underWay);
        }
    }

    /** The constants and definitions that its statement names, directly or not. */
    private static List<DataLines.Line> values(Contract contract, Architecture pattern) {
        Set<Part> named = new HashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(contract.states());
        while (!waiting.isEmpty()) {
            waiting.remove().visit(term -> {
                if (term instanceof Term.Defined defined && named.add(Part.of(defined.definition()))) {
                    waiting.add(defined.definition().body());
                } else if (term instanceof Term.Call call && call.symbol().form() == Symbol.Form.BARE) {
                    named.add(Part.of(call.symbol()));
                }
            });
        }
        return pattern.dataTypes().stream()
                .flatMap(type -> new DataLines(Typesetting.PROSE).of(type).stream())
                .filter(line -> named.contains(line.part()))
                .toList();
    }

    private static String kind(Contract contract) {
        if (contract.component() == null) {
            return DeclaredContracts.kind(contract);
        }
        return contract.either() == null
                ? "Component contract: assumed, not proved"
                : "One of the alternatives " + contract.either() + ": the component keeps at least one";
    }
}
