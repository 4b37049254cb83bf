package io.github.aphelper.internal.entry.shell;

import static java.util.Objects.requireNonNull;

import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.AbstractWindowsTerminal;

/**
 * On Windows, JLine has a thread that takes every key from the console, even while no line is edited. This pauses it while a
 * command runs, so that the keys reach standard input and child processes. On other systems it does nothing.
 */
final class KeyPump {

    private static final char CTRL_Z = 0x1a;
    private static final int NO_KEY = -1;

    private final Terminal terminal;
    private final boolean injectable;

    /** Restores the earlier state. */
    interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    /** {@code injectable} says that commands may read from JLine's terminal themselves, because it is a bean. */
    KeyPump(Terminal terminal, boolean injectable) {
        this.terminal = terminal;
        this.injectable = injectable;
    }

    boolean exists() {
        return terminal instanceof AbstractWindowsTerminal;
    }

    /** A command that reads from JLine's terminal would wait for ever without the pump, so then it keeps running. */
    Scope pauseForCommand() {
        return injectable ? () -> {} : pause();
    }

    Scope pause() {
        if (!exists() || terminal.paused()) {
            return () -> {};
        }
        stop();
        return terminal::resume;
    }

    /** For a command's question, which JLine reads. */
    Scope resume() {
        if (!exists() || !terminal.paused()) {
            return () -> {};
        }
        terminal.resume();
        return this::stop;
    }

    private void stop() {
        try {
            terminal.pause(true);
        } catch (InterruptedException ctrlC) {
            Thread.currentThread().interrupt();
        }
    }

    /** Makes Ctrl-Z on an empty line end the input, as it does in Windows's own programs. JLine would take it for a signal. */
    void endInputOnCtrlZ(LineReader reader) {
        if (exists()) {
            Attributes settings = terminal.getAttributes();
            settings.setControlChar(Attributes.ControlChar.VSUSP, NO_KEY);
            terminal.setAttributes(settings);
            Widget end = () -> {
                if (reader.getBuffer().length() == 0) {
                    throw new EndOfFileException();
                }
                return true;
            };
            requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)).bind(end, String.valueOf(CTRL_Z));
        }
    }
}
