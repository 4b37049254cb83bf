package io.github.aphelper.internal.command.result;

import io.github.aphelper.OutputFormat;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.Encodings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes a header and rows as CSV according to RFC 4180, or as TSV with tabs and line feeds. */
final class CsvWriter implements OutputFormat.RowWriter {
    /** A spreadsheet takes a cell that starts with one of these for a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final Pattern INNER_FORMULA = Pattern.compile("[;\t] *[=+@-]");

    private final ResultMapper mapper;
    private final JsonGenerator csv;
    private final OutputStream out;
    private final Set<String> columns = new LinkedHashSet<>();
    private final Supplier<Collection<String>> known;
    private final Form form;

    private @Nullable FlatRow flat;
    private long rows;

    record Form(boolean tabs, boolean header, boolean terminal) {}

    /** {@code known} gives the columns of the declared type or of {@code --fields}. The first row may add more. */
    CsvWriter(ResultMapper mapper, OutputStream out, Supplier<Collection<String>> known, Form form) {
        this.mapper = mapper;
        this.known = known;
        this.form = form;
        boolean tabs = form.tabs();
        this.csv = CsvMapper.shared()
                .writer(CsvSchema.emptySchema()
                        .withColumnSeparator(tabs ? '\t' : ',')
                        .withLineSeparator(tabs ? "\n" : "\r\n"))
                .with(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
                .createGenerator(out);
        this.out = out;
    }

    @Override
    public void write(@Nullable Object item) throws IOException {
        rows++;
        @Nullable Object[] read = flat == null || item instanceof JsonNode ? null : flat.read(item);
        @Nullable Object[] cells = read != null ? read : cellsOfTree(item);
        csv.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof Long || cell instanceof Integer) {
                csv.writeNumber(((Number) cell).longValue());
                continue;
            }
            String text = text(cell);
            if (text.isEmpty() && cells.length == 1) {
                // Readers skip an empty line, and Jackson would write one.
                out.write(new byte[] {'"', '"'});
            }
            writeCell(text);
        }
        csv.writeEndArray();
        csv.flush();
    }

    /** Returns a row's cells. For the first row, this also determines and writes the header. */
    private @Nullable Object[] cellsOfTree(@Nullable Object item) {
        JsonNode row = Columns.named(mapper.resolve(mapper.tree(item)));
        if (flat == null) {
            columns.addAll(known.get());
            columns.addAll(row.propertyNames());
            writeHeader();
            flat = new FlatRow(mapper.writer(), columns);
        }
        for (String name : row.propertyNames()) {
            if (!columns.contains(name)) {
                throw new IllegalStateException("row " + rows + " has the field " + PyText.repr(name)
                        + ", which is not in the header; choose the fields, or the format jsonl");
            }
        }
        return columns.stream()
                .map(column -> mapper.resolve(row.path(column)))
                .map(cell -> cell.isNumber() ? cell.numberValue() : ResultMapper.text(cell))
                .toArray();
    }

    private String text(@Nullable Object cell) {
        if (cell instanceof Number number) {
            String digits = ResultMapper.digits(number);
            return digits.equals("-Infinity") ? safe(digits) : digits;
        }
        return cell == null ? "" : safe(cell.toString());
    }

    @Override
    public void finish() {
        if (rows == 0 && columns.addAll(known.get())) {
            writeHeader();
        }
    }

    /**
     * Writes a cell, and quotes one such as {@code a;=1+1}. A spreadsheet may split at another separator than ours, and
     * would then find a formula in it.
     */
    private void writeCell(String text) {
        if (!form.tabs()
                && (text.indexOf(';') >= 0 || text.indexOf('\t') >= 0)
                && INNER_FORMULA.matcher(text).find()) {
            csv.writeRawValue('"' + text.replace("\"", "\"\"") + '"');
        } else {
            csv.writeString(text);
        }
    }

    private void writeHeader() {
        if (!form.header()) {
            return;
        }
        csv.writeStartArray();
        columns.forEach(name -> writeCell(safe(name)));
        csv.writeEndArray();
        csv.flush();
    }

    private String safe(String given) {
        String text = Encodings.wellFormed(given);
        String defused = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return form.terminal() ? ControlCharacters.escape(defused) : defused;
    }
}
