package io.github.aphelper.internal.terminal;

import io.github.aphelper.internal.core.text.Encodings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Lets the user change a text in an editor. */
public record Editor(Caller caller) {
    /** Returns the file's new content, or nothing if the editor has failed. */
    public Optional<String> edit(String text, String suffix) {
        try {
            // Editors write backups beside the file, so the whole folder is private.
            Path folder = Files.createTempDirectory("aphelper-edit");
            boolean keep = false;
            try {
                Path file = Files.writeString(Files.createTempFile(folder, "text", suffix), Encodings.wellFormed(text));
                return run(file) ? Optional.of(Files.readString(file).replaceFirst("^\uFEFF", "")) : Optional.empty();
            } catch (CharacterCodingException otherEncoding) {
                keep = true;
                throw new IOException("the edited text is not valid UTF-8; it is kept in " + folder);
            } finally {
                if (!keep) {
                    delete(folder);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean run(Path file) throws IOException {
        String editor = Stream.of("VISUAL", "EDITOR")
                .map(caller::variable)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Platform.isWindows() ? "notepad" : "vi");
        // Standard output may be a pipe, and the editor must draw on the terminal.
        String arguments = Platform.isWindows()
                ? " \"%APHELPER_FILE%\""
                : " \"$APHELPER_FILE\"" + (caller.terminal().isTerminal(StandardStream.ERR) ? " >&2" : "");
        ProcessBuilder builder = SystemShell.command(editor + arguments, caller).inheritIO();
        builder.environment().put("APHELPER_FILE", file.toString());
        Process process = builder.start();
        try {
            return process.waitFor() == 0;
        } catch (InterruptedException cancelled) {
            SystemShell.destroy(process);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("cancelled while the editor was open");
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
