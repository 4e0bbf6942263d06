package studio.apml.server.account;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.web.Field;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "People", description = "Accounts and invitations, for administrators")
class PeopleApi {
    record Person(String username, String name, boolean admin, boolean disabled) {
        static Person of(Account account) {
            return new Person(account.username(), account.name(), account.admin(), account.disabled());
        }
    }

    record PersonChange(@Nullable Boolean admin, @Nullable Boolean disabled) {}

    record Invitation(
            long id,
            String note,
            boolean admin,
            Instant expiresAt,
            @Nullable String invitedBy,

            @Schema(description = "False while an owner's invitation cannot create an account")
            boolean confirmed) {}

    record NewInvitation(@Nullable String note, @Nullable Boolean admin) {}

    record OneTimeLink(long id, String url, Instant expiresAt) {}

    record Successor(String to) {}

    record HandedOver(int architectures) {}

    private final Accounts accounts;
    private final AccountLinks links;
    private final Memberships memberships;
    private final PublicUrl publicUrl;

    PeopleApi(Accounts accounts, AccountLinks links, Memberships memberships, PublicUrl publicUrl) {
        this.accounts = accounts;
        this.links = links;
        this.memberships = memberships;
        this.publicUrl = publicUrl;
    }

    @GetMapping("/people")
    @Operation(summary = "List all accounts")
    List<Person> people() {
        return accounts.all().stream().map(Person::of).toList();
    }

    @PatchMapping("/people/{username}")
    @Operation(summary = "Disable or enable an account, or change whether it is an administrator")
    Person changePerson(@PathVariable String username, @RequestBody PersonChange change) {
        return Person.of(accounts.change(username, change.admin(), change.disabled()));
    }

    @PostMapping("/people/{username}/password-reset")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a one-time link that sets an account's password")
    OneTimeLink resetPassword(Caller caller, @PathVariable String username) {
        return shown(links.reset(username, caller.username()));
    }

    @PostMapping("/people/{username}/handover")
    @Operation(summary = "Make someone an owner of all that a disabled account owns")
    HandedOver handOver(@PathVariable String username, @RequestBody Successor successor) {
        String to = new Field("The successor's username", 64).required(successor.to());
        return new HandedOver(memberships.handOver(username, to));
    }

    @GetMapping("/invitations")
    @Operation(summary = "List the invitations that can still be used")
    List<Invitation> invitations() {
        return links.openInvitations().stream()
                .map(link -> new Invitation(
                        link.id(),
                        link.note(),
                        link.admin(),
                        link.expiresAt(),
                        link.createdBy(),
                        links.mayCreateAccount(link)))
                .toList();
    }

    @PostMapping("/invitations")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a one-time link that creates an account")
    OneTimeLink invite(Caller caller, @RequestBody NewInvitation invitation) {
        return shown(links.invite(invitation.note(), Boolean.TRUE.equals(invitation.admin()), caller));
    }

    @PostMapping("/invitations/{invitation}/confirm")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Let an owner's invitation create an account")
    void confirmInvitation(@PathVariable long invitation) {
        links.confirmInvitation(invitation);
    }

    @DeleteMapping("/invitations/{invitation}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke an invitation")
    void revokeInvitation(@PathVariable long invitation) {
        links.revokeInvitation(invitation);
    }

    private OneTimeLink shown(AccountLinks.Issued issued) {
        return new OneTimeLink(
                issued.link().id(), publicUrl.of(issued.path()), issued.link().expiresAt());
    }
}
