package studio.apml.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a command puts the one document that it makes. */
final class Destination {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file instead of standard output.")
    private @Nullable Path file;

    /** False, with a sentence on standard error, if it could not be written. */
    boolean write(byte[] document, CommandLine command) {
        if (file == null) {
            command.getOut().print(new String(document, StandardCharsets.UTF_8));
            return true;
        }
        try {
            Files.write(file, document);
            return true;
        } catch (IOException unwritable) {
            command.getErr().println("apml: cannot write " + file + ": " + ModelFile.reason(unwritable));
            return false;
        }
    }
}
