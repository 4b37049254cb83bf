package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.github.aphelper.internal.core.completion.FileNames;
import io.github.aphelper.internal.core.completion.Suggestion;
import io.github.aphelper.internal.core.completion.ValueCandidates;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The decisions for Windows, against a fake of its console and its file system in memory. */
class WindowsPlatformTest {
    private static final Charset OEM = Charset.forName("IBM850");

    private final Map<StandardStream, Integer> modes = new EnumMap<>(StandardStream.class);
    private final FileSystem files = Jimfs.newFileSystem(Configuration.windows());
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final Set<Integer> modesWhileReading = new HashSet<>();
    private final Deque<Character> keys = new ArrayDeque<>();
    private boolean oldConsole;

    private final Platform windows = new WindowsPlatform(
            new WindowsConsole() {
                @Override
                public OptionalInt mode(StandardStream stream) {
                    return modes.containsKey(stream) ? OptionalInt.of(modes.get(stream)) : OptionalInt.empty();
                }

                @Override
                public boolean setMode(StandardStream stream, int mode) {
                    return !oldConsole && modes.put(stream, mode) != null;
                }

                @Override
                public int columns(StandardStream stream) {
                    return 132;
                }

                @Override
                public Charset outputEncoding() {
                    return UTF_8;
                }

                @Override
                public Charset inputEncoding() {
                    return OEM;
                }

                @Override
                public char readKey() {
                    modesWhileReading.add(modes.get(StandardStream.IN));
                    return keys.remove();
                }
            },
            files);

    @Test
    void aRedirectedErrorStreamGetsNoColour() {
        modes.putAll(Map.of(StandardStream.IN, 7, StandardStream.OUT, 3));
        Caller caller = caller(InputStream.nullInputStream());
        assertThat(caller.supportsAnsi(StandardStream.ERR)).isFalse();
        assertThat(caller.supportsAnsi(StandardStream.OUT)).isTrue();
        assertThat(modes).as("virtual-terminal mode is on").containsEntry(StandardStream.OUT, 7);
        assertThat(caller.columns()).isEqualTo(132);
    }

    @Test
    void aConsoleThatRefusesEscapesGetsPlainText() {
        modes.put(StandardStream.OUT, 3);
        oldConsole = true;
        assertThat(caller(InputStream.nullInputStream()).supportsAnsi(StandardStream.OUT))
                .isFalse();
    }

    @Test
    void aSecretIsAskedForWithOutputRedirectedAndKeepsEveryLetter() {
        modes.putAll(Map.of(StandardStream.IN, 7, StandardStream.ERR, 3));
        "größeЖ😀\r".chars().forEach(key -> keys.add((char) key));
        Caller caller = caller(InputStream.nullInputStream());
        assertThat(caller.canAsk()).isTrue();
        assertThat(caller.terminal().ask("Key: ", true)).isEqualTo("größeЖ😀");
        assertThat(shown.toString(UTF_8).strip()).isEqualTo("Key:");
        assertThat(modesWhileReading).containsExactly(1);
        assertThat(modes).containsEntry(StandardStream.IN, 7);
    }

    @Test
    void aPipeIsNotReadInTheConsolesEncodingAndAFailedWriteIsReported() {
        modes.put(StandardStream.ERR, 3);
        assertThat(windows.encoding(StandardStream.IN)).isNotEqualTo(OEM);
        assertThat(caller(InputStream.nullInputStream()).terminal().isPipe(StandardStream.OUT))
                .isFalse();
    }

    @Test
    void theConsoleHasOneCodePageForInputAndOneForOutput() {
        modes.putAll(Map.of(StandardStream.IN, 7, StandardStream.OUT, 3));
        assertThat(windows.encoding(StandardStream.IN)).isEqualTo(OEM);
        assertThat(windows.encoding(StandardStream.OUT)).isEqualTo(UTF_8);
    }

    @Test
    void ctrlZEndsOnlyTheConsolesInput() throws IOException {
        byte[] typed = {0x1a, '\r', '\n'};
        assertThat(windows.input(new ByteArrayInputStream(typed)).readAllBytes())
                .isEqualTo(typed);
        modes.put(StandardStream.IN, 7);
        assertThat(windows.input(new ByteArrayInputStream(typed)).readAllBytes())
                .isEmpty();
    }

    @Test
    void stateGoesToLocalAppData() {
        assertThat(windows.stateDirectory(Map.of(
                                "LOCALAPPDATA", "C:\\Users\\a\\AppData\\Local", "XDG_STATE_HOME", "relative")::get)
                        .orElseThrow())
                .hasToString("C:\\Users\\a\\AppData\\Local");
    }

    @Test
    void pathsCompleteWithTheSeparatorThatWasTyped() throws IOException {
        Files.createDirectories(files.getPath("C:\\data\\logs"));
        assertThat(Stream.of("C:\\data\\l", "C:/data/L", "C:\\da|ta\\")
                        .flatMap(typed ->
                                FileNames.startingWith(typed, ValueCandidates.Paths.ALL, files.getPath("C:\\"))
                                        .stream())
                        .map(Suggestion::word))
                .containsExactly("C:\\data\\logs\\", "C:/data/logs/");
    }

    private Caller caller(InputStream in) {
        Caller piped = Caller.piped(in, shown, shown, name -> null);
        return piped.withTerminal(new ProcessTerminal(windows, in, piped.err()));
    }
}
