package io.github.aphelper.internal.command.result;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Collects a row's values directly from its serializer, in half the time of building a tree. That works for an object
 * of strings, numbers, booleans and nulls in known columns. After the first row of another kind, it stays switched off.
 */
final class FlatRow extends JsonGeneratorDelegate {
    private final TokenBuffer unexpected;
    private final SequenceWriter rows;
    private final Map<String, Integer> columns = new HashMap<>();
    private final @Nullable Object[] cells;
    private int column = -1;
    private boolean inside;
    private boolean givenUp;

    FlatRow(ObjectWriter writer, Collection<String> names) {
        this(writer, names, TokenBuffer.forGeneration());
    }

    private FlatRow(ObjectWriter writer, Collection<String> names, TokenBuffer unexpected) {
        super(unexpected, false);
        this.unexpected = unexpected;
        names.forEach(name -> columns.put(name, columns.size()));
        this.cells = new Object[columns.size()];
        this.rows = writer.without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE).writeValues(this);
    }

    /**
     * Returns a String, Number, Boolean or null for each column, or null if the row is not flat. The next call reuses
     * the array.
     */
    @Nullable
    Object @Nullable [] read(@Nullable Object row) {
        if (!givenUp) {
            Arrays.fill(cells, null);
            try {
                rows.write(row);
                givenUp |= !unexpected.isEmpty();
            } catch (JacksonException notThisWay) {
                // If the row itself is at fault, making its tree fails too, and that is reported.
                givenUp = true;
            }
        }
        return givenUp ? null : cells;
    }

    private JsonGenerator put(@Nullable Object value) {
        givenUp |= column < 0;
        if (!givenUp) {
            cells[column] = value;
        }
        column = -1;
        return this;
    }

    @Override
    public JsonGenerator writeStartObject() {
        if (inside) {
            // Going on could mean following a cycle.
            throw new StreamWriteException(this, "the row is not flat");
        }
        inside = true;
        return this;
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value) {
        return writeStartObject();
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value, int size) {
        return writeStartObject();
    }

    @Override
    public JsonGenerator writeStartArray(@Nullable Object value, int size) {
        throw new StreamWriteException(this, "the row is not flat");
    }

    @Override
    public JsonGenerator writeEndObject() {
        inside = false;
        return this;
    }

    @Override
    public JsonGenerator writeName(String name) {
        column = columns.getOrDefault(name, -1);
        return this;
    }

    @Override
    public JsonGenerator writeName(SerializableString name) {
        return writeName(name.getValue());
    }

    @Override
    public JsonGenerator writePropertyId(long id) {
        return writeName(Long.toString(id));
    }

    @Override
    public JsonGenerator writeString(@Nullable String text) {
        return put(text);
    }

    @Override
    public JsonGenerator writeString(SerializableString text) {
        return put(text.getValue());
    }

    @Override
    public JsonGenerator writeNumber(int number) {
        return put(number);
    }

    @Override
    public JsonGenerator writeNumber(long number) {
        return put(number);
    }

    @Override
    public JsonGenerator writeNumber(double number) {
        return put(number);
    }

    @Override
    public JsonGenerator writeNumber(@Nullable BigDecimal number) {
        return put(number);
    }

    @Override
    public JsonGenerator writeBoolean(boolean truth) {
        return put(truth);
    }

    @Override
    public JsonGenerator writeNull() {
        return put(null);
    }
}
