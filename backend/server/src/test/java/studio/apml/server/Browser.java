package studio.apml.server;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import studio.apml.server.Client.Reply;

/** Keeps cookies between requests, and sends the CSRF token as the pages' scripts do. */
public final class Browser {
    private final Map<String, String> cookies = new HashMap<>();
    private final int port;

    public Browser(int port) {
        this.port = port;
    }

    public Reply open(String path) {
        return keepCookies(cookiesOnly(port).page(path));
    }

    public Reply submit(String path, Map<String, String> fields) {
        return keepCookies(script(port).form(path, fields));
    }

    public Reply signIn(String username, String password) {
        open("/login");
        return submit("/login", Map.of("username", username, "password", password));
    }

    public Client script(int server) {
        return cookiesOnly(server).with("X-XSRF-TOKEN", cookies.getOrDefault("XSRF-TOKEN", ""));
    }

    /** What a request started by another site would carry. */
    public Client cookiesOnly(int server) {
        String all = cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
        return Client.of(server).with("Cookie", all);
    }

    private Reply keepCookies(Reply reply) {
        for (String cookie : reply.response().headers().allValues("Set-Cookie")) {
            String[] pair = cookie.split(";", -1)[0].split("=", 2);
            cookies.put(pair[0], pair[1]);
        }
        return reply;
    }
}
