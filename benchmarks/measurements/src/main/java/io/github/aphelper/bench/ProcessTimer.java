package io.github.aphelper.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.util.FileSystemUtils;

/** Times whole processes. The cases take turns, round after round, so that a slow moment hits them all alike. */
class ProcessTimer implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String COMMAND = "hello world test";
    private final Map<String, Case> cases = new LinkedHashMap<>();
    final Path scratch = Files.createTempDirectory("aphelper-benchmark");

    /** A command, the text whose appearance shows that it worked, and its measurements. */
    record Case(String command, String expected, boolean prompt, List<Double> seconds, List<Double> megabytes) {}

    ProcessTimer() throws IOException {}

    /** The demo's launcher, changed as a user would change it. */
    String launcher(String name, Path jar) throws IOException {
        String script = Files.readString(Path.of("demo-app/bin/demo"))
                .replaceFirst("(?m)^_name=.*", "_name=" + name)
                .replaceFirst("(?m)^_jar=.*", "_jar=" + jar);

        return "sh " + Files.writeString(scratch.resolve(name), script);
    }

    String output(String command) throws IOException, InterruptedException {
        Process process = process(List.of(command.split(" "))).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " printed: " + output);
        }
        return output;
    }

    void add(String name, String command, String expected, boolean prompt) {
        cases.put(name, new Case(command, expected, prompt, new ArrayList<>(), new ArrayList<>()));
    }

    /** GNU time gives the peak memory. A prompt is timed until it shows, in the terminal that script gives it. */
    private void measure(Case one, boolean counts) throws IOException, InterruptedException {
        Path memory = scratch.resolve("memory");
        List<String> command = new ArrayList<>(List.of("/usr/bin/time", "-q", "-f", "%M", "-o", memory.toString()));
        command.addAll(
                one.prompt()
                        ? List.of("script", "-qec", "stty cols 80 rows 24; " + one.command(), "/dev/null")
                        : List.of(one.command().split(" ")));
        ProcessBuilder builder = process(command);
        long start = System.nanoTime();
        Process process = builder.start();
        StringBuilder output = new StringBuilder();
        int b = 0;
        while (b >= 0 && !(one.prompt() && output.indexOf(one.expected()) >= 0)) {
            b = process.getInputStream().read();
            output.append((char) b);
        }
        long shown = System.nanoTime();
        if (one.prompt() && b >= 0) {
            process.getOutputStream().write("exit\r".getBytes(UTF_8));
            process.getOutputStream().flush();
        }
        process.waitFor();
        long end = one.prompt() ? shown : System.nanoTime();
        if (output.indexOf(one.expected()) < 0 || output.indexOf("Exception") >= 0) {
            throw new IllegalStateException(one.command() + " printed: " + output);
        } else if (counts) {
            one.seconds().add((end - start) / 1e9);
            one.megabytes().add(Double.parseDouble(Files.readString(memory).strip()) / 1024);
        }
    }

    void row(String title, String ours, String peer, Function<Case, List<Double>> figures, String unit) {
        row(
                title,
                median(figures.apply(requireNonNull(cases.get(ours)))),
                median(figures.apply(requireNonNull(cases.get(peer)))),
                unit);
    }

    static void row(String title, double own, double other, String unit) {
        String figure = !unit.equals("s") ? "%.0f MiB" : own < 0.2 ? "%.3f s" : "%.2f s";
        System.out.println("| " + title + " | " + figure.formatted(own) + " | " + figure.formatted(other) + " | "
                + (own / other < 0.1 ? "%.3f" : "%.2f").formatted(own / other) + " |");
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static Path jar(String peer) {
        return Path.of("benchmarks/with-" + peer + "/target/with-" + peer + ".jar")
                .toAbsolutePath();
    }

    /** A first round warms the caches, and does not count. */
    void measureAll(int rounds) throws IOException, InterruptedException {
        for (int round = 0; round <= rounds; round++) {
            for (Case one : cases.values()) {
                measure(one, round > 0);
            }
        }
    }

    double seconds(String name) {
        return median(requireNonNull(cases.get(name)).seconds());
    }

    ProcessBuilder process(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "TERM",
                        "xterm-256color",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "XDG_CACHE_HOME",
                        scratch + "/cache",
                        "XDG_STATE_HOME",
                        scratch + "/state",
                        "XDG_RUNTIME_DIR",
                        scratch.toString()));
        return builder;
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(scratch);
    }
}
