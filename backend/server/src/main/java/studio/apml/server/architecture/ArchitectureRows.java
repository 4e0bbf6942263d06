package studio.apml.server.architecture;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface ArchitectureRows extends JpaRepository<Architecture, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Architecture> findLockedById(UUID id);

    @Query("""
            select new studio.apml.server.architecture.ArchitectureSummary(
                a.id, a.name, a.head, r.author, a.updatedAt, r.tally)
            from Architecture a join Revision r on r.architectureId = a.id and r.number = a.head
            join Membership m on m.architectureId = a.id and m.accountId = :account
            where locate(lower(:word), lower(a.name)) > 0
            order by a.updatedAt desc, a.id
            """)
    Page<ArchitectureSummary> list(long account, String word, Pageable page);
}
