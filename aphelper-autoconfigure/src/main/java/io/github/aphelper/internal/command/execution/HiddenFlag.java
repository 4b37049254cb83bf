package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code --aphelper-*} flags, which count only as the first argument and are not shown in help. */
public enum HiddenFlag {
    CHECK,
    EXPLAIN,
    COMPLETION,
    /** A completion script calls this to get candidates from the application. */
    COMPLETE,
    DOCS,
    DIFF,
    /** Opens the shell. The {@code entry} packages handle this flag and the following ones, not the executor. */
    SHELL,
    ATTACH,
    /** Lists the attached calls that are running in the application. */
    CALLS,
    /** Cancels one attached call. */
    CANCEL,
    RESIDENT,
    LAUNCHER,
    MCP,
    STARTUP;

    private static final String PREFIX = "--aphelper-";

    /**
     * Returns the hidden flag that a line starts with. Returns null if there is none, if {@code aphelper.tools} is off,
     * or if the definition declares that flag itself.
     */
    public static @Nullable HiddenFlag named(List<String> words, @Nullable Program program, Settings settings) {
        return settings.properties().tools() ? named(words, program) : null;
    }

    /**
     * Returns the hidden flag that a line starts with, or null. It ignores {@code aphelper.tools}, for use before the
     * settings are known.
     */
    public static @Nullable HiddenFlag named(List<String> words, @Nullable Program program) {
        if (words.isEmpty() || !words.get(0).startsWith(PREFIX)) {
            return null;
        }
        return Stream.of(values())
                .filter(hidden -> hidden.flag().equals(words.get(0))
                        && (program == null
                                || program.root().signature().flags().get(hidden.flag()) == null))
                .findFirst()
                .orElse(null);
    }

    /** Whether the flag only asks about the program, and so must change nothing. */
    public boolean onlyLooks() {
        return this != SHELL && this != RESIDENT && this != MCP && this != STARTUP;
    }

    public boolean needsContext() {
        return this != COMPLETION && this != DOCS;
    }

    public String flag() {
        return PREFIX + name().toLowerCase(Locale.ROOT);
    }

    public Outcome.Exit usageError(LineInterpreter interpreter, String message) {
        String error = interpreter.message(interpreter.program().route(), Role.ERROR, flag() + ": " + message);
        return new Outcome.Exit(LineInterpreter.USAGE_ERROR, "", error);
    }
}
