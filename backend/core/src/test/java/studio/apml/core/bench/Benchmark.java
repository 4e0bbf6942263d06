package studio.apml.core.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Answers;
import studio.apml.core.proof.Verdict;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.SourceText;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;

/** Measures the checker and the search against their goals. Run it through {@code benchmarks/run}. */
public final class Benchmark {
    private final Path scratch;

    private Benchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] args) throws Exception {
        var benchmark = new Benchmark(Files.createTempDirectory("apml-benchmark"));
        try {
            for (String part : List.of(args).subList(1, args.length)) {
                switch (part) {
                    case "model" ->
                        benchmark.model(
                                ((SourceText.Text) SourceText.decode(Files.readAllBytes(Path.of(args[0])))).text());
                    case "edit" -> edit();
                    case "process" -> benchmark.processes();
                    case "layers" -> benchmark.layers();
                    case "unrolled" -> againstUnrolling();
                    case "open-ladder" -> System.out.print(Ladder.of(1000).text(false));
                    case "proved-ladder" -> System.out.print(Ladder.of(1000).text(true));
                    default -> throw new IllegalArgumentException("There is no part named " + part);
                }
            }
        } finally {
            try (var files = Files.list(benchmark.scratch)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(benchmark.scratch);
        }
    }

    private void model(String text) throws IOException {
        report("check the model, warm", median(300, 200, () -> Analysis.of(text)));
        report("the same, with no answer remembered", median(20, 40, () -> {
            Answers.forget();
            Analysis.of(text);
        }));
        var tokens = Analysis.of(text).tree().tokens();
        var removals = Analysis.of(text).tree().contracts().stream()
                .filter(contract -> contract.proof() != null)
                .map(contract -> contract.proof().body())
                .map(body -> TextEdit.delete(new Span(tokens.start(tokens.indexFrom(body.start()) - 1), body.end())))
                .toList();
        String bare = TextEdit.apply(text, removals);
        var results = Search.proveAll(Analysis.of(bare), name -> Watch.standard());
        for (int i = 0; i < results.findings().size(); i++) {
            var outcome = results.analysis().outcomes().get(i);
            System.out.printf(
                    "    %s: %s, %d steps%n",
                    outcome.name(),
                    results.findings().get(i).verdict(),
                    outcome.steps().size());
        }
        report(
                "apml prove, the model without its proofs",
                process(5, results.analysis().isAllProved() ? 0 : 1, "prove", write(bare)));
    }

    /** Each edit is new: it gives another step a wrong time, so that the step must be refused and explained. */
    private static void edit() {
        String text = Ladder.of(1000).text(true);
        var stage = new AtomicInteger();
        report("verdict after an edit to one step of 1,000", median(60, 100, () -> {
            int k = stage.incrementAndGet();
            var edited = Analysis.of(
                    text.replace("\na%d: at %d ".formatted(k, 2 * k), "\na%d: at %d ".formatted(k, 2 * k + 1)));
            require(edited.outcomes().get(0).verdict() == Verdict.FAILED, "the edit is refused");
        }));
    }

    private void processes() throws IOException {
        report("apml check, the adder", process(9, 0, "check", Path.of("examples/redundant-adder.pmodel")));
        for (int components : new int[] {1000, 10_000}) {
            var ladder = Ladder.of(components);
            report("apml check, ladder of " + components, process(5, 0, "check", write(ladder.text(true))));
            report("apml prove, ladder of " + components, process(5, 0, "prove", write(ladder.text(false))));
        }
    }

    /** The goal is that six types take at most twice the time of two. */
    private void layers() throws IOException {
        String two = new Tower(2).text();
        String six = new Tower(6).text();
        compare("apml prove", process(9, 0, "prove", write(two)), process(9, 0, "prove", write(six)));
        median(200, 1, () -> proveAll(six));
        compare("the same in process, warm", median(20, 40, () -> proveAll(two)), median(20, 40, () -> proveAll(six)));
    }

    private static void compare(String what, double two, double six) {
        report(what + ", 2 types of 10 parts", two);
        report(what + ", 6 types of 10 parts", six);
        System.out.printf("    ratio %.2f%n", six / two);
    }

    private static void proveAll(String text) {
        Answers.forget();
        require(
                Search.proveAll(Analysis.of(text), name -> Watch.standard())
                        .analysis()
                        .isAllProved(),
                "the search proves every layer");
    }

    private static void againstUnrolling() {
        // On two cores, the JIT compiler takes about 200 of these to finish.
        median(300, 1, () -> prove(Ladder.of(300).text(false)));
        for (int components : new int[] {30, 100, 300, 1000}) {
            var ladder = Ladder.of(components);
            String text = ladder.text(false);
            double ours = median(3, 9, () -> prove(text));
            double whole = best(ladder, false, components < 1000 ? 3 : 1);
            double sliced = best(ladder, true, 5);
            System.out.printf(
                    "ladder of %5d: search and check %7.1f ms, Z3 unrolled %9.1f ms, ratio %6.1f; Z3 on the slice %7.1f ms%n",
                    components, ours, whole, whole / ours, sliced);
        }
    }

    private static double best(Ladder ladder, boolean sliced, int runs) {
        return IntStream.range(0, 2 * runs)
                .mapToDouble(run -> UnrolledLadder.millis(ladder, sliced, run % 2 == 0))
                .min()
                .orElseThrow();
    }

    /** From the text to the kernel's theorem, with nothing remembered from earlier runs. */
    private static void prove(String text) {
        Answers.forget();
        require(
                Search.prove(Analysis.of(text), "through", Watch.standard()) instanceof Finding.Proved,
                "the search proves the ladder");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(scratch.resolve("model.pmodel"), text);
    }

    private static double process(int runs, int status, String command, Path file) {
        var builder = new ProcessBuilder("./apml", command, file.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("APML_JAVA_OPTS", "-Xmx1g");
        return median(1, runs, () -> {
            try {
                require(
                        builder.start().onExit().join().exitValue() == status,
                        "apml " + command + " exits with " + status);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static double median(int warmUps, int runs, Runnable work) {
        double[] millis = new double[warmUps + runs];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            work.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(millis).skip(warmUps).sorted().toArray()[runs / 2];
    }

    private static void report(String what, double millis) {
        System.out.printf("%-45s %9.1f ms%n", what, millis);
    }

    static void require(boolean condition, String what) {
        if (!condition) {
            throw new IllegalStateException("The benchmark expects that " + what);
        }
    }
}
