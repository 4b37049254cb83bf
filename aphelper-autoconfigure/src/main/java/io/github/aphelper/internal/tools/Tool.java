package io.github.aphelper.internal.tools;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.settings.AphelperSettings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hidden first argument. */
public enum Tool {
    CHECK,
    EXPLAIN,
    COMPLETION,
    /** What a completion script calls for live candidates. */
    COMPLETE,
    DOCS;

    private static final String PREFIX = "--aphelper-";

    /** The tool that a line asks for, unless tools are off or the definition has that flag itself. */
    public static @Nullable Tool named(List<String> words, Program program, AphelperSettings settings) {
        if (!settings.tools() || words.isEmpty() || !words.get(0).startsWith(PREFIX)) {
            return null;
        }
        return Stream.of(values())
                .filter(tool -> tool.flag().equals(words.get(0))
                        && program.root().signature().flags().get(tool.flag()) == null)
                .findFirst()
                .orElse(null);
    }

    public boolean needsContext() {
        return this != COMPLETION && this != DOCS;
    }

    String flag() {
        return PREFIX + name().toLowerCase(Locale.ROOT);
    }

    Outcome.Exit misused(Interpreter interpreter, String message) {
        String error = interpreter.remark(interpreter.program().route(), Role.ERROR, flag() + ": " + message);
        return new Outcome.Exit(Interpreter.USAGE_ERROR, "", error);
    }
}
