package studio.apml.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.SourceText;

/** A model named on the command line. {@code -} is standard input. */
record ModelFile(String name, SourceText content) {
    private static final String STANDARD_INPUT = "-";

    /** Empty, with a sentence on {@code err}, if the file cannot be read. */
    static Optional<ModelFile> read(String name, PrintWriter err) {
        try (InputStream in = name.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(Path.of(name))) {
            return Optional.of(new ModelFile(name, SourceText.decode(in.readNBytes(Limits.MODEL_BYTES + 1))));
        } catch (IOException | InvalidPathException unreadable) {
            err.println("apml: cannot read " + name + ": " + reason(unreadable));
            return Optional.empty();
        }
    }

    /** Empty, with the diagnostic on {@code err}, if the file holds no text. */
    Optional<String> text(PrintWriter err) {
        if (content instanceof SourceText.Refused refused) {
            new Excerpts(name, "", err).print(refused.diagnostic());
            return Optional.empty();
        }
        return Optional.of(((SourceText.Text) content).text());
    }

    boolean isStandardInput() {
        return name.equals(STANDARD_INPUT);
    }

    /** Replaces the file in one move, so that a crash loses nothing. It keeps its encoding and permissions. */
    boolean replace(String text, PrintWriter err) {
        try {
            Path target = Path.of(name).toRealPath();
            if (!Files.isWritable(target)) {
                throw new AccessDeniedException(name);
            }
            Path draft = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid());
            try {
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
                Files.write(draft, ((SourceText.Text) content).encode(text));
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            return true;
        } catch (IOException unwritable) {
            err.println("apml: cannot write " + name + ": " + reason(unwritable));
            return false;
        }
    }

    static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        return failure instanceof AccessDeniedException ? "permission is denied" : String.valueOf(failure.getMessage());
    }
}
