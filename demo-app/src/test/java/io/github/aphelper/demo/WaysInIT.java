package io.github.aphelper.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged jar once through each main way in. The profile {@code full} has the other process tests. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class WaysInIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            Path.of("target/demo-app.jar").toAbsolutePath().toString();

    @TempDir
    Path folder;

    record Run(int code, String out, String err) {}

    private ProcessBuilder process(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
        process.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPT.*|COLUMNS|FORCE_COLOR|XDG_.*"));
        process.environment().put("XDG_STATE_HOME", folder.toString());
        return process;
    }

    private ProcessBuilder demo(String line) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-jar", JAR));
        command.addAll(List.of(line.split(" ")));
        return process(command);
    }

    private Run run(ProcessBuilder process, String input) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        int code = process.redirectInput(
                        Files.writeString(folder.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(
                code,
                Files.readString(out).replace("\r", ""),
                Files.readString(err).replace("\r", ""));
    }

    @Test
    void aCommandReadsItsInput() throws Exception {
        assertThat(run(demo("files sum -a MD5"), "abc"))
                .isEqualTo(new Run(0, "900150983cd24fb0d6963f7d28e17f72  -\n", ""));
    }

    @Test
    void aUsageErrorIsAnsweredEarly() throws Exception {
        Run run = run(demo("hello world test --foo1"), "");
        assertThat(run).isEqualTo(new Run(2, "", run.err()));
        assertThat(run.err()).endsWith("error: --foo1 needs both --bar1 and --bar2\n");
    }

    @Test
    void theShellRunsAScriptUntilALineFails() throws Exception {
        Run run = run(demo("--aphelper-shell"), "hello world test\nnope\nhello world test\n");
        assertThat(run).isEqualTo(new Run(2, "test\n", run.err()));
        assertThat(run.err()).contains("line 2");
    }

    @Test
    void anAgentCallsATool() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("a.txt"), "abc");
        Run run = run(demo("--aphelper-mcp"), """
                {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
                {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"files_largest","arguments":{"folder":"data"}}}
                """);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).contains("\"bytes\":3", "a.txt");
    }

    /** The server is a shell that waits for its input, so it ends with this JVM at the latest. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "attaching needs Unix")
    void anAttachedCommandRunsInTheServer() throws Exception {
        Path log = folder.resolve("log");
        String socket = "--aphelper.attach.socket=run/s";
        Process server = demo("--aphelper-shell --aphelper.attach.enabled=true " + socket)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().forever().until(() -> !server.isAlive() || Files.exists(folder.resolve("run/s")));
            assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
            assertThat(run(demo(socket + " --aphelper-attach hello world test"), ""))
                    .isEqualTo(new Run(0, "test\n", ""));
            await().forever().untilAsserted(() -> assertThat(log).content().contains("ran [hello world test]"));
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    /** If this JVM is killed, the resident leaves after its idle time. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the resident needs Unix")
    void aResidentStartsAndStops() throws Exception {
        try {
            Run started = run(demo("--aphelper-resident start --aphelper.resident.idle-timeout=2m"), "");
            assertThat(started.out())
                    .as(started.err())
                    .startsWith("the resident is process")
                    .doesNotContain("start a new JVM");
        } finally {
            assertThat(run(demo("--aphelper-resident stop"), ""))
                    .isEqualTo(new Run(0, "the resident has stopped\n", ""));
        }
    }
}
