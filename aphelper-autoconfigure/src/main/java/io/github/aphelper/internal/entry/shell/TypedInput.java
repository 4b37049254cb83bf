package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.terminal.Terminal;

/**
 * Standard input for commands in the shell. Unlike {@code System.in}, a read from it ends when Ctrl-C interrupts it.
 */
final class TypedInput extends InputStream {
    private static final Path TERMINAL = Path.of("/dev/tty");

    private TypedInput() {}

    static InputStream of(Terminal terminal, Caller caller) {
        return caller.supportsAnsi(StandardStream.IN) && Files.isReadable(TERMINAL)
                ? new TypedInput()
                : terminal.input();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    /** An interrupt closes the channel, so each read has its own. */
    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        try (FileChannel terminal = FileChannel.open(TERMINAL)) {
            return terminal.read(ByteBuffer.wrap(into, from, length));
        }
    }
}
