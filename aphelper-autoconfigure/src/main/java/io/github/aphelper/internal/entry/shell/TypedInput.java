package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Standard input for commands in the shell. Unlike {@code System.in}, a read from it ends when Ctrl-C interrupts it. */
final class TypedInput extends InputStream {
    private final @Nullable Path terminal;

    private final KeyPump pump;
    private final InputStream system;

    private TypedInput(@Nullable Path terminal, KeyPump pump, InputStream system) {
        this.terminal = terminal;
        this.pump = pump;
        this.system = system;
    }

    static InputStream of(Terminal terminal, KeyPump pump, Caller caller, Platform platform) {
        return pump.exists() || caller.supportsAnsi(StandardStream.IN)
                ? new TypedInput(platform.terminalFile(), pump, platform.input(new FileInputStream(FileDescriptor.in)))
                : terminal.input();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    /**
     * Opens a new channel for each read, because an interrupt closes the channel. On a platform without a terminal
     * file, {@link CommandThread} ends the read instead.
     */
    @Override
    @SuppressWarnings("try")
    public int read(byte[] into, int from, int length) throws IOException {
        if (terminal != null) {
            try (FileChannel channel = FileChannel.open(terminal)) {
                return channel.read(ByteBuffer.wrap(into, from, length));
            }
        }
        try (KeyPump.Scope paused = pump.pause()) {
            int count = system.read(into, from, length);
            if (CurrentRun.isStopping()) {
                throw new InterruptedIOException();
            }
            return count;
        }
    }
}
