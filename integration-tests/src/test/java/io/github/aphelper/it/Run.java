package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A finished process. */
record Run(int code, String out, String err) {
    static final Path ROOT =
            Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();
    static final Path DEMO = ROOT.resolve("demo-app/target/demo-app.jar");
    static final Path CONSUMER = ROOT.resolve("integration-tests/target/it/consumer/target/consumer.jar");
    static final Path AWKWARD = ROOT.resolve("integration-tests/src/test/resources/awkward.yaml");
    static final Path UNRULY = ROOT.resolve("integration-tests/src/test/resources/unruly.yaml");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Runs a bash script in a folder, where {@code demo} and {@code tool} start the two jars. */
    static Run bash(Path folder, String script) {
        try {
            Path out = Files.createTempFile(folder, ".out", "");
            Path err = Files.createTempFile(folder, ".err", "");
            Path file = Files.writeString(Files.createTempFile(folder, ".script", ""), script);
            Process process = builder(folder, "bash", file.toString())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(15, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                throw new AssertionError("it did not end: " + script);
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** A process with none of the user's settings, and the folder as its home. */
    static ProcessBuilder builder(Path folder, String... command) throws IOException {
        Path bin = Files.createDirectories(folder.resolve(".bin"));
        for (Map.Entry<String, Path> program :
                Map.of("demo", DEMO, "tool", CONSUMER).entrySet()) {
            if (!Files.exists(bin.resolve(program.getKey()))) {
                program(
                        folder,
                        program.getKey(),
                        "exec '" + JAVA + "' -XX:TieredStopAtLevel=1 $JAVA_OPTS -jar '" + program.getValue()
                                + "' \"$@\"");
            }
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        bin + File.pathSeparator + System.getenv("PATH"),
                        "HOME",
                        folder.toString(),
                        "LANG",
                        "C.UTF-8",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Reaper.watch(builder);
        return builder;
    }

    /** Puts a shell script on the folder's PATH. */
    static void program(Path folder, String name, String body) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve(".bin")).resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    /** Skips the test if a program is missing, unless REQUIRE_TEST_TOOLS is set. */
    static void needs(String program) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        needs(program, found);
    }

    static void needs(String what, boolean found) {
        assertThat(found || System.getenv("REQUIRE_TEST_TOOLS") == null)
                .as(what + " is installed")
                .isTrue();
        if (!found) {
            System.err.println("Skipped, because " + what + " is not installed");
            Assumptions.abort(what + " is not installed");
        }
    }
}
