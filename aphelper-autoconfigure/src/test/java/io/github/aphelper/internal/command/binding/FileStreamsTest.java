package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerTerminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code app sort a.txt < a.txt}, where the method reads {@code System.in} and takes the file as a stream. */
class FileStreamsTest {
    @TempDir
    Path folder;

    @Test
    void theFileOnStandardInputIsNotOverwrittenWhileAPartOfItIsUnread() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "ba");
        try (InputStream in = Files.newInputStream(file);
                FileStreams streams = new FileStreams(readingFrom(file, in), Assertions::fail)) {
            OutputStream out = (OutputStream) streams.open(file, OutputStream.class, false);
            int first = in.read();
            for (int attempt = 0; attempt < 2; attempt++) {
                assertThatThrownBy(() -> out.write(first))
                        .isInstanceOf(UsageException.class)
                        .hasMessage(file + " is both an input and an output");
            }
        }
        assertThat(file).hasContent("ba");
    }

    @Test
    void itMayBeOverwrittenOnceItHasBeenReadToTheEnd() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "ba");
        try (InputStream in = Files.newInputStream(file);
                FileStreams streams = new FileStreams(readingFrom(file, in), Assertions::fail)) {
            OutputStream out = (OutputStream) streams.open(file, OutputStream.class, false);
            byte[] read = in.readAllBytes();
            out.write(new byte[] {read[1], read[0]});
            streams.finish(true);
        }
        assertThat(file).hasContent("ab");
    }

    private static Caller readingFrom(Path input, InputStream in) {
        return Caller.piped(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), name -> null)
                .withTerminal(new CallerTerminal() {
                    @Override
                    public boolean isStandardInput(Path file) {
                        return file.equals(input);
                    }
                });
    }
}
