package io.github.aphelper;

import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * A bean of this type adds a format for results. The format has the bean's name, without the suffix
 * {@code OutputFormat}: the bean {@code linesOutputFormat} is {@code aphelper.output=lines}. To offer it as the value
 * of an {@code output_format} flag, list it in that argument's {@code choices}.
 *
 * <pre>{@code
 * OutputFormat linesOutputFormat = out -> row -> out.println(row);
 * }</pre>
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface OutputFormat {
    /**
     * Begins one result.
     *
     * @param out standard output
     * @return the writer that receives the result's rows. A single object is one row
     * @throws IOException to fail the command
     */
    RowWriter open(PrintStream out) throws IOException;

    /** Writes the rows of one result as they come. */
    @FunctionalInterface
    interface RowWriter {
        /**
         * Writes one row.
         *
         * @param row the row as Jackson sees it, with only the chosen fields: a Map, List, String, Number, Boolean or null
         * @throws IOException to fail the command
         */
        void write(@Nullable Object row) throws IOException;

        /**
         * Finishes the output after the last row. This method is not called if the command fails before that.
         *
         * @throws IOException to fail the command
         */
        default void finish() throws IOException {}
    }
}
