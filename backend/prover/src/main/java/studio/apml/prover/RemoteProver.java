package studio.apml.prover;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import studio.apml.prover.Monitor.Phase;
import tools.jackson.core.JacksonException;

/** Gives a theory to whichever of several {@link ProverService}s is free, and waits while all are busy. */
final class RemoteProver implements Prover {
    private static final int CONNECT_MILLIS = 3_000;
    private static final Duration PAUSE = Duration.ofMillis(300);

    private final List<URI> urls;
    private final String secret;
    private final Duration silence;

    /** @param silence how long a service may say nothing before it counts as dead; at work it speaks every second */
    RemoteProver(List<URI> urls, String secret, Duration silence) {
        this.urls = List.copyOf(urls);
        this.secret = secret;
        this.silence = silence;
    }

    @Override
    public IsabelleAnswer run(Submission submission, Duration limit, Monitor monitor) throws ProverException {
        RunMonitor watch = new RunMonitor(monitor);
        byte[] request =
                Wire.JSON.writeValueAsBytes(new Wire.Request(submission.text(), submission.facts(), limit.toMillis()));
        if (request.length > Wire.MAX_REQUEST_BYTES) {
            throw new ProverException(
                    "The theory is larger than the " + (Wire.MAX_REQUEST_BYTES >> 20) + " MB that a prover takes.");
        }
        while (true) {
            boolean anyAnswered = false;
            String trouble = "the name has no address";
            for (URI service : services()) {
                watch.stopIfCancelled();
                boolean free;
                try {
                    free = isFree(service);
                } catch (IOException | JacksonException e) {
                    trouble = String.valueOf(e.getMessage());
                    continue;
                }
                anyAnswered = true;
                Optional<IsabelleAnswer> run = free ? submit(service, request, watch) : Optional.empty();
                if (run.isPresent()) {
                    return run.get();
                }
            }
            if (!anyAnswered) {
                throw new ProverException("No prover can be used at " + this + ": " + trouble + ".");
            }
            watch.report(Phase.WAITING, 0);
            watch.pause(PAUSE);
        }
    }

    /** Compose gives one name to all containers of a service. With https the name must stay, for the certificate. */
    private List<URI> services() {
        List<URI> services = new ArrayList<>();
        for (URI url : urls) {
            try {
                InetAddress[] addresses = InetAddress.getAllByName(url.getHost());
                if (addresses.length == 1 || url.getScheme().equals("https")) {
                    services.add(url);
                    continue;
                }
                for (InetAddress address : addresses) {
                    services.add(
                            new URI("http", null, address.getHostAddress(), url.getPort(), url.getPath(), null, null));
                }
            } catch (UnknownHostException | URISyntaxException e) {
                // A name has no address while its containers are down. The other names may still do.
            }
        }
        Collections.shuffle(services);
        return services;
    }

    private boolean isFree(URI service) throws IOException {
        HttpURLConnection http = open(service, Wire.STATUS);
        try {
            expectOk(http);
            return !Wire.JSON
                    .readValue(http.getInputStream(), Wire.Status.class)
                    .busy();
        } finally {
            http.disconnect();
        }
    }

    /** Empty if another client got there first. */
    private Optional<IsabelleAnswer> submit(URI service, byte[] request, RunMonitor watch) throws ProverException {
        try {
            HttpURLConnection http = open(service, Wire.RUNS);
            try {
                http.setRequestProperty("Content-Type", "application/json");
                http.setDoOutput(true);
                http.setFixedLengthStreamingMode(request.length);
                try (OutputStream out = http.getOutputStream()) {
                    out.write(request);
                }
                if (http.getResponseCode() == HttpURLConnection.HTTP_UNAVAILABLE) {
                    return Optional.empty();
                }
                expectOk(http);
                return Optional.of(follow(http.getInputStream(), watch));
            } finally {
                http.disconnect();
            }
        } catch (IOException | JacksonException e) {
            throw new ProverException("The prover at " + this + " was lost while it was checking.", e);
        }
    }

    private static IsabelleAnswer follow(InputStream events, RunMonitor watch) throws IOException, ProverException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(events, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Wire.Event event = Wire.JSON.readValue(line, Wire.Event.class);
            if (event.run() != null) {
                return event.run();
            }
            if (event.failure() != null) {
                throw new ProverException(event.failure());
            }
            watch.report(event.phase(), event.percent());
            watch.stopIfCancelled();
        }
        throw new IOException("The answer ended without a result");
    }

    private HttpURLConnection open(URI service, String route) throws IOException {
        HttpURLConnection http =
                (HttpURLConnection) URI.create(service + route).toURL().openConnection();
        http.setConnectTimeout(CONNECT_MILLIS);
        http.setReadTimeout((int) silence.toMillis());
        // A redirect would take the secret elsewhere.
        http.setInstanceFollowRedirects(false);
        http.setRequestProperty("Authorization", "Bearer " + secret);
        return http;
    }

    private static void expectOk(HttpURLConnection http) throws IOException {
        int status = http.getResponseCode();
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw new IOException("it refused our secret; " + Provers.SECRET + " must be the same on both sides");
        }
        if (status != HttpURLConnection.HTTP_OK) {
            throw new IOException("it answered with HTTP status " + status);
        }
    }

    @Override
    public String toString() {
        return String.join(", ", urls.stream().map(URI::toString).toList());
    }
}
