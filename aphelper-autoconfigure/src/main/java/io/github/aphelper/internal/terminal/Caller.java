package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.python.PyNumbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the streams, terminal and environment of whoever runs a command line, such as this process or a test. Each way
 * in builds one.
 *
 * @param directory the directory that relative paths are resolved against; the empty path for the process's own working
 *     directory
 */
public record Caller(
        InputStream in,
        CallerOutput out,
        CallerOutput err,
        CallerTerminal terminal,
        Function<String, @Nullable String> environment,
        Path directory) {

    public static Caller piped(
            InputStream in, OutputStream out, OutputStream err, Function<String, @Nullable String> environment) {
        return new Caller(
                in,
                new CallerOutput(new PrintStream(out), UTF_8),
                new CallerOutput(new PrintStream(err), UTF_8),
                new CallerTerminal() {},
                environment,
                Path.of(""));
    }

    public Caller withTerminal(CallerTerminal other) {
        return new Caller(in, out, err, other, environment, directory);
    }

    public Caller withOut(CallerOutput other) {
        return new Caller(in, other, err, terminal, environment, directory);
    }

    public Caller withIn(InputStream other) {
        return new Caller(other, out, err, terminal, environment, directory);
    }

    /** A variable's value; null if it is unset or empty. */
    public @Nullable String variable(String name) {
        String value = environment.apply(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** Whether the stream leads to a terminal that understands escape sequences. */
    public boolean supportsAnsi(StandardStream stream) {
        return terminal.understandsEscapes(stream) && !"dumb".equals(variable("TERM"));
    }

    /** Whether there is a person who would see a question and can answer it. */
    public boolean canAsk() {
        return terminal.canAsk();
    }

    /**
     * Returns the width as argparse finds it: {@code COLUMNS}, else the width of the terminal on standard output, else
     * 80.
     */
    public int columns() {
        String text = variable("COLUMNS");
        if (text != null && PyNumbers.parseInt(text) instanceof Long columns && columns > 0) {
            return (int) Math.min(columns, Integer.MAX_VALUE);
        }
        int width = terminal.isTerminal(StandardStream.OUT) ? terminal.columns() : 0;
        return width > 0 ? width : Layout.STANDARD_COLUMNS;
    }

    /**
     * The language for messages. Where the user's locale is not installed, as in most containers, the JVM falls back on
     * English. The locale then comes from the environment variables.
     */
    public Locale locale() {
        String name = Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
                .map(this::variable)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        Matcher parts =
                Pattern.compile("([a-z]{2,3})(?:_([A-Z]{2}))?(?:[.@].*)?").matcher(name);
        return Locale.getDefault().getLanguage().equals("en") && parts.matches()
                ? new Locale.Builder()
                        .setLanguage(parts.group(1))
                        .setRegion(parts.group(2))
                        .build()
                : Locale.getDefault();
    }

    /** A line of standard input, or null at its end. */
    public @Nullable String readLine() {
        return readLine(in, terminal.inputEncoding());
    }

    /** Reads byte by byte, so that what follows the line is left for the command. */
    static @Nullable String readLine(InputStream in, Charset encoding) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            int b = in.read();
            for (; b >= 0 && b != '\n'; b = in.read()) {
                if (b != '\r') {
                    line.write(b);
                }
            }
            return b < 0 && line.size() == 0 ? null : line.toString(encoding);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
