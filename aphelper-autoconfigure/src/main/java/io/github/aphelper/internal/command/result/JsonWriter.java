package io.github.aphelper.internal.command.result;

import io.github.aphelper.OutputFormat;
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
    private final boolean lines;

    JsonWriter(ObjectWriter given, OutputStream out, boolean lines) {
        ObjectWriter writer = (lines ? given.without(SerializationFeature.INDENT_OUTPUT) : given)
                .withRootValueSeparator("")
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .with(StreamWriteFeature.FLUSH_PASSED_TO_STREAM);
        this.json = writer.createGenerator(out);
        this.rows = lines ? writer.writeValues(json) : writer.writeValuesAsArray(json);
        this.lines = lines;
    }

    @Override
    public void write(@Nullable Object row) {
        rows.write(row);
        if (lines) {
            json.writeRaw('\n');
        }
        json.flush();
    }

    @Override
    public void finish() {
        rows.close();
        if (!lines) {
            json.writeRaw('\n');
        }
        json.flush();
    }
}
