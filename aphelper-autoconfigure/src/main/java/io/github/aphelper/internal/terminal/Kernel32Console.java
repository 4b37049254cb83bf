package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.OptionalInt;
import org.jline.nativ.Kernel32;
import org.jspecify.annotations.Nullable;

/** Windows's console through JLine's native library. */
final class Kernel32Console implements WindowsConsole {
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
    public @Nullable Charset encoding() {
        int page = Kernel32.GetConsoleOutputCP();
        return page == 65001 ? UTF_8 : Charset.isSupported("cp" + page) ? Charset.forName("cp" + page) : null;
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
