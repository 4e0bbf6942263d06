package studio.apml.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Set;
import org.springframework.core.env.Environment;

/** Where the server listens. */
record Address(String host, int port) {
    static Address of(Environment environment) {
        int configured = environment.getProperty("server.port", Integer.class, 8080);
        return new Address(
                environment.getRequiredProperty("server.address"),
                environment.getProperty("local.server.port", Integer.class, configured));
    }

    String url() {
        if (Set.of("127.0.0.1", "0.0.0.0", "::").contains(host)) {
            return "http://localhost:" + port;
        }
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    /** The web server binds last, many seconds into a start. This says at once that it would fail. */
    void requireFree() {
        InetAddress address;
        try {
            address = InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw notOurs();
        }
        if (!canListen(address, port)) {
            throw canListen(address, 0) ? portTaken(port) : notOurs();
        }
    }

    static StartupFailure portTaken(int port) {
        String reason = port < 1024 ? "is already in use or needs more privileges" : "is already in use";
        return new StartupFailure("Port " + port + " " + reason + "; choose another with --port.");
    }

    private StartupFailure notOurs() {
        return new StartupFailure(host + " is not an address of this machine; choose another with --host.");
    }

    private static boolean canListen(InetAddress address, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
