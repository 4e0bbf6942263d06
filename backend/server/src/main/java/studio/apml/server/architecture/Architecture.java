package studio.apml.server.architecture;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;

/** A named history of revisions. What it says is in their texts. */
@Entity
public class Architecture {
    @Id
    private UUID id;

    private String name;
    private int head;
    private Instant createdAt;
    private Instant updatedAt;

    protected Architecture() {}

    Architecture(String name, Instant createdAt) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.createdAt = createdAt;
        this.updatedAt = createdAt;
    }

    /** Takes the number of the next revision. The caller holds this row's lock. */
    int advance(Instant time) {
        updatedAt = time;
        return ++head;
    }

    void rename(String name) {
        this.name = name;
    }

    public UUID id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** The number of the newest revision. The first is 1. */
    public int head() {
        return head;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Instant updatedAt() {
        return updatedAt;
    }
}
