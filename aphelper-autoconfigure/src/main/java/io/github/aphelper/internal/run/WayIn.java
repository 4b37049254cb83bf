package io.github.aphelper.internal.run;

import io.github.aphelper.CommandFilter;
import java.util.List;

/** Who started a {@link Run}. */
public enum WayIn {
    /** The arguments of the process. */
    ONE_SHOT,
    /** The process's interactive shell as a whole. */
    SHELL,
    /** One line at a prompt. */
    PROMPT,
    /** One line of a script. */
    SCRIPT,
    ATTACH,
    RESIDENT,
    TOOL,
    /** {@code CliRunner}, or Spring Shell's registry. */
    CODE,
    /** Like {@link #CODE}, but in a server, where a thread that the command starts may later serve requests. */
    CODE_IN_SERVER,
    /** {@code CliTester}. */
    TEST,
    /** A completer or an {@code available} method that is asked while the user types. */
    COMPLETION;

    /** Whether the way in returns only after the run's tasks have ended. If not, the run continues in the background. */
    boolean waitsForTasks() {
        return switch (this) {
            case ONE_SHOT, SHELL, ATTACH, RESIDENT, TOOL, TEST -> true;
            case PROMPT, SCRIPT, CODE, CODE_IN_SERVER, COMPLETION -> false;
        };
    }

    /** Whether the process runs nothing else, and ends after this run. */
    boolean ownsProcess() {
        return this == ONE_SHOT || this == SHELL;
    }

    /** Whether the process exists only to run commands for several such callers. */
    boolean sharesProcess() {
        return this == RESIDENT || this == TOOL;
    }

    /**
     * Returns the public way in for a run inside the given ones. Inside an agent's call it stays {@code TOOL}, so that
     * the command cannot gain other rights by calling {@code CliRunner}.
     */
    CommandFilter.WayIn inside(List<WayIn> enclosing) {
        return switch (enclosing.contains(TOOL) ? TOOL : this) {
            case ONE_SHOT, RESIDENT, TEST -> CommandFilter.WayIn.ONE_SHOT;
            case SHELL, PROMPT, SCRIPT ->
                enclosing.contains(ATTACH) ? CommandFilter.WayIn.ATTACH : CommandFilter.WayIn.SHELL;
            case ATTACH -> CommandFilter.WayIn.ATTACH;
            case TOOL -> CommandFilter.WayIn.TOOL;
            case CODE, CODE_IN_SERVER -> CommandFilter.WayIn.CODE;
            case COMPLETION -> CommandFilter.WayIn.COMPLETION;
        };
    }

    boolean isInServer() {
        return this == ATTACH || this == CODE_IN_SERVER;
    }
}
