package io.github.aphelper;

import java.util.List;

/**
 * The result of {@link Cli#parse}: a command to run, or text to print and a code to exit with. Nothing has been printed
 * or run yet.
 *
 * <pre>{@code
 * Outcome outcome = cli.parse(List.of(args));
 * System.err.print(outcome.err());
 * if (outcome instanceof Outcome.Invocation call) {
 *     run(call.command(), call.arguments());
 * } else if (outcome instanceof Outcome.Exit exit) {
 *     System.out.print(exit.out());
 *     System.exit(exit.code());
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public sealed interface Outcome {
    /** The text for standard error, or an empty text. */
    String err();

    /**
     * The command line is valid, and names a command to run.
     *
     * @param command the names that lead to the command, with aliases resolved; empty for the root
     * @param arguments its values
     * @param err warnings, for example about a deprecated option, or an empty text
     */
    record Invocation(List<String> command, Arguments arguments, String err) implements Outcome {
        /** Copies the names. */
        public Invocation {
            command = List.copyOf(command);
        }
    }

    /**
     * There is no command to run, only text to print: help, a version, a usage error or a failed rule.
     *
     * @param code the exit code: 0 for help and a version, 2 for a usage error and a failed rule
     * @param out the text for standard output, with its final line break, or an empty text
     * @param err the text for standard error, with its final line break, or an empty text
     */
    record Exit(int code, String out, String err) implements Outcome {}
}
