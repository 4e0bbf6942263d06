package studio.apml.server.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import studio.apml.server.StartupFailure;

/** PostgreSQL in the data folder, kept running until this is closed. */
final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);

    private final DataFolder folder;
    private final Cluster cluster;
    private final String password;
    private final int port;
    private final ScheduledExecutorService watch;

    private EmbeddedDatabase(DataFolder folder) throws IOException, InterruptedException {
        this.folder = folder;
        cluster = Cluster.in(folder);
        password = folder.password();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        cluster.start(port);
        CustomizableThreadFactory threads = new CustomizableThreadFactory("database-watch-");
        threads.setDaemon(true);
        watch = Executors.newSingleThreadScheduledExecutor(threads);
    }

    static EmbeddedDatabase start(Path data) throws IOException, InterruptedException {
        DataFolder folder = DataFolder.open(data);
        try {
            EmbeddedDatabase database = new EmbeddedDatabase(folder);
            database.watch.scheduleWithFixedDelay(database::restartIfDead, 1, 1, TimeUnit.SECONDS);
            return database;
        } catch (IOException failure) {
            folder.close();
            throw new StartupFailure(
                    "The embedded database cannot use " + folder.root() + " (" + failure + ").", failure);
        } catch (RuntimeException | InterruptedException failure) {
            folder.close();
            throw failure;
        }
    }

    private synchronized void restartIfDead() {
        try {
            if (!watch.isShutdown() && cluster.postmaster().isEmpty()) {
                LOG.warn("The embedded database has stopped; starting it again.");
                cluster.start(port);
            }
        } catch (IOException | StartupFailure failure) {
            LOG.error("{} Trying again.", failure.getMessage());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    @Override
    public String getUsername() {
        return Cluster.USER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public synchronized void close() throws IOException, InterruptedException {
        watch.shutdown();
        try (folder) {
            cluster.stop();
        }
    }
}
