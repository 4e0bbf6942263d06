package studio.apml.server.architecture;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface RevisionRows extends Repository<Revision, Long> {
    Revision save(Revision revision);

    Optional<Revision> findByArchitectureIdAndNumber(UUID architectureId, int number);

    @Query("""
            select new studio.apml.server.architecture.RevisionSummary(
                r.number, r.author, r.message, r.createdAt, r.tally)
            from Revision r where r.architectureId = :architectureId order by r.number desc
            """)
    Page<RevisionSummary> history(UUID architectureId, Pageable page);
}
