package studio.apml.server.account;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An owner's one-time links, each of which gives a role on one architecture. */
@Component
public class Invitations {
    private static final String CONFIRMED = "Whether it can create an account. One that exists can accept it anyway";

    public record MemberInvitation(
            long id,
            String note,
            Role role,
            String invitedBy,
            @Schema(description = CONFIRMED) boolean confirmed,
            Instant expiresAt) {}

    public record NewMemberInvitation(
            long id,
            String url,
            @Schema(description = CONFIRMED) boolean confirmed,
            Instant expiresAt) {}

    private final AccountLinks links;
    private final PublicUrl publicUrl;

    Invitations(AccountLinks links, PublicUrl publicUrl) {
        this.links = links;
        this.publicUrl = publicUrl;
    }

    public NewMemberInvitation create(UUID architecture, Role role, @Nullable String note, Caller owner) {
        AccountLinks.Issued issued = links.inviteTo(architecture, role, note, owner);
        AccountLinks.Link link = issued.link();
        return new NewMemberInvitation(
                link.id(), publicUrl.of(issued.path()), links.mayCreateAccount(link), link.expiresAt());
    }

    /** Those that can still be used. */
    public List<MemberInvitation> of(UUID architecture) {
        return links.openInvitations().stream()
                .filter(link -> architecture.equals(link.architectureId()))
                .map(link -> new MemberInvitation(
                        link.id(),
                        link.note(),
                        Objects.requireNonNull(link.role()),
                        Objects.requireNonNull(link.createdBy()),
                        links.mayCreateAccount(link),
                        link.expiresAt()))
                .toList();
    }

    public void revoke(UUID architecture, long invitation) {
        links.revokeInvitationTo(architecture, invitation);
    }

    /** How many wait for an administrator. The top bar reaches it as {@code @invitations}. */
    public long unconfirmed() {
        return links.openInvitations().stream()
                .filter(link -> !links.mayCreateAccount(link))
                .count();
    }
}
