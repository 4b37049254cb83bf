package io.github.aphelper;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * Standard input, output and error, which a command's method gets by declaring a parameter of this type. Under
 * {@link CliTester} they are the test's input and its captured output. Read through either {@link #in} or
 * {@link #reader}, since the reader reads ahead. Applications do not implement this interface.
 *
 * <pre>{@code
 * public void upper(Streams streams) {
 *     streams.reader().lines().forEach(line -> streams.out().println(line.toUpperCase()));
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public interface Streams {
    /** Standard input as bytes. */
    InputStream in();

    /** Standard input as text. It is the same reader throughout one command. */
    BufferedReader reader();

    /** Standard output. Once a pipe is closed, as by {@code head}, writing to it ends the command quietly. */
    PrintStream out();

    /** Standard error. */
    PrintStream err();

    /** Whether standard output is a terminal. */
    boolean isTerminal();
}
