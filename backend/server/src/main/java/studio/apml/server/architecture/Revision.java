package studio.apml.server.architecture;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** One saved text. It never changes, and the database refuses to change it. */
@Entity
@Immutable
public class Revision {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID architectureId;
    private int number;
    private String source;
    private String author;
    private String message;
    private Instant createdAt;

    @Embedded
    private Tally tally;

    protected Revision() {}

    Revision(
            UUID architectureId,
            int number,
            String source,
            String author,
            String message,
            Instant createdAt,
            Tally tally) {
        this.architectureId = architectureId;
        this.number = number;
        this.source = source;
        this.author = author;
        this.message = message;
        this.createdAt = createdAt;
        this.tally = tally;
    }

    public long id() {
        return id;
    }

    public UUID architectureId() {
        return architectureId;
    }

    public int number() {
        return number;
    }

    public String source() {
        return source;
    }

    public String author() {
        return author;
    }

    public String message() {
        return message;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Tally tally() {
        return tally;
    }
}
