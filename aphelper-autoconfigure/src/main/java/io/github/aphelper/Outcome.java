package io.github.aphelper;

import java.util.List;

/** What a command line comes to: a command to run, or text to print and a code to exit with. */
public sealed interface Outcome {
    /** The text for standard error, or an empty text. */
    String err();

    /**
     * The line is good, and a command is to run.
     *
     * @param command the names that lead to the command, with aliases resolved; empty for the root
     * @param arguments its values
     * @param err warnings, such as of a deprecated option, or an empty text
     */
    record Invocation(List<String> command, Arguments arguments, String err) implements Outcome {
        /** Copies the names. */
        public Invocation {
            command = List.copyOf(command);
        }
    }

    /**
     * Nothing more is to run: help, a version, a usage error or a failed rule.
     *
     * @param code the exit code
     * @param out the text for standard output
     * @param err the text for standard error
     */
    record Exit(int code, String out, String err) implements Outcome {}
}
