package io.github.aphelper.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.help.Display;
import io.github.aphelper.internal.help.Layout;
import io.github.aphelper.internal.python.PyNumbers;
import io.github.aphelper.internal.settings.HelpSettings;
import io.github.aphelper.internal.text.Measure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The surroundings of a running command line. */
public record Host(
        InputStream in, Outlet out, Outlet err, Screen screen, Function<String, @Nullable String> environment) {
    /** This process, through whatever {@code System.out} and the others now are. */
    public static Host ofProcess() {
        Outlet err = new Outlet(System.err, NativeText.charset(Channel.ERR));
        return new Host(
                System.in,
                new Outlet(System.out, NativeText.charset(Channel.OUT)),
                err,
                new ProcessScreen(err),
                NativeText::variable);
    }

    public static Host piped(
            InputStream in, OutputStream out, OutputStream err, Function<String, @Nullable String> environment) {
        return new Host(
                in,
                new Outlet(new PrintStream(out), UTF_8),
                new Outlet(new PrintStream(err), UTF_8),
                new Screen() {},
                environment);
    }

    public Host withIn(InputStream other) {
        return new Host(other, out, err, screen, environment);
    }

    /** A variable's value; null if it is unset or empty. */
    public @Nullable String variable(String name) {
        String value = environment.apply(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** Whether the stream leads to a terminal that understands escape sequences. */
    public boolean isCapable(Channel channel) {
        return screen.isTerminal(channel) && !"dumb".equals(variable("TERM"));
    }

    /** Whether there is a person who would see a question and can answer it. */
    public boolean canAsk() {
        return screen.isTerminal(Channel.IN) && screen.isTerminal(Channel.ERR);
    }

    /** As in argparse: {@code COLUMNS}, else the width of the terminal on standard output, else 80. */
    public int columns() {
        String text = variable("COLUMNS");
        if (text != null && PyNumbers.parseInt(text) instanceof Long columns && columns > 0) {
            return (int) Math.min(columns, Integer.MAX_VALUE);
        }
        int width = screen.isTerminal(Channel.OUT) ? screen.columns() : 0;
        return width > 0 ? width : Layout.STANDARD_COLUMNS;
    }

    public Display display(Channel channel, HelpSettings settings) {
        boolean terminal = screen.isTerminal(channel);
        boolean color = switch (settings.color()) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AUTO -> variable("NO_COLOR") == null && (variable("FORCE_COLOR") != null || isCapable(channel));
        };
        Layout layout = new Layout(
                columns(),
                terminal ? Measure.CELLS : Measure.CODE_POINTS,
                terminal ? settings.headingCase() : HelpSettings.HeadingCase.AS_WRITTEN,
                color ? settings.allHighlights() : List.of());
        return new Display(layout, terminal, color ? settings.theme() : null);
    }

    /** A line of standard input, or null at its end. */
    public @Nullable String readLine() {
        return readLine(in, out.encoding());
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

    /** Runs something with {@code System.in}, {@code System.out} and {@code System.err} set to this host's. */
    public int asSystem(IntSupplier work) {
        InputStream oldIn = System.in;
        PrintStream oldOut = System.out;
        PrintStream oldErr = System.err;
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
        try {
            return work.getAsInt();
        } finally {
            System.setIn(oldIn);
            System.setOut(oldOut);
            System.setErr(oldErr);
        }
    }
}
