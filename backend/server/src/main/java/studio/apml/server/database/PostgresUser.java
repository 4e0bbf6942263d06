package studio.apml.server.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.server.StartupFailure;

/** PostgreSQL refuses to run as root, so root runs its programs behind a command that gives up being root. */
final class PostgresUser {
    private static final int NOBODY = 65_534;

    private PostgresUser() {}

    /** The words to put before a PostgreSQL command so that it may run on this folder. */
    static List<String> commandPrefix(Path folder) throws IOException, InterruptedException {
        if (!System.getProperty("os.name").equals("Linux") || uid(Path.of("/proc/self")) != 0) {
            return List.of();
        }
        int owner = uid(folder);
        // In a user namespace the files stay root's, and the folder may lie anywhere. Containers often forbid it.
        List<String> namespace = List.of("unshare", "--user");
        if (owner == 0 && canWrite(namespace, folder)) {
            return namespace;
        }
        int user = owner == 0 ? NOBODY : owner;
        List<String> otherUser = List.of("setpriv", "--reuid=" + user, "--regid=" + NOBODY, "--clear-groups");
        giveTo(user, folder);
        if (!canWrite(otherUser, folder)) {
            giveTo(owner, folder);
            throw new StartupFailure("PostgreSQL does not run as root, and no other user can reach " + folder
                    + "; start as another user, or choose a folder such as /var/lib/apml with --data.");
        }
        return otherUser;
    }

    private static void giveTo(int user, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.setAttribute(file, "unix:uid", user, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private static int uid(Path file) throws IOException {
        return (Integer) Files.getAttribute(file, "unix:uid");
    }

    private static boolean canWrite(List<String> prefix, Path folder) throws InterruptedException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of("test", "-w", folder.toString()));
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
