package studio.apml.server.sharing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.account.Caller;
import studio.apml.server.account.Invitations;
import studio.apml.server.account.Invitations.MemberInvitation;
import studio.apml.server.account.Invitations.NewMemberInvitation;
import studio.apml.server.account.Memberships;
import studio.apml.server.account.Memberships.Member;
import studio.apml.server.account.ReadOnlyLinks;
import studio.apml.server.account.ReadOnlyLinks.NewReadOnlyLink;
import studio.apml.server.account.ReadOnlyLinks.ReadOnlyLink;
import studio.apml.server.account.Role;

@RestController
@RequestMapping("/api/v1/architectures/{id}")
@Tag(name = "Sharing", description = "Who may see and change an architecture")
class SharingApi {
    record Grant(
            @Schema(allowableValues = {"owner", "editor", "reviewer", "viewer"})
            String role) {}

    record Invitee(
            @Schema(description = "Who it is for") String note,

            @Schema(allowableValues = {"owner", "editor", "reviewer", "viewer"})
            String role) {}

    record LinkLabel(@Nullable String label) {}

    private final Memberships memberships;
    private final ReadOnlyLinks links;
    private final Invitations invitations;

    SharingApi(Memberships memberships, ReadOnlyLinks links, Invitations invitations) {
        this.memberships = memberships;
        this.links = links;
        this.invitations = invitations;
    }

    @GetMapping("/members")
    @Operation(summary = "List the members and their roles")
    List<Member> members(@PathVariable UUID id) {
        return memberships.of(id);
    }

    @PutMapping("/members/{username}")
    @Operation(summary = "Share with someone, or change their role")
    Member share(@PathVariable UUID id, @PathVariable String username, @RequestBody Grant grant) {
        return memberships.share(id, username, Role.named(grant.role()));
    }

    @DeleteMapping("/members/{username}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take someone's role away")
    void removeMember(@PathVariable UUID id, @PathVariable String username) {
        memberships.remove(id, username);
    }

    @GetMapping("/invitations")
    @Operation(summary = "List the invitations to this architecture that can still be used")
    List<MemberInvitation> memberInvitations(@PathVariable UUID id) {
        return invitations.of(id);
    }

    @PostMapping("/invitations")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Invite and share: create a one-time link that gives a role",
            description = "It creates an account only if an administrator made it or confirms it.")
    NewMemberInvitation inviteMember(@PathVariable UUID id, @RequestBody Invitee invitee, Caller caller) {
        return invitations.create(id, Role.named(invitee.role()), invitee.note(), caller);
    }

    @DeleteMapping("/invitations/{invitation}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke an invitation to this architecture")
    void revokeMemberInvitation(@PathVariable UUID id, @PathVariable long invitation) {
        invitations.revoke(id, invitation);
    }

    @GetMapping("/links")
    @Operation(summary = "List the read-only links")
    List<ReadOnlyLink> links(@PathVariable UUID id) {
        return links.of(id);
    }

    @PostMapping("/links")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a read-only link; only this answer contains it")
    NewReadOnlyLink createLink(@PathVariable UUID id, @RequestBody LinkLabel link, Caller caller) {
        return links.create(id, link.label(), caller);
    }

    @DeleteMapping("/links/{link}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke a read-only link, also for those who have opened it")
    void revokeLink(@PathVariable UUID id, @PathVariable long link) {
        links.revoke(id, link);
    }
}
