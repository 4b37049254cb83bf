package io.github.aphelper.internal.terminal;

import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.TextWidth;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads one line key by key. A terminal's own line editing would silently cut the line at 4,095 bytes. This class
 * supports the same editing keys: Backspace, Ctrl-U, Ctrl-W, and Ctrl-D on an empty line. On Windows, Ctrl-Z ends the
 * input too.
 */
public final class KeyReader {
    private static final int CTRL_D = 0x04;
    private static final int CTRL_U = 0x15;
    private static final int CTRL_W = 0x17;
    private static final int CTRL_Z = 0x1a;
    private static final int ESCAPE = 0x1b;
    private static final int DELETE = 0x7f;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final Consumer<String> echo;
    private final StringBuilder line = new StringBuilder();

    public KeyReader(InputStream in, Charset encoding, Consumer<String> echo) {
        this.in = in;
        this.decoder = encoding.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        this.echo = echo;
    }

    /** Returns the next line, or null at the end of input. Does not read beyond the line. */
    public @Nullable String readLine() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(16);
        for (int key = in.read(); key != '\n' && key != '\r'; key = in.read()) {
            if (key < 0 || ((key == CTRL_D || key == CTRL_Z) && line.isEmpty())) {
                return null;
            } else if (key == DELETE || key == '\b') {
                eraseFrom(line.isEmpty() ? 0 : line.offsetByCodePoints(line.length(), -1));
            } else if (key == CTRL_U || key == CTRL_W) {
                eraseFrom(key == CTRL_U ? 0 : line.toString().stripTrailing().lastIndexOf(' ') + 1);
            } else if (key == ESCAPE) {
                skipSequence();
            } else if (key >= ' ' || key == '\t') {
                CharBuffer typed = CharBuffer.allocate(16);
                decoder.decode(bytes.put((byte) key).flip(), typed, false);
                bytes.compact();
                line.append(typed.flip().toString());
                echo.accept(ControlCharacters.escapeLine(typed.toString()));
            }
        }
        return line.toString();
    }

    private void eraseFrom(int index) {
        echo.accept("\b \b".repeat(TextWidth.CELLS.width(ControlCharacters.escapeLine(line.substring(index)))));
        line.setLength(index);
    }

    /**
     * Skips an escape sequence, such as an arrow key or a marker of bracketed paste. Its bytes arrive together, unlike
     * a key that the user types after Escape.
     */
    private void skipSequence() throws IOException {
        int key = in.available() > 0 ? in.read() : -1;
        if (key == '[' || key == 'O') {
            do {
                key = in.read();
            } while (key >= ' ' && key < '@');
        }
    }
}
