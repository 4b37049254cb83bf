package io.github.aphelper.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The same program on each peer, as whole processes. */
public final class Processes extends ProcessTimer {

    private static final List<String> ANSWERS =
            List.of("--help", "--version", COMMAND + " --nope", COMMAND + " --foo1");

    private Processes() throws IOException {}

    /** Takes the number of rounds. The working directory is the project's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Processes processes = new Processes()) {
            processes.define();
            processes.measureAll(Integer.parseInt(args[0]));
            processes.report();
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
            add("launched " + peer, launcher(peer, jar(peer)) + " " + COMMAND, "test", false);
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
}
