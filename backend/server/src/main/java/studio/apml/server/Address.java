package studio.apml.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.env.Environment;

/** Where the server listens. */
public record Address(String host, int port) {
    private static final Pattern PUBLISHED = Pattern.compile("(?:\\[?(.*?)]?:)?([1-9]\\d{0,4})");

    /**
     * Where someone at this machine finds the server. A container does not see where its port is published, so it is
     * told, as {@code HOST:PORT} or {@code PORT}.
     */
    public static String urlIn(Environment environment) {
        Matcher published = PUBLISHED.matcher(environment.getProperty("apml.published-at", ""));
        Address address = published.matches()
                ? new Address(Objects.toString(published.group(1), ""), Integer.parseInt(published.group(2)))
                : of(environment);
        return address.url()
                + environment.getProperty("server.servlet.context-path", "").replaceFirst("/$", "");
    }

    static Address of(Environment environment) {
        int configured = environment.getProperty("server.port", Integer.class, 8080);
        return new Address(
                environment.getRequiredProperty("server.address"),
                environment.getProperty("local.server.port", Integer.class, configured));
    }

    private String url() {
        if (Set.of("", "127.0.0.1", "0.0.0.0", "::").contains(host)) {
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
