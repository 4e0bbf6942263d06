package studio.apml.server.verification;

import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Place;

/** The buttons of the Isabelle panel. Each leads back to the page that it stands on. */
@Controller
@RequestMapping("/architectures/{id}/verifications")
class VerificationForms {
    private final Architectures architectures;
    private final Verifications verifications;

    VerificationForms(Architectures architectures, Verifications verifications) {
        this.architectures = architectures;
        this.verifications = verifications;
    }

    @PostMapping
    ModelAndView verify(
            @PathVariable UUID id,
            @RequestParam int revision,
            @RequestParam(defaultValue = "") String contract,
            @RequestParam(defaultValue = "false") boolean fresh,
            Caller caller) {
        verifications.request(architectures.revision(id, revision), caller.username(), fresh);
        return Place.of(architectures.get(id), revision).redirect(contract);
    }

    @PostMapping("/{verification}/cancel")
    ModelAndView cancel(
            @PathVariable UUID id,
            @PathVariable UUID verification,
            @RequestParam int revision,
            @RequestParam(defaultValue = "") String contract) {
        verifications.queue().cancel(id, verification);
        return Place.of(architectures.get(id), revision).redirect(contract);
    }
}
