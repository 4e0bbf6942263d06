package studio.apml.core.isar;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Contract;

/**
 * An Isabelle theory with a theorem for each proved contract. Its text is ASCII and holds no source position, so an
 * edit of the model's comments or layout leaves it as it was.
 *
 * @param name an identifier, safe as a file name and in a header
 */
public record Theory(String name, String text, List<Theorem> theorems, List<Origin> origins) {
    /** @param fact the theorem's name in the theory, qualified by its locale */
    public record Theorem(String contract, String fact) {}

    /** Lines of the theory, counted from 1, that state or prove a contract, or one step of it. */
    public record Origin(
            int firstLine,
            int lastLine,
            String contract,
            @Nullable String step) {}

    public Theory {
        theorems = List.copyOf(theorems);
        origins = List.copyOf(origins);
    }

    /** Asks the solver how each step is best shown to Isabelle, so it costs a few times as much as the analysis. */
    public static Theory of(Analysis analysis) {
        Map<Contract, Derivation> proved = new HashMap<>();
        analysis.outcomes()
                .forEach(outcome ->
                        outcome.theorem().ifPresent(theorem -> proved.put(theorem.contract(), theorem.derivation())));
        try (Solver solver = Solver.open(Effort.standard())) {
            return new TheoryWriter(analysis.architecture(), proved, solver).write();
        }
    }

    /** Empty for a line that belongs to the architecture as a whole. */
    public Optional<Origin> originOf(int line) {
        return origins.stream()
                .filter(origin -> origin.firstLine() <= line && line <= origin.lastLine())
                .findFirst();
    }

    public String fileName() {
        return name + ".thy";
    }

    /** SHA-256 of the text, in hexadecimal. */
    public String fingerprint() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** The ROOT file with which {@code isabelle build -D .} checks the theory. */
    public String root() {
        return "session " + name + " = HOL +\n  theories " + name + "\n";
    }

    /** A folder with the theory and its ROOT file. Equal theories give equal bytes. */
    public byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, "ROOT", root());
            add(zip, fileName(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void add(ZipOutputStream zip, String file, String content) throws IOException {
        ZipEntry entry = new ZipEntry(name + "/" + file);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content.getBytes(StandardCharsets.UTF_8));
        zip.closeEntry();
    }
}
