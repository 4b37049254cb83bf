package io.github.aphelper.internal.command.result;

import io.github.aphelper.OutputFormat;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;

/**
 * Writes rows as a JSON array, or one per line. A failure leaves the array open, so that no reader mistakes it for a
 * complete result.
 */
final class JsonWriter implements OutputFormat.RowWriter {
    private final JsonGenerator json;
    private final SequenceWriter rows;
    private final OutputStream out;
    private final boolean lines;

    JsonWriter(ObjectWriter given, OutputStream out, boolean lines) {
        ObjectWriter writer = (lines ? given.without(SerializationFeature.INDENT_OUTPUT) : given)
                .withRootValueSeparator("")
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .without(StreamWriteFeature.FLUSH_PASSED_TO_STREAM);
        this.out = out;
        this.json = writer.createGenerator(lines ? new OneLine(out) : out);
        this.rows = lines ? writer.writeValues(json) : writer.writeValuesAsArray(json);
        this.lines = lines;
    }

    @Override
    public void write(@Nullable Object row) throws IOException {
        rows.write(row);
        flush(lines);
    }

    @Override
    public void finish() throws IOException {
        rows.close();
        flush(!lines);
    }

    private void flush(boolean endsLine) throws IOException {
        json.flush();
        if (endsLine) {
            out.write('\n');
        }
        out.flush();
    }

    /**
     * Replaces line breaks with spaces. Jackson escapes those in strings, so any that remain are between the tokens of
     * a raw value.
     */
    private static final class OneLine extends FilterOutputStream {
        OneLine(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            int start = from;
            for (int at = from; at < from + length; at++) {
                if (bytes[at] == '\n' || bytes[at] == '\r') {
                    out.write(bytes, start, at - start);
                    out.write(' ');
                    start = at + 1;
                }
            }
            out.write(bytes, start, from + length - start);
        }
    }
}
