package io.github.aphelper.internal.command.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.CommandException;
import io.github.aphelper.OutputFormat;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DisplaySettings;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

/** Prints one result that is data, such as a record, a list or a stream, in the format and with the fields asked for. */
final class DataPrinter {
    /** How long a table on a terminal waits for more rows of a stream before it prints those that it has. */
    private static final long TABLE_WAIT_MILLIS = 1000;

    private final ResultMapper mapper;
    private final OutputOptions options;
    private final Caller caller;
    private final Supplier<Display> look;
    private final boolean terminal;
    private final String format;
    private final @Nullable OutputFormat custom;
    private final List<String> paths;
    private final FieldSelection selection;
    private final Class<?> rowType;

    /** Becomes false once a row is not of the declared type, as after an interceptor has replaced the result. */
    private boolean asDeclared = true;

    DataPrinter(
            ResultMapper mapper, OutputOptions options, OutputFormats formats, DisplaySettings display, Caller caller) {
        this(
                mapper,
                options,
                formats.bean(formatFor(options, caller)),
                () -> display.display(caller, StandardStream.OUT),
                caller);
    }

    private DataPrinter(
            ResultMapper mapper,
            OutputOptions options,
            @Nullable OutputFormat custom,
            Supplier<Display> look,
            Caller caller) {
        this.mapper = mapper;
        this.options = options;
        this.caller = caller;
        this.look = look;
        this.terminal = caller.terminal().isTerminal(StandardStream.OUT);
        this.format = formatFor(options, caller);
        this.custom = custom;
        this.rowType = options.shape().row().toClass();
        this.paths = !options.selects() && format.equals(OutputNames.TABLE) ? options.columns() : options.fields();
        boolean hasColumns = custom == null
                && options.query() == null
                && List.of(OutputNames.TABLE, "csv", "tsv").contains(format);
        this.selection = new FieldSelection(mapper, paths, hasColumns);
    }

    private static String formatFor(OutputOptions options, Caller caller) {
        return !options.format().equals(OutputNames.AUTO)
                ? options.format()
                : caller.terminal().isTerminal(StandardStream.OUT) ? OutputNames.TABLE : OutputNames.JSON;
    }

    /** Returns the maximum width of a table. A pipe has no limit, unless COLUMNS sets one. */
    static int room(Caller caller) {
        return caller.terminal().isTerminal(StandardStream.OUT) || caller.variable("COLUMNS") != null
                ? caller.columns()
                : Integer.MAX_VALUE;
    }

    void print(Object result) throws Exception {
        try {
            if (options.query() != null) {
                printQueried(result, options.query());
            } else if (result instanceof Rows rows) {
                stream(rows);
            } else {
                printWhole(result);
            }
        } catch (OutOfMemoryError full) {
            if (options.query() == null && !format.equals(OutputNames.TABLE)) {
                throw full;
            }
            throw new CommandException((options.query() == null ? "a table" : "a query")
                    + " holds all rows in memory, and these do not fit; the formats json, jsonl, yaml, csv and tsv stream the rows of a Stream"
                    + (options.query() == null ? "" : " if there is no query"));
        }
    }

    private void printQueried(Object result, OutputOptions.Query query) throws Exception {
        HeldRows held = new HeldRows(query.errorPrefix());
        Parts parts = result instanceof Rows rows ? new Parts(rows, false) : partsOf(result);
        parts.rows().forEach(row -> held.add(mapper.data(selection.select(row))));
        checkFields();
        Object value = query.apply(parts.single() ? held.rows().get(0) : held.rows());
        OutputOptions plain =
                new OutputOptions(format, List.of(), "", List.of(), options.header(), null, options.shape());
        DataPrinter printer =
                new DataPrinter(ResultMapper.of(new StaticListableBeanFactory()), plain, custom, look, caller);
        printer.asDeclared = false;
        if (value != null || format.startsWith(OutputNames.JSON) || format.equals("yaml")) {
            printer.printWhole(requireNonNullElse(value, NullNode.getInstance()));
        }
    }

    /** The rows of a value. A value that is not a list is a single row. */
    private record Parts(Rows rows, boolean single) {}

    private Parts partsOf(Object value) {
        boolean list = mapper.isList(value);
        // An object's fields are selected before Jackson reads it. For any other value, only its JSON tree shows
        // whether it is a list.
        boolean object = !list
                && (value instanceof Map
                        || !mapper.fieldsOf(value.getClass()).names().isEmpty()
                        || DatabaseValues.isRow(value));
        Object whole = list || object ? value : mapper.resolve(mapper.tree(value));
        boolean single = !list && !(whole instanceof JsonNode node && node.isArray());
        Iterable<?> items =
                single ? List.of(whole) : whole instanceof Object[] array ? Arrays.asList(array) : (Iterable<?>) whole;
        return new Parts(
                writer -> {
                    for (Object item : items) {
                        writer.write(item);
                    }
                },
                single);
    }

    /** Prints all of a value or, if a part of it cannot be read, nothing. */
    private void printWhole(Object value) throws Exception {
        boolean asItIs = custom == null && paths.isEmpty() && format.equals(OutputNames.JSON);
        Consumer<byte[]> out = output();
        if (asItIs && !mapper.isList(value)) {
            out.accept(mapper.writer().writeValueAsBytes(value));
            out.accept(new byte[] {'\n'});
            return;
        }
        Parts parts = partsOf(value);
        List<@Nullable Object> rows = new ArrayList<>();
        parts.rows().forEach(item -> {
            noteType(item);
            rows.add(asItIs ? item : selection.select(item));
        });
        checkFields();
        ByteArrayOutputStream held = new ByteArrayOutputStream();
        OutputFormat.RowWriter writer = writer(held, parts.single());
        for (Object row : rows) {
            writer.write(row);
        }
        writer.finish();
        out.accept(held.toByteArray());
    }

    /**
     * Returns the sink for the output. A file or a pipe gets UTF-8. A terminal gets its own encoding, such as a Windows
     * console's code page, and no control characters.
     */
    private Consumer<byte[]> output() {
        if (!terminal) {
            return caller.out()::writeBytes;
        } else if (format.startsWith(OutputNames.JSON)) {
            JsonPainter painter = new JsonPainter(format.equals(OutputNames.JSON));
            Display display = look.get();
            return bytes -> caller.out().print(display.show(painter.paint(new String(bytes, UTF_8))));
        }
        UnaryOperator<String> safe = format.equals("yaml") ? ControlCharacters::escapeInData : UnaryOperator.identity();
        return bytes -> caller.out().print(safe.apply(new String(bytes, UTF_8)));
    }

    /** Prints rows as they come. */
    private void stream(Rows rows) throws Exception {
        try (BatchedOutput out = new BatchedOutput(output())) {
            OutputFormat.RowWriter writer = writer(out, false);
            OutputFormat.RowWriter selecting = row -> {
                noteType(row);
                writer.write(paths.isEmpty() ? row : selection.select(row));
            };
            if (writer instanceof TableWriter table) {
                streamTable(rows, selecting, table);
            } else {
                rows.forEach(selecting);
            }
            checkFields();
            writer.finish();
            out.flush();
        }
    }

    /** Streams rows into a table. If the stream fails, the rows that came before are still printed. */
    @SuppressWarnings("try")
    private void streamTable(Rows rows, OutputFormat.RowWriter writer, TableWriter table) throws Exception {
        try (Ticker ticker = terminal ? new Ticker(TABLE_WAIT_MILLIS, table::flush) : null) {
            rows.forEach(writer);
        } catch (Exception failure) {
            table.flush();
            throw failure;
        }
    }

    private void noteType(@Nullable Object row) {
        asDeclared &= row == null || rowType.isInstance(row);
    }

    /** Checks the chosen fields against the printed rows, for a declared type that does not list its fields. */
    private void checkFields() {
        String fault = options.fields().isEmpty() || selection.seen().isEmpty()
                ? null
                : new FieldPaths(mapper, asDeclared ? rowType : Object.class)
                        .whyUnknown(options.fields(), selection.seen());
        if (fault != null) {
            throw new UsageException(options.errorPrefix() + fault);
        }
    }

    private Collection<String> columns() {
        if (!paths.isEmpty()) {
            return paths;
        }
        Set<String> columns =
                new LinkedHashSet<>(asDeclared ? mapper.fieldsOf(rowType).names() : List.of());
        columns.addAll(selection.seen().getOrDefault("", Set.of()));
        return columns;
    }

    private OutputFormat.RowWriter writer(OutputStream out, boolean single) throws IOException {
        if (custom != null) {
            return withPlainData(custom.open(caller.out()));
        }
        return switch (format) {
            case OutputNames.TABLE -> {
                Display display = look.get();
                yield new TableWriter(
                        mapper,
                        text -> caller.out().printText(display.show(text)),
                        new TableWriter.Form(room(caller), single, options.header(), terminal));
            }
            case "yaml" -> new YamlWriter(mapper, out, single);
            case "csv", "tsv" ->
                new CsvWriter(
                        mapper,
                        out,
                        this::columns,
                        new CsvWriter.Form(format.equals("tsv"), options.header(), terminal));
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
