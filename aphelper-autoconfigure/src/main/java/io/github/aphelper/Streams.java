package io.github.aphelper;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.PrintStream;

/** A command method's handle on standard input, output and error. Applications do not implement this interface. */
public interface Streams {
    /** Standard input as bytes. */
    InputStream in();

    /** Standard input as text. It is the same reader throughout one command. */
    BufferedReader reader();

    /** Standard output. Once its reader has gone, writing to it ends the command quietly. */
    PrintStream out();

    /** Standard error. */
    PrintStream err();

    /** Whether standard output is a terminal. */
    boolean isTerminal();
}
