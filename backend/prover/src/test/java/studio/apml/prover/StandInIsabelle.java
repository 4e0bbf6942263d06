package studio.apml.prover;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Speaks the protocol of {@code isabelle server} and misbehaves on request, to test our handling of faults. It checks
 * nothing and reports no theorem. Its version is its process id, so a test can tell one instance from the next.
 */
final class StandInIsabelle {
    private StandInIsabelle() {}

    /** Writes an {@code isabelle} program into the folder. */
    static Path install(Path folder) throws IOException {
        return script(
                folder,
                "exec "
                        + String.join(
                                " ",
                                javaCommand(StandInIsabelle.class).stream()
                                        .map(word -> "'" + word + "'")
                                        .toList())
                        + " '" + folder + "'");
    }

    static Path script(Path folder, String command) throws IOException {
        Path program = Files.createDirectories(folder).resolve("isabelle");
        Files.writeString(program, "#!/bin/sh\n" + command + "\n");
        if (!program.toFile().setExecutable(true)) {
            throw new IOException("Cannot make " + program + " executable");
        }
        return program;
    }

    static List<String> javaCommand(Class<?> main) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), main.getName());
    }

    /** @param behaviour hang, crash, watchdog, interrupt, or anything else for a normal end */
    static Submission asking(String behaviour) {
        return new Submission("theory T imports Main begin (* " + behaviour + " *) end", List.of("t"));
    }

    static boolean isRunning(String version) {
        // A killed process that nobody has reaped yet has no command.
        return ProcessHandle.of(Long.parseLong(version))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Path.of(args[0]), "session");
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            System.out.println("server \"x\" = 127.0.0.1:" + server.getLocalPort() + " (password \"p\")");
            // Like the real one, it stays when a client leaves.
            while (true) {
                try (Socket client = server.accept()) {
                    serve(client, folder);
                }
            }
        }
    }

    private static void serve(Socket client, Path folder) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(client.getOutputStream(), true, StandardCharsets.UTF_8);
        in.readLine();
        send(out, "OK {'isabelle_name':'" + ProcessHandle.current().pid() + "'}");
        in.readLine();
        send(out, "OK {'task':'start'}");
        send(out, "FINISHED {'task':'start','session_id':'s','tmp_dir':'" + folder + "'}");
        for (int count = 1; in.readLine() != null; count++) {
            String name = "Submitted_" + count;
            String text = Files.readString(folder.resolve(name + ".thy"));
            send(out, "OK {'task':'use'}");
            send(out, "FAILED {'task':'another','message':'größer ⟹ not ours'}");
            send(
                    out,
                    "NOTE {'task':'use','nodes_status':[{'theory_name':'Draft." + name
                            + "','status':{'percentage':40}}]}");
            if (text.contains("crash")) {
                Runtime.getRuntime().halt(1);
            } else if (text.contains("interrupt")) {
                send(out, "FAILED {'task':'use','message':'Interrupt'}");
            } else if (!text.contains("hang")) {
                boolean done = !text.contains("watchdog");
                send(
                        out,
                        "FINISHED {'task':'use','ok':true,'nodes':[" + node(name, done) + ","
                                + node(name + "_Audit", done) + "]}");
            }
        }
    }

    private static String node(String name, boolean done) {
        return "{'theory_name':'Draft.%s','status':{'consolidated':%b,'canceled':false,'unprocessed':0,'running':0}}"
                .formatted(name, done);
    }

    private static void send(PrintStream out, String message) {
        String line = message.replace('\'', '"') + "\n";
        out.print(line.getBytes(StandardCharsets.UTF_8).length + "\n" + line);
    }
}
