package studio.apml.server.archive;

import jakarta.persistence.EntityManager;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architecture;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Revision;
import studio.apml.server.archive.Manifest.Saved;
import studio.apml.server.review.Decision;
import studio.apml.server.review.Decisions;
import studio.apml.server.review.Discussion;
import studio.apml.server.review.Discussions;
import studio.apml.server.web.Refusal;
import studio.apml.server.web.Uploads;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** An architecture with its history and reviews, as a zip file. One revision is in memory at a time. */
@Component
class Archives {
    private static final long MOST_UNPACKED_BYTES = 2L << 30;

    private final Architectures architectures;
    private final Discussions discussions;
    private final Decisions decisions;
    private final EntityManager entities;
    private final JsonMapper json;

    Archives(
            Architectures architectures,
            Discussions discussions,
            Decisions decisions,
            EntityManager entities,
            JsonMapper json) {
        this.architectures = architectures;
        this.discussions = discussions;
        this.decisions = decisions;
        this.entities = entities;
        this.json = json;
    }

    void write(Architecture architecture, OutputStream out) throws IOException {
        UUID id = architecture.id();
        // Reviews first: whatever revision they name is then in the history that is read after them.
        List<Discussion> threads = List.copyOf(discussions.of(id).values());
        List<Decision> decided = decisions.of(id);
        List<Saved> revisions = architectures.history(id, Pageable.unpaged()).stream()
                .map(saved -> new Saved(saved.number(), saved.author(), saved.message(), saved.createdAt()))
                .sorted(Comparator.comparing(Saved::number))
                .toList();
        // Not closed on a failure, which would finish a partial archive so that it looks whole.
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(Manifest.FILE));
        zip.write(json.writerWithDefaultPrettyPrinter()
                .writeValueAsBytes(new Manifest(Manifest.FORMAT, architecture.name(), revisions, threads, decided)));
        for (Saved saved : revisions) {
            zip.putNextEntry(new ZipEntry(Manifest.fileOf(saved.number())));
            zip.write(architectures.revision(id, saved.number()).source().getBytes(StandardCharsets.UTF_8));
        }
        zip.close();
    }

    /** Creates a new architecture that belongs to the importer, from all of the archive or not at all. */
    @Transactional(rollbackFor = IOException.class)
    UUID read(Path file, Caller importer) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Manifest manifest = manifest(zip).importedBy(importer);
            UUID id = addRevisions(zip, manifest, importer);
            manifest.threads().forEach(thread -> discussions.add(id, thread));
            manifest.decisions().forEach(decision -> decisions.add(id, decision));
            return id;
        } catch (ZipException | EOFException broken) {
            throw Manifest.damaged("it is not a whole zip file. Choose a file that APML Studio exported");
        }
    }

    private UUID addRevisions(ZipFile zip, Manifest manifest, Caller importer) throws IOException {
        UUID id = null;
        long unpacked = 0;
        for (Saved saved : manifest.revisions()) {
            byte[] bytes = entry(zip, Manifest.fileOf(saved.number()));
            unpacked += bytes.length;
            if (unpacked > MOST_UNPACKED_BYTES) {
                throw Manifest.damaged("its revisions are larger than the limit of 2 GB in all");
            }
            String source = new String(bytes, StandardCharsets.UTF_8);
            Revision added = id == null
                    ? architectures.create(
                            manifest.name(), source, importer, saved.author(), saved.message(), saved.createdAt())
                    : architectures.append(id, source, saved.author(), saved.message(), saved.createdAt());
            id = added.architectureId();
            entities.flush();
            entities.clear();
        }
        return Objects.requireNonNull(id);
    }

    private Manifest manifest(ZipFile zip) throws IOException {
        try {
            return Optional.ofNullable(json.readValue(entry(zip, Manifest.FILE), Manifest.class))
                    .orElseThrow(() -> Manifest.damaged(Manifest.FILE + " is empty"));
        } catch (JacksonException unreadable) {
            throw Refusal.badRequest(
                    "bad-archive",
                    "In the archive's " + Manifest.FILE + ": "
                            + Uploads.badJson(unreadable).sentence());
        }
    }

    private static byte[] entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw Manifest.damaged("it has no " + name);
        }
        try (InputStream content = zip.getInputStream(entry)) {
            byte[] bytes = Uploads.read(content);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw Manifest.damaged(name + " is damaged");
            }
            return bytes;
        }
    }
}
