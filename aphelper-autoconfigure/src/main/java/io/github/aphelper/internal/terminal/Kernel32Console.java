package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jline.nativ.Kernel32;
import org.jspecify.annotations.Nullable;

/** Calls the Windows console API through JLine's native library. */
final class Kernel32Console implements WindowsConsole {

    private static final int POLL_MILLIS = 50;
    private static final int WAIT_TIMEOUT = 0x102;
    private static final int ALT_KEY = 0x12;

    @Override
    public OptionalInt mode(StandardStream stream) {
        try {
            int[] mode = new int[1];
            return Kernel32.GetConsoleMode(handle(stream), mode) == 0 ? OptionalInt.empty() : OptionalInt.of(mode[0]);
        } catch (LinkageError | RuntimeException unavailable) {
            return OptionalInt.empty();
        }
    }

    @Override
    public boolean setMode(StandardStream stream, int mode) {
        return Kernel32.SetConsoleMode(handle(stream), mode) != 0;
    }

    @Override
    public int columns(StandardStream stream) {
        Kernel32.CONSOLE_SCREEN_BUFFER_INFO screen = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
        return Kernel32.GetConsoleScreenBufferInfo(handle(stream), screen) == 0 ? 0 : screen.windowWidth();
    }

    @Override
    public @Nullable Charset outputEncoding() {
        int page = Kernel32.GetConsoleOutputCP();
        return page == 65001 ? UTF_8 : Charset.isSupported("cp" + page) ? Charset.forName("cp" + page) : null;
    }

    /**
     * JLine lacks {@code GetConsoleCP}, but the JVM has called it. Java 25 stores the answer in {@code stdin.encoding}. Older
     * versions store it as the encoding of each output stream that is a console.
     */
    @Override
    public @Nullable Charset inputEncoding() {
        if (System.getProperty("stdin.encoding") != null) {
            return NativeText.charset(StandardStream.IN);
        }
        return Stream.of(StandardStream.OUT, StandardStream.ERR)
                .filter(stream -> mode(stream).isPresent())
                .findFirst()
                .map(NativeText::charset)
                .orElseGet(this::outputEncoding);
    }

    /** A character that the keyboard lacks, such as a pasted one, arrives when the Alt key is released. */
    @Override
    public char readKey() throws IOException {
        long console = handle(StandardStream.IN);
        while (!Thread.currentThread().isInterrupted()) {
            if (Kernel32.WaitForSingleObject(console, POLL_MILLIS) == WAIT_TIMEOUT) {
                continue;
            }
            for (Kernel32.INPUT_RECORD event : Kernel32.readConsoleInputHelper(console, 1, false)) {
                Kernel32.KEY_EVENT_RECORD key = event.keyEvent;
                if (event.eventType == Kernel32.INPUT_RECORD.KEY_EVENT
                        && key.uchar != 0
                        && (key.keyDown || key.keyCode == ALT_KEY)) {
                    return key.uchar;
                }
            }
        }
        throw new InterruptedIOException();
    }

    private static long handle(StandardStream stream) {
        return Kernel32.GetStdHandle(
                switch (stream) {
                    case IN -> Kernel32.STD_INPUT_HANDLE;
                    case OUT -> Kernel32.STD_OUTPUT_HANDLE;
                    case ERR -> Kernel32.STD_ERROR_HANDLE;
                });
    }
}
