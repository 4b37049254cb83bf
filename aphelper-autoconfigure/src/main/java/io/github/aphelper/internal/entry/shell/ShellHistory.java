package io.github.aphelper.internal.entry.shell;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.entry.history.HistoryFile;
import io.github.aphelper.internal.entry.history.HistoryMasks;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** JLine's history, with secrets masked and each line stored as soon as it is entered. */
final class ShellHistory extends DefaultHistory {
    private final ShellSession session;
    private final Caller caller;
    private @Nullable HistoryFile file;
    private String location = "";

    ShellHistory(ShellSession session, Caller caller) {
        this.session = session;
        this.caller = caller;
    }

    /** Loads the history file. Call this after attaching the history to its line reader. */
    void open() {
        AphelperProperties.Shell settings =
                session.executor().settings().properties().shell();
        String configured = Settings.text(settings.historyFile());
        if (settings.historySize() == 0) {
            return;
        }
        try {
            location = requireNonNullElse(configured, "the state directory");
            Path path = configured == null
                    ? HistoryFile.standardPath(
                            session.executor().program().name(),
                            Platform.current()
                                    .stateDirectory(caller::variable)
                                    .orElseThrow(() -> new IOException(Platform.NO_STATE_DIRECTORY)))
                    : caller.directory().resolve(configured);
            location = path.toString();
            HistoryFile opened = new HistoryFile(path);
            opened.load(settings.historySize()).forEach(line -> internalAdd(Instant.EPOCH, line));
            file = opened;
        } catch (IOException | InvalidPathException failure) {
            stopSaving(failure);
        }
    }

    /**
     * Ignores what JLine adds, which can be several pasted lines and is not masked. {@link #admit} stores each line.
     */
    @Override
    public void add(Instant time, String typed) {}

    /**
     * Stores a line and returns true. If the line would pass a recalled mask as a value, prints an error and returns
     * false.
     */
    boolean admit(String line) {
        HistoryMasks masks =
                new HistoryMasks(session.executor().program(), session::isForDefinition, session.hasOperators());
        if (masks.hasStrayMask(line, StreamSupport.stream(spliterator(), false).map(Entry::line))) {
            session.executor()
                    .message(
                            Role.ERROR,
                            "*** stands for a word that the history did not keep; type that word, or '***' with quotes",
                            caller);
            return false;
        }
        store(masks.forHistory(line).stripTrailing());
        return true;
    }

    /** As with bash's {@code ignoreboth}, this skips a line that starts with a space or repeats the previous line. */
    private void store(String line) {
        if (line.isEmpty() || line.startsWith(" ") || (!isEmpty() && line.equals(get(last())))) {
            return;
        }
        internalAdd(Instant.now(), line);
        try {
            if (file != null) {
                file.append(line);
            }
        } catch (IOException failure) {
            stopSaving(failure);
        }
    }

    ShellSession.Builtin builtin() {
        return new ShellSession.Builtin("list the lines entered so far", this::list);
    }

    private int list(List<String> words, Caller to) {
        if (!words.isEmpty()) {
            return session.usageError("history", to);
        }
        forEach(entry -> to.out()
                .println(String.format(
                        Locale.ROOT, "%5d  %s", entry.index() + 1, ControlCharacters.escape(entry.line()))));
        return 0;
    }

    private void stopSaving(Exception failure) {
        file = null;
        session.executor()
                .message(Role.WARNING, "history is not saved: " + location + ": " + FileErrors.reason(failure), caller);
    }
}
