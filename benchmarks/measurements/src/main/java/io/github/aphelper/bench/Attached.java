package io.github.aphelper.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.StringUtils;

/** Commands in a process that is already up, beside their cold runs. */
public final class Attached extends ProcessTimer {
    private static final long GIBIBYTE = 1L << 30;
    private static final Path SERVICE =
            Path.of("samples/service/target/accounts.jar").toAbsolutePath();

    /** The client's heap is as small, so the gibibyte passes only if neither side keeps it. */
    private static final String SMALL_HEAP = "env JAVA_OPTS=-Xmx32m ";

    private Attached() throws IOException {}

    /** Takes the number of rounds. The working directory is the project's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Attached attached = new Attached()) {
            attached.run(Integer.parseInt(args[0]));
        }
    }

    private void run(int rounds) throws IOException, InterruptedException {
        // A resident belongs to the jar at one path.
        String warm = launcher("warm", Files.copy(jar("aphelper"), scratch.resolve("warm.jar")));
        String small = SMALL_HEAP + launcher("small", Files.copy(jar("aphelper"), scratch.resolve("small.jar")));
        // Without Perl, and for --aphelper-attach, the launcher's client is a JVM.
        String warmJvm = withoutPerl("warm");
        String smallJvm = SMALL_HEAP + withoutPerl("small");
        String direct = SMALL_HEAP + launcher("direct", jar("aphelper"));
        Files.writeString(scratch.resolve("accounts"), output(JAVA + " -jar " + SERVICE + " --aphelper-launcher"));
        Process server = process(
                        List.of(JAVA, "-jar", SERVICE.toString(), "--server.address=127.0.0.1", "--server.port=0"))
                .redirectOutput(scratch.resolve("server.log").toFile())
                .start();
        try {
            output(warm + " --aphelper-resident start");
            output(small + " --aphelper-resident start");
            while (server.isAlive() && !Files.exists(scratch.resolve("aphelper/accounts.sock"))) {
                Thread.sleep(100);
            }
            output("sh accounts --aphelper-attach add ada");
            add("picocli", JAVA + " -jar " + jar("picocli") + " " + COMMAND, "test", false);
            add("command", warm + " " + COMMAND, "test", false);
            add("tab", warm + " --aphelper-complete cat --label a", "alpha", false);
            add("command, JVM", warmJvm + " " + COMMAND, "test", false);
            add("cold", JAVA + " -jar " + SERVICE + " list", "ada", false);
            // The launcher records the first of these, and the round that does not count builds the archive.
            output("sh accounts list");
            add("launched", "sh accounts list", "ada", false);
            add("attached", "sh accounts --aphelper-attach list", "ada", false);
            for (long bytes : List.of(1L, GIBIBYTE)) {
                addPipe("direct " + bytes, direct, bytes);
                addPipe("resident " + bytes, small, bytes);
                addPipe("jvm " + bytes, smallJvm, bytes);
            }
            measureAll(rounds);
            requireLogged(warm, "ran [" + COMMAND, 2 * (rounds + 1));
            requireLogged(small, "ran [cat", 4 * (rounds + 1));
            report();
        } finally {
            server.destroy();
            server.waitFor();
            output(warm + " --aphelper-resident stop");
            output(small + " --aphelper-resident stop");
        }
    }

    private String withoutPerl(String launcher) throws IOException {
        String script = Files.readString(scratch.resolve(launcher)).replace("-x /usr/bin/perl", "-x /no/perl");
        return "sh " + Files.writeString(scratch.resolve(launcher + "-jvm"), script);
    }

    private void addPipe(String name, String launcher, long bytes) throws IOException {
        Path script = Files.writeString(
                scratch.resolve(name.replace(' ', '-')),
                "head -c " + bytes + " /dev/zero | " + launcher + " cat | wc -c");
        add(name, "sh " + script, bytes + "\n", false);
    }

    /** A line that ran in a new JVM would print the same, so the resident's log is asked. */
    private void requireLogged(String launcher, String call, int times) throws IOException, InterruptedException {
        Path log = Path.of(output(launcher + " --aphelper-resident status")
                .replaceFirst(".* logs to ", "")
                .strip());
        if (StringUtils.countOccurrencesOf(Files.readString(log), call) < times) {
            throw new IllegalStateException("the resident has not run the lines of " + launcher);
        }
    }

    private void report() {
        System.out.println("| Case | Ours | Peer | Ratio |\n| --- | ---: | ---: | ---: |");
        row("a command in a resident, against picocli", "command", "picocli", Case::seconds, "s");
        row("a live Tab in a resident, against picocli", "tab", "picocli", Case::seconds, "s");
        row("a command in a resident without Perl, against picocli", "command, JVM", "picocli", Case::seconds, "s");
        row(
                "the sample service's `list` through its default launcher, against `java -jar`",
                "launched",
                "cold",
                Case::seconds,
                "s");
        row("the sample service's `list`, attached, against `java -jar`", "attached", "cold", Case::seconds, "s");
        throughputRow("1 GiB in and out of a resident, against a direct run", "resident ");
        throughputRow("the same with the JVM as the client", "jvm ");
    }

    private void throughputRow(String title, String kind) {
        double ours = throughput(kind);
        double direct = throughput("direct ");
        System.out.printf("| %s | %.0f MiB/s | %.0f MiB/s | %.2f |%n", title, ours, direct, ours / direct);
    }

    /** The start is taken off, so that a direct run is not made slower by it. */
    private double throughput(String kind) {
        return 1024 / (seconds(kind + GIBIBYTE) - seconds(kind + 1));
    }
}
