package studio.apml.prover;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The wire format of {@code isabelle server}: a word and JSON, on one line or after a line that gives its length. */
final class IsabelleConnection implements AutoCloseable {
    /** @param kind OK or ERROR in answer to a command; NOTE, FINISHED or FAILED about a task */
    record Reply(String kind, JsonNode body) {}

    private static final Reply END = new Reply("", JsonMapper.shared().nullNode());

    /** Not a SocketChannel: on Java 17 its streams block each other. */
    private final Socket socket;

    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

    IsabelleConnection(IsabelleProcess.Address address) throws IOException {
        socket = new Socket("127.0.0.1", address.port());
        socket.setTcpNoDelay(true);
        writeLine(address.password());
        Thread reader = new Thread(this::readReplies, "isabelle-replies");
        reader.setDaemon(true);
        reader.start();
    }

    void send(String command, Object argument) throws IOException {
        writeLine(command + " " + JsonMapper.shared().writeValueAsString(argument));
    }

    /** Empty if nothing arrives within a tick. */
    Optional<Reply> poll() throws IOException {
        try {
            Optional<Reply> reply = Optional.ofNullable(replies.poll(RunMonitor.TICK_MILLIS, TimeUnit.MILLISECONDS));
            if (reply.isPresent() && reply.get().equals(END)) {
                replies.add(END);
                throw new EOFException("it closed the connection");
            }
            return reply;
        } catch (InterruptedException e) {
            throw RunMonitor.interrupted();
        }
    }

    private void writeLine(String line) throws IOException {
        OutputStream out = socket.getOutputStream();
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private void readReplies() {
        try {
            InputStream in = new BufferedInputStream(socket.getInputStream());
            while (true) {
                String[] parts = readMessage(in).strip().split(" ", 2);
                replies.add(new Reply(parts[0], JsonMapper.shared().readTree(parts.length > 1 ? parts[1] : "null")));
            }
        } catch (IOException | JacksonException e) {
            // Whoever polls is told, and replaces this Isabelle.
        } finally {
            replies.add(END);
        }
    }

    private static String readMessage(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            bytes.write(next);
        }
        String line = bytes.toString(StandardCharsets.UTF_8).strip();
        if (!line.matches("[0-9]{1,9}")) {
            return line;
        }
        int length = Integer.parseInt(line);
        byte[] block = in.readNBytes(length);
        if (block.length < length) {
            throw new EOFException();
        }
        return new String(block, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // The process is ended next, which closes it anyway.
        }
    }
}
