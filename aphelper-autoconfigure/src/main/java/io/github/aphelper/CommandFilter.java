package io.github.aphelper;

import java.util.List;
import java.util.Optional;

/**
 * A bean of this type surrounds the whole run of a command, as a servlet filter surrounds a response: its
 * {@code available} method, the interceptors, the method, and the printing of the result. So thread-local state that
 * the filter sets up is still there while a returned {@code Stream} is read. Filters also surround completers. Several
 * filters nest by their {@code @Order}, the lowest outermost. A filter is not called for help, for a command line
 * that does not parse, or for a built-in or a Spring Shell command.
 *
 * <pre>{@code
 * CommandFilter tenant = run -> {
 *     Tenants.set(run.arguments().getString("tenant"));
 *     try {
 *         return run.proceed();
 *     } finally {
 *         Tenants.clear();
 *     }
 * };
 * }</pre>
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface CommandFilter {
    /**
     * Runs the command through {@link Run#proceed}, or skips it by returning without that call.
     *
     * @param run the command that is about to run
     * @return the exit code, which is usually that of {@code proceed}
     * @throws Exception to fail the command, as if its method had thrown it
     */
    int filter(Run run) throws Exception;

    /** One run of a command. Applications do not implement this interface, which may gain methods. */
    interface Run {
        /** The names that lead to the command; empty for the root. */
        List<String> command();

        /** The command's arguments. For a completion, these are the values so far, so even a required one may be missing. */
        Arguments arguments();

        /** The command's key {@code effect}, or empty if the definition does not say. */
        Optional<Effect> effect();

        /** Returns how the run was started. */
        WayIn wayIn();

        /**
         * Calls the next filter, and after the last one the command. It can be called once. A failure is not thrown: it has been
         * printed by then, and shows in the exit code.
         *
         * @return the exit code, such as 1 after an exception or 130 after Ctrl-C
         */
        int proceed();

        /** Returns the exception that the command failed with, if any. Call this after {@link #proceed}. */
        Optional<Throwable> exception();
    }

    /** The values of the key {@code effect}. */
    enum Effect {
        /** The command only reads. */
        READ,
        /** The command changes something. */
        WRITE,
        /** The command deletes or overwrites something. */
        DESTRUCTIVE
    }

    /** Says how a run was started. Later releases may add constants. */
    enum WayIn {
        /**
         * The command came from the arguments of a process. That includes commands that a resident or {@link CliTester}
         * runs.
         */
        ONE_SHOT,
        /** The command came from a line at the prompt or in a script. */
        SHELL,
        /** The command came through {@code --aphelper-attach}, alone or from an attached shell or script. */
        ATTACH,
        /** An agent called the command. That includes the commands that it runs in turn through {@link CliRunner}. */
        TOOL,
        /** The application's code called the command through {@link CliRunner}. */
        CODE,
        /** A completer or an {@code available} method is asked, for Tab, help or {@code --aphelper-explain}. The command does not run. */
        COMPLETION
    }
}
