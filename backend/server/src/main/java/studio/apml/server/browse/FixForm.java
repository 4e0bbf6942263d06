package studio.apml.server.browse;

import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.TextEdit;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Place;
import studio.apml.server.architecture.Revision;
import studio.apml.server.web.Refusal;

/** Applies a diagnostic's fix as the next revision. The form names the fix; its edits come from the revision. */
@Controller
class FixForm {
    private static final int LONGEST_TITLE = 200;

    private final Architectures architectures;
    private final Analyses analyses;

    FixForm(Architectures architectures, Analyses analyses) {
        this.architectures = architectures;
        this.analyses = analyses;
    }

    @PostMapping("/architectures/{id}/fixes")
    ModelAndView apply(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam int revision,
            @RequestParam int diagnostic,
            @RequestParam int fix,
            @RequestParam(defaultValue = "") String contract) {
        Analysis analysis = architectures.analysis(id, revision);
        Fix chosen = at(fix, at(diagnostic, analysis.diagnostics()).fixes());
        String source = TextEdit.apply(analysis.text(), chosen.edits());
        String message = "Fix: " + StringUtils.truncate(chosen.title(), LONGEST_TITLE);
        Revision saved = architectures.save(id, source, revision, caller.username(), message);
        boolean stillThere =
                analyses.of(saved.source()).architecture().contract(contract).isPresent();
        return Place.newest(saved).redirect(stillThere ? contract : "");
    }

    private static <T> T at(int index, List<T> list) {
        if (index < 0 || index >= list.size()) {
            throw Refusal.notFound("This revision has no such fix. Reload the page.");
        }
        return list.get(index);
    }
}
