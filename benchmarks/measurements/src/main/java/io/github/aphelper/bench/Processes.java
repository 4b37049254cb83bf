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
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Times whole processes. The cases take turns, round after round, so that a slow moment hits them all alike. */
public final class Processes {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String COMMAND = "hello world test";
    private static final List<String> ANSWERS =
            List.of("--help", "--version", COMMAND + " --nope", COMMAND + " --foo1");

    private final Map<String, Case> cases = new LinkedHashMap<>();
    private final Path scratch = Files.createTempDirectory("aphelper-benchmark");

    /** A command, the text whose appearance shows that it worked, and its measurements. */
    private record Case(
            String command, String expected, boolean prompt, List<Double> seconds, List<Double> megabytes) {}

    private Processes() throws IOException {}

    /** Takes the number of rounds. The working directory is the project's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Processes processes = new Processes();
        try {
            processes.define();
            for (int round = 0; round <= Integer.parseInt(args[0]); round++) {
                for (Case one : processes.cases.values()) {
                    processes.measure(one, round > 0);
                }
            }
            processes.report();
        } finally {
            FileSystemUtils.deleteRecursively(processes.scratch);
        }
    }

    private void define() throws IOException {
        String ours = JAVA + " -jar " + jar("aphelper");
        String shell = JAVA + " -jar " + jar("spring-shell");
        for (String line : Stream.concat(ANSWERS.stream(), Stream.of(COMMAND)).toList()) {
            String expected = line.equals(COMMAND)
                    ? "test\n"
                    : line.equals("--help")
                            ? "hello"
                            : line.equals("--version") ? "0.1.0" : line.substring(COMMAND.length());
            add("ours " + line, ours + " " + line, expected.strip(), false);
            add("plain " + line, ours.replace(" -jar", " -Dplain=true -jar") + " " + line, expected.strip(), false);
            add("picocli " + line, JAVA + " -jar " + jar("picocli") + " " + line, expected.strip(), false);
        }
        add("shell " + COMMAND, shell + " " + COMMAND, "test", false);
        add("boot " + COMMAND, JAVA + " -jar " + jar("boot-alone"), "test", false);
        add("ours prompt", ours, "demo", true);
        add("shell prompt", shell.replace(" -jar", " -Dspring.shell.interactive.enabled=true -jar"), "shell:>", true);
        for (String peer : List.of("aphelper", "picocli", "spring-shell", "boot-alone")) {
            add("launched " + peer, launcher(peer) + " " + COMMAND, "test", false);
        }
    }

    /** The demo's launcher, changed as a user would change it. */
    private String launcher(String peer) throws IOException {
        String script = Files.readString(Path.of("demo-app/bin/demo"))
                .replaceFirst("(?m)^name=.*", "name=" + peer)
                .replaceFirst("(?m)^jar=.*", "jar=" + jar(peer));

        return "sh " + Files.writeString(scratch.resolve(peer), script);
    }

    private void add(String name, String command, String expected, boolean prompt) {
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
                        scratch + "/state"));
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

    private void report() {
        System.out.println("| Case | Ours | Peer | Ratio |\n| --- | ---: | ---: | ---: |");
        for (String main : List.of("ours", "plain")) {
            String how = main.equals("ours") ? "`Aphelper.run`" : "`SpringApplication.run`";
            ANSWERS.forEach(
                    line -> row(how + ", `" + line + "`", main + " " + line, "picocli " + line, Case::seconds, "s"));
            row(how + ", a command", main + " " + COMMAND, "picocli " + COMMAND, Case::seconds, "s");
        }
        row("a command, against Spring Shell", "ours " + COMMAND, "shell " + COMMAND, Case::seconds, "s");
        row("a command's peak memory", "ours " + COMMAND, "picocli " + COMMAND, Case::megabytes, "MiB");
        row("the first prompt, against Spring Shell", "ours prompt", "shell prompt", Case::seconds, "s");
        row("a command through the launcher", "launched aphelper", "picocli " + COMMAND, Case::seconds, "s");
        row("the same, against picocli through it", "launched aphelper", "launched picocli", Case::seconds, "s");
        row(
                "the same, against Spring Shell through it",
                "launched aphelper",
                "launched spring-shell",
                Case::seconds,
                "s");
        row("the floor: Boot alone", "boot " + COMMAND, "picocli " + COMMAND, Case::seconds, "s");
        row(
                "the floor: Boot alone through the launcher",
                "launched boot-alone",
                "picocli " + COMMAND,
                Case::seconds,
                "s");
    }

    private void row(String title, String ours, String peer, Function<Case, List<Double>> figures, String unit) {
        double own = median(figures.apply(requireNonNull(cases.get(ours))));
        double other = median(figures.apply(requireNonNull(cases.get(peer))));
        String figure = unit.equals("s") ? "%.2f s" : "%.0f MiB";
        System.out.println("| " + title + " | " + figure.formatted(own) + " | " + figure.formatted(other) + " | "
                + "%.2f".formatted(own / other) + " |");
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static Path jar(String peer) {
        return Path.of("benchmarks/with-" + peer + "/target/with-" + peer + ".jar")
                .toAbsolutePath();
    }
}
