package io.github.aphelper.internal.command.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.OutputFormat;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DisplaySettings;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Prints one result that is data, such as a record, a list or a stream, in the format and with the fields asked for. */
final class DataPrinter {
    /** How long a terminal waits for a stream's rows before it shows those that it has. */
    private static final long TABLE_WAIT_MILLIS = 1000;

    private final ResultMapper mapper;
    private final OutputOptions options;
    private final Caller caller;
    private final DisplaySettings display;
    private final boolean terminal;
    private final String format;
    private final @Nullable OutputFormat custom;

    private final FieldSelection selection;

    DataPrinter(
            ResultMapper mapper, OutputOptions options, OutputFormats formats, DisplaySettings display, Caller caller) {
        this.mapper = mapper.forMethod(options.shape().method());
        this.options = options;
        this.caller = caller;
        this.display = display;
        this.terminal = caller.terminal().isTerminal(StandardStream.OUT);
        this.format = !options.format().equals(OutputNames.AUTO)
                ? options.format()
                : terminal ? OutputNames.TABLE : OutputNames.JSON;
        this.custom = formats.bean(format);
        this.selection = new FieldSelection(this.mapper, options.fields());
    }

    /** The width that a table may have. A pipe has none, unless COLUMNS gives it one. */
    static int room(Caller caller) {
        return caller.terminal().isTerminal(StandardStream.OUT) || caller.variable("COLUMNS") != null
                ? caller.columns()
                : Integer.MAX_VALUE;
    }

    /** Prints all of a value or, if a part of it cannot be read, nothing. */
    void print(Object value) throws IOException {
        boolean asItIs = custom == null && options.fields().isEmpty() && format.equals(OutputNames.JSON);
        boolean list = mapper.isList(value);
        if (asItIs && !list) {
            printUtf8(mapper.writer().writeValueAsBytes(value));
            caller.out().write('\n');
            return;
        }
        // Select an object's fields before Jackson reads it. For any other value, only its JSON tree shows whether it
        // is a list.
        boolean object = value instanceof Map
                || !mapper.fieldsOf(value.getClass()).names().isEmpty()
                || DatabaseValues.isRow(value);
        Object whole = list || object ? value : mapper.resolve(mapper.tree(value));
        boolean single = !list && !(whole instanceof JsonNode node && node.isArray());
        List<@Nullable Object> rows = new ArrayList<>();
        Iterable<?> items =
                single ? List.of(whole) : whole instanceof Object[] array ? Arrays.asList(array) : (Iterable<?>) whole;
        items.forEach(item -> rows.add(asItIs ? item : selection.select(item)));
        checkFields(!rows.isEmpty());
        ByteArrayOutputStream held = new ByteArrayOutputStream();
        OutputFormat.RowWriter writer = writer(held, single);
        for (Object row : rows) {
            writer.write(row);
        }
        writer.finish();
        printUtf8(held.toByteArray());
    }

    /** A file or a pipe gets UTF-8. A terminal gets its own encoding, such as a Windows console's code page. */
    private void printUtf8(byte[] rows) {
        if (terminal) {
            caller.out().print(new String(rows, UTF_8));
        } else {
            caller.out().writeBytes(rows);
        }
    }

    /** Prints rows as they come. */
    void stream(Rows rows) throws Exception {
        try (BatchedOutput out = new BatchedOutput(this::printUtf8)) {
            OutputFormat.RowWriter writer = writer(out, false);
            OutputFormat.RowWriter selecting =
                    options.fields().isEmpty() ? writer : row -> writer.write(selection.select(row));
            if (writer instanceof TableWriter table) {
                streamTable(rows, selecting, table);
            } else {
                rows.forEach(selecting);
            }
            checkFields(!selection.seen().isEmpty());
            writer.finish();
            out.flush();
        }
    }

    /** The rows that came before a failure are shown too. */
    @SuppressWarnings("try")
    private void streamTable(Rows rows, OutputFormat.RowWriter writer, TableWriter table) throws Exception {
        try (Ticker ticker = terminal ? new Ticker(TABLE_WAIT_MILLIS, table::flush) : null) {
            rows.forEach(writer);
        } catch (Exception failure) {
            table.flush();
            throw failure;
        }
    }

    /** Checks the chosen fields against the printed rows, for a declared type that does not list its fields. */
    private void checkFields(boolean hadRows) {
        if (hadRows && !selection.seen().containsAll(options.fields())) {
            options.checkFields(columns());
        }
    }

    private Set<String> columns() {
        Set<String> columns = new LinkedHashSet<>(
                mapper.fieldsOf(options.shape().row().toClass()).names());
        columns.addAll(selection.seen());
        return columns;
    }

    private OutputFormat.RowWriter writer(OutputStream out, boolean single) throws IOException {
        if (custom != null) {
            return withPlainData(custom.open(caller.out()));
        }
        return switch (format) {
            case OutputNames.TABLE -> {
                Display look = display.display(caller, StandardStream.OUT);
                yield new TableWriter(mapper, text -> caller.out().printText(look.show(text)), room(caller), single);
            }
            case "yaml" -> new YamlWriter(mapper, out, single);
            case "csv", "tsv" ->
                new CsvWriter(
                        mapper,
                        out,
                        format.equals("tsv"),
                        options.fields().isEmpty() ? columns() : options.fields(),
                        terminal);
            default -> new JsonWriter(mapper.writer(), out, single || format.equals("jsonl"));
        };
    }

    private OutputFormat.RowWriter withPlainData(OutputFormat.RowWriter writer) {
        return new OutputFormat.RowWriter() {
            @Override
            public void write(@Nullable Object row) throws IOException {
                writer.write(mapper.data(mapper.tree(row)));
            }

            @Override
            public void finish() throws IOException {
                writer.finish();
            }
        };
    }
}
