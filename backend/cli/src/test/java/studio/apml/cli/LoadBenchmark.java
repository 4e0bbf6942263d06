package studio.apml.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Many users check and save one model, on a server that this starts on loopback with a new data folder. It needs only
 * the JDK, and Linux for the memory figures. From the root of the checkout:
 *
 * <pre>java backend/cli/src/test/java/studio/apml/cli/LoadBenchmark.java MODEL [minutes=5] [users=50] [pause=1000]
 *     [searcher=MODEL:CONTRACT]</pre>
 *
 * <p>Each user has an account and an architecture, and repeats: check a changed text, pause about {@code pause} ms, and
 * every third time save. A changed comment makes each text new. A searcher keeps one search running meanwhile. At
 * the end every acknowledged save is read back. The exit status is 1 after an error or a lost save.
 */
final class LoadBenchmark {
    private static final String PASSWORD = UUID.randomUUID().toString();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Queue<Long>> micros = new ConcurrentHashMap<>();
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();
    private final Queue<Save> saves = new ConcurrentLinkedQueue<>();
    private final int port;
    private final String model;
    private volatile boolean over;

    private record Save(String login, String address, String mark) {}

    private LoadBenchmark(int port, String model) {
        this.port = port;
        this.model = model;
    }

    public static void main(String[] args) throws Exception {
        Map<String, String> options = new TreeMap<>(Map.of("minutes", "5", "users", "50", "pause", "1000"));
        Stream.of(args).skip(1).map(arg -> arg.split("=", 2)).forEach(pair -> options.put(pair[0], pair[1]));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        LoadBenchmark benchmark = new LoadBenchmark(port, Files.readString(Path.of(args[0])));
        Path data = Files.createTempDirectory("apml-load");
        data.toFile().setExecutable(true, false);
        ProcessBuilder builder =
                new ProcessBuilder("./apml", "serve", "--port", "" + port, "--data", data.toString()).inheritIO();
        builder.environment().remove("SPRING_DATASOURCE_URL");
        builder.environment().put("APML_ADMIN_PASSWORD", PASSWORD);
        // With the heap fixed and touched, all growth of the resident size is native memory.
        builder.environment().putIfAbsent("APML_JAVA_OPTS", "-Xms512m -Xmx512m -XX:+AlwaysPreTouch");
        Process server = builder.start();
        boolean good;
        try {
            System.out.println(args[0] + " " + options);
            good = benchmark.run(server, options);
        } finally {
            benchmark.over = true;
            server.destroy();
            server.waitFor();
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(good ? 0 : 1);
    }

    private boolean run(Process server, Map<String, String> options) throws Exception {
        awaitHealth(server);
        List<Callable<Void>> users = new ArrayList<>();
        for (int i = 0; i < Integer.parseInt(options.get("users")); i++) {
            String login = join("user-" + i);
            users.add(() -> work(login, Integer.parseInt(options.get("pause"))));
        }
        if (options.containsKey("searcher")) {
            String login = join("searcher");
            users.add(() -> search(login, options.get("searcher")));
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Void>> running = users.stream().map(threads::submit).toList();
        threads.shutdown();
        double seconds = 60 * Double.parseDouble(options.get("minutes"));
        System.out.println("seconds  resident MB  live heap MB  checks");
        for (int tenth = 1; tenth <= 10; tenth++) {
            Thread.sleep((long) (seconds * 100));
            int checks = times("check").size();
            System.out.printf("%7.0f  %11d  %12d  %6d%n", seconds * tenth / 10, resident(server), live(server), checks);
        }
        over = true;
        for (Future<Void> user : running) {
            user.get();
        }
        return report();
    }

    private Void work(String login, int pause) throws Exception {
        String source = require(send(login, "POST", "/architectures", model), "id") + "/source";
        String tag = "\"1\"";
        for (int round = 1; !over; round++) {
            Thread.sleep(ThreadLocalRandom.current().nextInt(2 * pause + 1));
            timed("check", () -> send(login, "POST", "/check", model + mark()));
            if (round % 3 == 0) {
                String mark = mark();
                String[] ifMatch = {"If-Match", tag};
                HttpResponse<String> saved =
                        timed("save", () -> send(login, "PUT", "/architectures/" + source, model + mark, ifMatch));
                if (saved != null) {
                    tag = saved.headers().firstValue("ETag").orElseThrow();
                    saves.add(new Save(login, "/architectures/" + source + "?revision=" + tag.replace("\"", ""), mark));
                }
            }
        }
        return null;
    }

    private Void search(String login, String target) throws Exception {
        int colon = target.lastIndexOf(':');
        String heavy = Files.readString(Path.of(target.substring(0, colon)));
        String searches = "/architectures/" + require(send(login, "POST", "/architectures", heavy), "id") + "/searches";
        while (!over) {
            String job = require(json(login, searches, "contract", target.substring(colon + 1)), "id");
            timed("search", () -> {
                HttpResponse<String> status;
                do {
                    Thread.sleep(100);
                    status = send(login, "GET", searches + "/" + job, "");
                } while (!over && List.of("queued", "running").contains(require(status, "state")));
                return status;
            });
        }
        return null;
    }

    private boolean report() throws Exception {
        int lost = 0;
        for (Save save : saves) {
            lost += send(save.login(), "GET", save.address(), "").body().equals(model + save.mark()) ? 0 : 1;
        }
        for (String action : new TreeMap<>(micros).keySet()) {
            double[] ms = times(action).stream()
                    .mapToDouble(time -> time / 1e3)
                    .sorted()
                    .toArray();
            System.out.printf(
                    "%-6s %6d requests, median %.0f ms, 95%% %.0f ms, longest %.0f ms%n",
                    action, ms.length, ms[ms.length / 2], ms[ms.length * 95 / 100], ms[ms.length - 1]);
        }
        errors.stream().distinct().limit(10).forEach(System.out::println);
        System.out.println(errors.size() + " errors, " + lost + " of " + saves.size() + " saves lost");
        return errors.isEmpty() && lost == 0 && !saves.isEmpty();
    }

    private static String mark() {
        return "\n// " + UUID.randomUUID() + "\n";
    }

    private Queue<Long> times(String action) {
        return micros.computeIfAbsent(action, key -> new ConcurrentLinkedQueue<>());
    }

    /** Null after an error. */
    private HttpResponse<String> timed(String action, Callable<HttpResponse<String>> request) {
        long start = System.nanoTime();
        try {
            HttpResponse<String> response = request.call();
            times(action).add((System.nanoTime() - start) / 1000);
            if (response.statusCode() == 200) {
                return response;
            }
            errors.add(action + ": " + response.body());
        } catch (Exception failure) {
            errors.add(action + ": " + failure);
        }
        return null;
    }

    /** Returns the new account's Authorization header. */
    private String join(String username) throws Exception {
        String link = require(json(basic("admin"), "/invitations"), "url");
        String secret = link.substring(link.lastIndexOf('/') + 1);
        json(basic("admin"), "/join", "secret", secret, "username", username, "password", PASSWORD);
        return "Bearer " + require(json(basic(username), "/account/tokens", "name", "benchmark"), "token");
    }

    private static String basic(String username) {
        return "Basic "
                + Base64.getEncoder().encodeToString((username + ":" + PASSWORD).getBytes(StandardCharsets.UTF_8));
    }

    private HttpResponse<String> json(String login, String path, String... members) throws Exception {
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < members.length; i += 2) {
            pairs.add("\"" + members[i] + "\":\"" + members[i + 1] + "\"");
        }
        return send(login, "POST", path, "{" + String.join(",", pairs) + "}", "Content-Type", "application/json");
    }

    private HttpResponse<String> send(String login, String method, String path, String body, String... header)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1" + path))
                .timeout(Duration.ofMinutes(2))
                .header("Authorization", login)
                .header("Content-Type", "text/plain")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (header.length > 0) {
            request.setHeader(header[0], header[1]);
        }
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String require(HttpResponse<String> response, String member) {
        return first("\"" + member + "\":\"([^\"]*)\"", response.body());
    }

    private static String first(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.find()) {
            throw new IllegalStateException("No " + pattern + " in " + text);
        }
        return matcher.group(1);
    }

    private void awaitHealth(Process server) throws InterruptedException {
        for (int second = 0; second < 900 && server.isAlive(); second++) {
            try {
                if (send(basic("admin"), "GET", "/account", "").statusCode() == 200) {
                    return;
                }
            } catch (IOException notYet) {
                // It may be building.
            }
            Thread.sleep(1000);
        }
        throw new IllegalStateException("The server did not start");
    }

    private static long resident(Process server) throws IOException {
        String status = Files.readString(Path.of("/proc", "" + server.pid(), "status"));
        return Long.parseLong(first("VmRSS:\\s+(\\d+)", status)) >> 10;
    }

    /** The histogram collects the garbage first. That pause is part of the times. */
    private static long live(Process server) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, "" + server.pid(), "GC.class_histogram").start();
        String output = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return Long.parseLong(first("Total\\s+\\d+\\s+(\\d+)", output)) >> 20;
    }
}
