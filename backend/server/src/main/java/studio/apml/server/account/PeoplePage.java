package studio.apml.server.account;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.web.Forms;

/** The forms in front of {@link PeopleApi}. */
@Controller
class PeoplePage {
    private final PeopleApi api;

    PeoplePage(PeopleApi api) {
        this.api = api;
    }

    @GetMapping("/people")
    ModelAndView page() {
        return new ModelAndView("account/people")
                .addObject("people", api.people())
                .addObject("invitations", api.invitations());
    }

    @PostMapping("/invitations")
    ModelAndView invite(Caller caller, @RequestParam @Nullable String note, @RequestParam @Nullable Boolean admin) {
        return Forms.attempt(
                () -> showing(
                        api.invite(caller, new PeopleApi.NewInvitation(note, admin)),
                        "Send this link to the person you invite. It works once, within 7 days."),
                this::page);
    }

    @PostMapping("/invitations/{invitation}/confirm")
    ModelAndView confirm(@PathVariable long invitation) {
        return Forms.attempt(() -> api.confirmInvitation(invitation), "/people", this::page);
    }

    @PostMapping("/invitations/{invitation}/revoke")
    ModelAndView revoke(@PathVariable long invitation) {
        return Forms.attempt(() -> api.revokeInvitation(invitation), "/people", this::page);
    }

    @PostMapping("/people/{username}")
    ModelAndView change(
            Caller caller,
            @PathVariable String username,
            @RequestParam @Nullable Boolean admin,
            @RequestParam @Nullable Boolean disabled) {
        return Forms.attempt(
                () -> api.changePerson(username, new PeopleApi.PersonChange(admin, disabled)),
                username.equals(caller.username()) ? "/" : "/people",
                this::page);
    }

    @PostMapping("/people/{username}/password-reset")
    ModelAndView reset(Caller caller, @PathVariable String username) {
        return Forms.attempt(
                () -> showing(
                        api.resetPassword(caller, username),
                        "Send this link to %s. It sets a new password, once, within a day.".formatted(username)),
                this::page);
    }

    @PostMapping("/people/{username}/handover")
    ModelAndView handOver(@PathVariable String username, @RequestParam String to) {
        return Forms.attempt(
                () -> {
                    int count =
                            api.handOver(username, new PeopleApi.Successor(to)).architectures();
                    return page().addObject(
                                    "done",
                                    "%s now owns what %s owned: %d %s."
                                            .formatted(
                                                    to,
                                                    username,
                                                    count,
                                                    count == 1 ? "architecture" : "architectures"));
                },
                this::page);
    }

    private ModelAndView showing(PeopleApi.OneTimeLink link, String instruction) {
        return page().addObject("secret", link.url()).addObject("instruction", instruction);
    }
}
