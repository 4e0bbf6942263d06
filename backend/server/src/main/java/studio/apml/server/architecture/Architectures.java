package studio.apml.server.architecture;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import studio.apml.core.Analysis;
import studio.apml.server.account.Caller;
import studio.apml.server.account.Memberships;
import studio.apml.server.web.Refusal;

/**
 * The stored architectures. What is missing is a {@link Refusal} with status 404. A text is checked before its
 * transaction begins, so that a slow check holds no connection and no lock.
 */
@Component
public class Architectures {
    private final ArchitectureRows architectures;
    private final RevisionRows revisions;
    private final ContractRows contracts;
    private final Analyses analyses;
    private final Memberships memberships;
    private final TransactionTemplate transaction;

    Architectures(
            ArchitectureRows architectures,
            RevisionRows revisions,
            ContractRows contracts,
            Analyses analyses,
            Memberships memberships,
            TransactionTemplate transaction) {
        this.architectures = architectures;
        this.revisions = revisions;
        this.contracts = contracts;
        this.analyses = analyses;
        this.memberships = memberships;
        this.transaction = transaction;
    }

    public Architecture get(UUID id) {
        return architectures.findById(id).orElseThrow(Architectures::noSuchArchitecture);
    }

    /** The revision of that number, or without a number the newest. */
    public Revision revision(UUID id, @Nullable Integer number) {
        int wanted = number == null ? get(id).head() : number;
        return revisions
                .findByArchitectureIdAndNumber(id, wanted)
                .orElseThrow(() -> Refusal.notFound("This architecture has no revision " + wanted + "."));
    }

    public Analysis analysis(UUID id, @Nullable Integer number) {
        return analyses.of(revision(id, number).source());
    }

    public ArchitectureDetail detail(Revision revision) {
        return ArchitectureDetail.of(get(revision.architectureId()), revision, analyses.of(revision.source()));
    }

    /** Newest first. */
    public Page<RevisionSummary> history(UUID id, Pageable page) {
        return revisions.history(get(id).id(), page);
    }

    Page<ArchitectureSummary> list(Caller caller, String word, Pageable page) {
        return architectures.list(caller.id(), word.strip(), page);
    }

    /** Returns the first revision. A blank name stands for that of the model's Pattern. */
    public Revision create(String name, String source, Caller owner) {
        return create(name, source, owner, owner.username(), "", now());
    }

    /** Starts a history that was made elsewhere. */
    public Revision create(String name, String source, Caller owner, String author, String message, Instant createdAt) {
        Analysis analysis = check(source);
        Architecture created =
                new Architecture(Labels.name(name, analysis.architecture().name()), createdAt);
        return Objects.requireNonNull(transaction.execute(status -> {
            Architecture stored = architectures.saveAndFlush(created);
            memberships.grantOwner(stored.id(), owner);
            return add(stored, analysis, author, message, createdAt);
        }));
    }

    /** Adds a revision after {@code expected}. If that is no longer the newest, refuses with status 412. */
    public Revision save(UUID id, String source, int expected, String author, String message) {
        Analysis analysis = check(source);
        return Objects.requireNonNull(transaction.execute(status -> {
            Architecture architecture = locked(id);
            if (architecture.head() != expected) {
                throw stale(architecture, expected);
            }
            return add(architecture, analysis, author, message, now());
        }));
    }

    /** Continues a history that was made elsewhere. */
    public Revision append(UUID id, String source, String author, String message, Instant createdAt) {
        Analysis analysis = check(source);
        return Objects.requireNonNull(
                transaction.execute(status -> add(locked(id), analysis, author, message, createdAt)));
    }

    void rename(UUID id, String name) {
        transaction.executeWithoutResult(status -> locked(id).rename(Labels.name(name)));
    }

    void delete(UUID id) {
        transaction.executeWithoutResult(status -> architectures.delete(locked(id)));
    }

    private Analysis check(String source) {
        return analyses.of(Sources.checked(source));
    }

    private Revision add(Architecture architecture, Analysis analysis, String author, String message, Instant time) {
        int number = architecture.advance(time);
        Revision revision = revisions.save(new Revision(
                architecture.id(), number, analysis.text(), author, Labels.message(message), time, Tally.of(analysis)));
        contracts.add(revision, analysis);
        return revision;
    }

    private Architecture locked(UUID id) {
        return architectures.findLockedById(id).orElseThrow(Architectures::noSuchArchitecture);
    }

    static Refusal stale(Architecture architecture, int expected) {
        return new Refusal(
                        HttpStatus.PRECONDITION_FAILED,
                        "stale-revision",
                        "This change was made to revision " + expected + ", but the newest is " + architecture.head()
                                + ". Nothing was saved; load the newest revision and make the change there.")
                .with("revision", architecture.head());
    }

    private static Refusal noSuchArchitecture() {
        return Refusal.notFound("There is no such architecture, or you have no access to it.");
    }

    /** As precise as PostgreSQL keeps it. */
    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }
}
