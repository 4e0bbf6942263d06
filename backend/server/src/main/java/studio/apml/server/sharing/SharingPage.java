package studio.apml.server.sharing;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;
import studio.apml.server.account.Directory;
import studio.apml.server.account.Invitations;
import studio.apml.server.account.Invitations.NewMemberInvitation;
import studio.apml.server.account.Memberships;
import studio.apml.server.account.ReadOnlyLinks;
import studio.apml.server.account.Role;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.web.Forms;

@Controller
class SharingPage {
    private final Architectures architectures;
    private final Memberships memberships;
    private final ReadOnlyLinks links;
    private final Invitations invitations;
    private final Directory directory;

    SharingPage(
            Architectures architectures,
            Memberships memberships,
            ReadOnlyLinks links,
            Invitations invitations,
            Directory directory) {
        this.architectures = architectures;
        this.memberships = memberships;
        this.links = links;
        this.invitations = invitations;
        this.directory = directory;
    }

    @GetMapping("/architectures/{id}/sharing")
    ModelAndView page(@PathVariable UUID id) {
        return new ModelAndView("sharing/sharing")
                .addObject("architecture", architectures.get(id))
                .addObject("members", memberships.of(id))
                .addObject("links", links.of(id))
                .addObject("invited", invitations.of(id))
                .addObject("colleagues", directory.colleagues())
                .addObject("roles", List.of(Role.values()));
    }

    @PostMapping("/architectures/{id}/sharing/members")
    ModelAndView share(@PathVariable UUID id, @RequestParam String username, @RequestParam String grant) {
        return Forms.attempt(() -> memberships.share(id, username, Role.named(grant)), path(id), () -> page(id));
    }

    @PostMapping("/architectures/{id}/sharing/members/{username}/remove")
    ModelAndView remove(@PathVariable UUID id, @PathVariable String username, Caller caller) {
        return Forms.attempt(
                () -> memberships.remove(id, username),
                username.equals(caller.username()) ? "/" : path(id),
                () -> page(id));
    }

    @PostMapping("/architectures/{id}/sharing/invitations")
    ModelAndView invite(@PathVariable UUID id, @RequestParam String note, @RequestParam String offer, Caller caller) {
        return Forms.attempt(
                () -> {
                    NewMemberInvitation invitation = invitations.create(id, Role.named(offer), note, caller);
                    return page(id).addObject("secret", invitation.url()).addObject("created", invitation);
                },
                () -> page(id));
    }

    @PostMapping("/architectures/{id}/sharing/invitations/{invitation}/revoke")
    ModelAndView revokeInvitation(@PathVariable UUID id, @PathVariable long invitation) {
        return Forms.attempt(() -> invitations.revoke(id, invitation), path(id), () -> page(id));
    }

    @PostMapping("/architectures/{id}/sharing/links")
    ModelAndView createLink(@PathVariable UUID id, @RequestParam String label, Caller caller) {
        return Forms.attempt(
                () -> {
                    String url = links.create(id, label, caller).url();
                    return page(id).addObject("secret", url);
                },
                () -> page(id));
    }

    @PostMapping("/architectures/{id}/sharing/links/{link}/revoke")
    ModelAndView revokeLink(@PathVariable UUID id, @PathVariable long link) {
        return Forms.attempt(() -> links.revoke(id, link), path(id), () -> page(id));
    }

    @GetMapping("/shared/{secret}")
    ModelAndView open(@PathVariable String secret, HttpServletRequest request) {
        return Forms.seeOther("/architectures/" + links.open(secret, request));
    }

    private static String path(UUID id) {
        return "/architectures/" + id + "/sharing";
    }
}
