package io.github.aphelper.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Commands of the sample service with {@code aphelper.beans=needed}, beside the same with {@code all}. */
public final class NeededBeans extends ProcessTimer {
    private static final String SERVICE =
            JAVA + " -jar " + Path.of("samples/service/target/accounts.jar").toAbsolutePath();

    private NeededBeans() throws IOException {}

    /** Takes the number of rounds. The working directory is the project's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (NeededBeans timer = new NeededBeans()) {
            timer.run(Integer.parseInt(args[0]));
        }
    }

    private void run(int rounds) throws IOException, InterruptedException {
        output(SERVICE + " password");
        // H2 creates this folder for its first connection.
        if (Files.exists(scratch.resolve("data"))) {
            throw new IllegalStateException("the command without a database has opened a connection");
        }
        output(SERVICE + " add ada");
        for (String beans : List.of("needed", "all")) {
            add("password " + beans, SERVICE + " password --aphelper.beans=" + beans, "\n", false);
            add("list " + beans, SERVICE + " list --aphelper.beans=" + beans, "ada", false);
        }
        measureAll(rounds);
        System.out.println("| Command | `needed` | `all` | Ratio |\n| --- | ---: | ---: | ---: |");
        for (String command : List.of("password", "list")) {
            String title =
                    "`%s`: %s beans against %s".formatted(command, beansOf(command, "needed"), beansOf(command, "all"));
            row(title, command + " needed", command + " all", Case::seconds, "s");
        }
    }

    private String beansOf(String command, String beans) throws IOException, InterruptedException {
        return output(SERVICE + " --aphelper-startup " + command + " --aphelper.beans=" + beans)
                .replaceFirst("(?s).*\n(\\d+) of \\d+ beans were created.*", "$1");
    }
}
