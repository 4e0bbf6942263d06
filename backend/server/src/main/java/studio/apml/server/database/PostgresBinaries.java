package studio.apml.server.database;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;
import studio.apml.server.StartupFailure;

/** Unpacks PostgreSQL's programs from the jar into the data folder, where no other user can replace them. */
final class PostgresBinaries {
    static final String MAJOR = "18";
    static final String VERSION = MAJOR + ".6";

    private PostgresBinaries() {}

    /** Returns the folder of the programs. It appears whole or not at all, whenever the process is killed. */
    static Path unpackInto(Path parent) throws IOException {
        String name = System.getProperty("os.name");
        String system = name.startsWith("Mac") ? "Darwin" : name.startsWith("Windows") ? "Windows" : name;
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        Path home = parent.resolve("programs-" + VERSION + "-" + system + "-" + machine);
        if (!Files.isDirectory(home)) {
            Path partial = parent.resolve("programs.partial");
            FileSystemUtils.deleteRecursively(partial);
            try (InputStream archive = archive(system, machine)) {
                extract(archive, partial);
            }
            Files.move(partial, home);
        }
        return home.resolve("bin");
    }

    private static InputStream archive(String system, String machine) throws IOException {
        try {
            // The programs for macOS are universal, and filed under Intel.
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(
                    system, system.equals("Darwin") ? "x86_64" : machine);
        } catch (IllegalStateException missing) {
            throw new StartupFailure(
                    "There is no embedded PostgreSQL for " + system + " on " + machine
                            + "; set SPRING_DATASOURCE_URL to a database of your own.",
                    missing);
        }
    }

    private static void extract(InputStream archive, Path folder) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    continue;
                }
                Path file = entry.resolveIn(folder);
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.copy(folder.resolve(entry.getLinkName()), file);
                } else {
                    Files.copy(tar, file);
                    try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
                        written.force(false);
                    }
                    if (file.startsWith(folder.resolve("bin")) && !file.toFile().setExecutable(true)) {
                        throw new IOException("cannot make " + file + " executable");
                    }
                }
            }
        }
    }
}
