package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The keys that are typed on a Windows console, in UTF-8. */
final class ConsoleKeys extends InputStream {

    private final WindowsConsole console;
    private ByteBuffer character = ByteBuffer.allocate(0);

    ConsoleKeys(WindowsConsole console) {
        this.console = console;
    }

    @Override
    public int read() throws IOException {
        if (!character.hasRemaining()) {
            char key = console.readKey();
            character = UTF_8.encode(Character.isHighSurrogate(key) ? "" + key + console.readKey() : "" + key);
        }
        return character.get() & 0xff;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        if (length > 0) {
            into[from] = (byte) read();
        }
        return Math.min(length, 1);
    }
}
