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

    /** Closing a scope puts the pump back as it was, paused or running. */
    interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    /** {@code injectable} is true if JLine's terminal is a bean, so that commands can inject it and read from it. */
    KeyPump(Terminal terminal, boolean injectable) {
        this.terminal = terminal;
        this.injectable = injectable;
    }

    boolean exists() {
        return terminal instanceof AbstractWindowsTerminal;
    }

    /**
     * Pauses the pump, unless commands can read from JLine's terminal. Such a read would block forever without the
     * pump.
     */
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

    /** Runs the pump while JLine reads the answer to a command's question. */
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

    /**
     * Makes Ctrl-Z on an empty line end the input, as in other Windows programs. By default JLine treats it as a
     * signal.
     */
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
