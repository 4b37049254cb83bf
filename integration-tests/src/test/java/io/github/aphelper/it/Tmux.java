package io.github.aphelper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** A real terminal, on a tmux server of its own. */
final class Tmux implements AutoCloseable {
    private final Path folder;
    private final String server = "aphelper-" + UUID.randomUUID();

    Tmux(Path folder, String command) {
        Run.needs("tmux");
        this.folder = folder;
        tmux(
                "-u",
                "-f",
                "/dev/null",
                "new-session",
                "-d",
                "-x",
                "100",
                "-y",
                "60",
                "-c",
                folder.toString(),
                "exec " + command);
    }

    /** At a bash prompt, with a command started. */
    static Tmux running(Path folder, String command) {
        return new Tmux(folder, "env PS1='$ ' bash --norc").waitForLast("$").enter(command);
    }

    Tmux type(String text) {
        tmux("send-keys", "-l", "--", text);
        return this;
    }

    Tmux press(String key) {
        tmux("send-keys", key);
        return this;
    }

    /** With the marks around it that a terminal adds if the program has asked for them. */
    Tmux paste(String text) {
        tmux("set-buffer", "--", text);
        tmux("paste-buffer", "-p");
        return this;
    }

    Tmux resize(int columns) {
        tmux("resize-window", "-x", String.valueOf(columns));
        return this;
    }

    /** Closes the terminal under its programs, as a dropped SSH connection does. */
    void hangUp() {
        tmux("new-window", "-d", "sleep 600");
        tmux("kill-pane");
    }

    Tmux enter(String line) {
        return type(line).press("Enter");
    }

    Tmux waitFor(String... texts) {
        eventually(() -> assertThat(screen()).contains(texts));
        return this;
    }

    /** Waits until the screen ends with a text. */
    Tmux waitForLast(String text) {
        eventually(() -> assertThat(screen()).endsWith(text));
        return this;
    }

    String screen() {
        return tmux("capture-pane", "-p").stripTrailing();
    }

    String coloredScreen() {
        return tmux("capture-pane", "-p", "-e");
    }

    String variable(String format) {
        return tmux("display-message", "-p", format).strip();
    }

    static void eventually(Runnable assertion) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .untilAsserted(assertion::run);
    }

    private String tmux(String... words) {
        try {
            String[] command = Stream.concat(Stream.of("tmux", "-L", server), Stream.of(words))
                    .toArray(String[]::new);
            return new String(
                    Run.builder(folder, command)
                            .redirectErrorStream(true)
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Ends all that runs in the terminal, so that nothing writes to the folder while it is being deleted. */
    @Override
    public void close() {
        List<ProcessHandle> running = ProcessHandle.of(Long.parseLong(variable("#{pid}"))).stream()
                .flatMap(ProcessHandle::descendants)
                .toList();
        running.forEach(ProcessHandle::destroyForcibly);
        tmux("kill-server");
    }
}
