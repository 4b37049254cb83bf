package io.github.aphelper.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The demo's native image, beside images of Boot alone and of picocli with Boot, and beside picocli on the JVM. */
public final class Images extends ProcessTimer {
    private final Path folder;

    private Images(Path folder) throws IOException {
        this.folder = folder;
    }

    /** Takes the number of rounds, and the folder with the three images. The working directory is the project's root. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Images images = new Images(Path.of(args[1]).toAbsolutePath())) {
            images.define();
            images.measureAll(Integer.parseInt(args[0]));
            images.report();
        }
    }

    private void define() {
        for (String line : List.of(COMMAND, "--help")) {
            String expected = line.equals(COMMAND) ? "test\n" : "hello";
            add("jvm " + line, JAVA + " -jar " + jar("picocli") + " " + line, expected, false);
            add("ours " + line, folder.resolve("demo-app") + " " + line, expected, false);
            add("picocli " + line, folder.resolve("with-picocli") + " " + line, expected, false);
        }
        add("boot", folder.resolve("with-boot-alone").toString(), "test\n", false);
    }

    private void report() throws IOException {
        String ours = "ours " + COMMAND;
        System.out.println("| Case | Ours | Peer | Ratio |\n| --- | ---: | ---: | ---: |");
        row("a command, against picocli on the JVM", ours, "jvm " + COMMAND, Case::seconds, "s");
        row("`--help`, against picocli on the JVM", "ours --help", "jvm --help", Case::seconds, "s");
        row("a command, against picocli's image", ours, "picocli " + COMMAND, Case::seconds, "s");
        row("`--help`, against picocli's image", "ours --help", "picocli --help", Case::seconds, "s");
        row("a command, against the image of Boot alone", ours, "boot", Case::seconds, "s");
        row("peak memory, against picocli's image", ours, "picocli " + COMMAND, Case::megabytes, "MiB");
        row("peak memory, against the image of Boot alone", ours, "boot", Case::megabytes, "MiB");
        row("size, against picocli's image", sizeOf("demo-app"), sizeOf("with-picocli"), "MiB");
        row("size, against the image of Boot alone", sizeOf("demo-app"), sizeOf("with-boot-alone"), "MiB");
    }

    private double sizeOf(String image) throws IOException {
        return Files.size(folder.resolve(image)) / 1024.0 / 1024.0;
    }
}
