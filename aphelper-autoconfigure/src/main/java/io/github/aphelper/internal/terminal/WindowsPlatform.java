package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Windows, where the JDK cannot tell one stream from another. */
record WindowsPlatform(WindowsConsole console, FileSystem files) implements Platform {
    private static final int LINE_INPUT = 0x2;
    private static final int ECHO_INPUT = 0x4;
    private static final int VIRTUAL_TERMINAL_PROCESSING = 0x4;

    @Override
    public boolean isTerminal(StandardStream stream) {
        return console.mode(stream).isPresent();
    }

    /** A console shows escapes as text until it is asked not to, and an old one refuses. */
    @Override
    public boolean understandsEscapes(StandardStream stream) {
        OptionalInt mode = stream == StandardStream.IN ? OptionalInt.empty() : console.mode(stream);
        return mode.isPresent()
                && ((mode.getAsInt() & VIRTUAL_TERMINAL_PROCESSING) != 0
                        || console.setMode(stream, mode.getAsInt() | VIRTUAL_TERMINAL_PROCESSING));
    }

    @Override
    public Size size(StandardStream stream) {
        return new Size(isTerminal(stream) ? console.columns(stream) : 0, 0);
    }

    /** It cannot be told, and a needless message is better than a full disk that goes unnoticed. */
    @Override
    public boolean isPipe(StandardStream stream) {
        return false;
    }

    @Override
    public Charset encoding(StandardStream stream) {
        if (stream != StandardStream.IN) {
            return NativeText.charset(stream);
        }
        Charset typed = isTerminal(stream) ? console.encoding() : null;
        return typed != null ? typed : NativeText.charset("stdin");
    }

    @Override
    public boolean isInputClosed() {
        return false;
    }

    @Override
    public @Nullable Runnable rememberTerminal() {
        OptionalInt mode = console.mode(StandardStream.IN);
        return mode.isEmpty() ? null : () -> console.setMode(StandardStream.IN, mode.getAsInt());
    }

    @Override
    public void passKeys() {
        console.mode(StandardStream.IN)
                .ifPresent(mode -> console.setMode(StandardStream.IN, mode & ~(LINE_INPUT | ECHO_INPUT)));
    }

    @Override
    public @Nullable Path terminalFile() {
        return null;
    }

    /** On Windows, Ctrl-C itself ends a read. */
    @Override
    public void endRead(Thread reader) {}

    @Override
    public boolean usesTerminal(ProcessHandle child) {
        return true;
    }

    @Override
    public Path stateDirectory(Function<String, @Nullable String> environment) {
        return Stream.of("XDG_STATE_HOME", "LOCALAPPDATA")
                .flatMap(name -> Stream.ofNullable(environment.apply(name)))
                .map(files::getPath)
                .filter(Path::isAbsolute)
                .findFirst()
                .orElseGet(() -> files.getPath(
                        requireNonNullElse(environment.apply("HOME"), System.getProperty("user.home")),
                        ".local",
                        "state"));
    }
}
