package studio.apml.server.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Lets a JPA query keep to the architectures on which an account has a role. {@link Memberships} writes the rows. */
@Entity
@Immutable
@IdClass(Membership.Key.class)
class Membership {
    record Key(UUID architectureId, long accountId) {}

    @Id
    UUID architectureId;

    @Id
    long accountId;
}
