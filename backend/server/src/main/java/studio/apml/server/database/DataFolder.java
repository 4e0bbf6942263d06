package studio.apml.server.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import studio.apml.server.StartupFailure;

/**
 * The part of the data folder that holds the embedded database. It is closed to other users, and one server at a time
 * holds it. The operating system ends the lock with its process, so a killed server leaves none behind.
 */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path data) {
        Path shown = data.toAbsolutePath().normalize();
        try {
            Path root = Files.createDirectories(data.resolve("postgres")).toRealPath();
            requirePlain(root);
            closeToOthers(root);
            FileChannel lock =
                    FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(lock)) {
                lock.close();
                throw new StartupFailure("Another APML Studio is using the data folder " + shown
                        + "; stop it, or choose another folder with --data.");
            }
            return new DataFolder(root, lock);
        } catch (IOException failure) {
            throw new StartupFailure(
                    "The data folder " + shown + " is not a folder that this user may write to;"
                            + " choose another with --data.",
                    failure);
        }
    }

    /** PostgreSQL's programs call each other through a shell, with their paths in double quotes. */
    private static void requirePlain(Path folder) {
        for (Path name : folder) {
            if (name.toString().chars().anyMatch(c -> c < ' ' || "\"$`\\".indexOf(c) >= 0)) {
                throw new StartupFailure("PostgreSQL cannot run in a folder whose path has one of \" $ ` \\ or a"
                        + " control character; choose another with --data.");
            }
        }
    }

    static void closeToOthers(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    Path root() {
        return root;
    }

    Path cluster() {
        return root.resolve("cluster");
    }

    Path log() {
        return root.resolve("log");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    void createPassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile());
        Files.writeString(
                passwordFile(),
                HexFormat.of().formatHex(secret),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
    }

    String password() throws IOException {
        if (!Files.exists(passwordFile())) {
            throw new StartupFailure(
                    "The database's password file " + passwordFile() + " is missing; restore it from a backup.");
        }
        return Files.readString(passwordFile()).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
