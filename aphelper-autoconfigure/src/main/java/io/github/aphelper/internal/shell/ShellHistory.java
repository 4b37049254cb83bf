package io.github.aphelper.internal.shell;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.parse.Secrets;
import io.github.aphelper.internal.run.Session;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.text.FileErrors;
import io.github.aphelper.internal.text.Harmless;
import io.github.aphelper.internal.text.ShellLine;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** JLine's history, with secrets masked and each line stored as soon as it is entered. */
final class ShellHistory extends DefaultHistory {
    private final Session session;
    private final Host host;
    private @Nullable HistoryFile file;
    private String location = "";

    ShellHistory(Session session, Host host) {
        this.session = session;
        this.host = host;
    }

    /** Reads the stored lines, once the history is attached to its reader. */
    void open() {
        AphelperSettings settings = session.executor().settings();
        if (settings.historySize() == 0) {
            return;
        }
        try {
            location = requireNonNullElse(settings.historyFile(), "the state directory");
            Path path = settings.historyFile() == null
                    ? HistoryFile.standardPath(session.executor().program().name(), host)
                    : Path.of(settings.historyFile());
            location = path.toString();
            HistoryFile opened = new HistoryFile(path);
            opened.load(settings.historySize()).forEach(line -> internalAdd(Instant.EPOCH, line));
            file = opened;
        } catch (IOException | InvalidPathException failure) {
            giveUp(failure);
        }
    }

    /** As in bash, a line that starts with a space is not recorded, nor one that repeats the line before. */
    @Override
    public void add(Instant time, String typed) {
        String line = withoutSecrets(session.executor().program(), typed, session::isForDefinition)
                .stripTrailing();
        if (line.isEmpty() || line.startsWith(" ") || (!isEmpty() && line.equals(get(last())))) {
            return;
        }
        internalAdd(time, line);
        try {
            if (file != null) {
                file.append(line);
            }
        } catch (IOException failure) {
            giveUp(failure);
        }
    }

    static String withoutSecrets(Program program, String line, Predicate<List<String>> isForDefinition) {
        ShellLine split = ShellLine.split(line.replaceFirst("^(\\s*)#", "$1 "));
        List<String> masked = isForDefinition.test(split.texts())
                ? Secrets.mask(program, split.texts())
                : Secrets.maskBySpelling(program, split.texts());
        StringBuilder out = new StringBuilder(line);
        for (int i = masked.size() - 1; i >= 0; i--) {
            ShellLine.Word word = split.words().get(i);
            if (!masked.get(i).equals(word.text())) {
                out.replace(word.from(), word.to(), masked.get(i));
            }
        }
        return out.toString();
    }

    Session.Builtin builtin() {
        return new Session.Builtin("list the lines entered so far", this::list);
    }

    private int list(List<String> words, Host to) {
        if (!words.isEmpty()) {
            return session.misused("history", to);
        }
        forEach(entry -> to.out()
                .println(String.format(Locale.ROOT, "%5d  %s", entry.index() + 1, Harmless.text(entry.line()))));
        return 0;
    }

    private void giveUp(Exception failure) {
        file = null;
        session.executor()
                .remark(Role.WARNING, "history is not saved: " + location + ": " + FileErrors.reason(failure), host);
    }
}
