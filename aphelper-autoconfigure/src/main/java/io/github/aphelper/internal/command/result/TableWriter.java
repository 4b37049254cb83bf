package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.OutputFormat;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.Encodings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

/**
 * Writes a table that fits a width. Objects get a column for each field, or a block each if the columns cannot fit.
 * Rows are buffered until {@link #flush}, since the widths depend on them. Later rows continue the same table, and the
 * header is repeated only if they add a column.
 */
final class TableWriter implements OutputFormat.RowWriter {
    private final ResultMapper mapper;
    private final Consumer<StyledText> out;
    private final int room;
    private final Form form;
    private final List<JsonNode> held = new ArrayList<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private final TableColumns columns = new TableColumns();
    private int shownColumns;
    private boolean begun;

    /**
     * How a table looks.
     *
     * @param single whether the result is one object, which gets a line for each field
     * @param forPeople whether nested values are spelt out. A pipe gets them as JSON
     */
    record Form(int room, boolean single, boolean header, boolean forPeople) {}

    TableWriter(ResultMapper mapper, Consumer<StyledText> out, Form form) {
        this.mapper = mapper;
        this.out = out;
        this.room = form.room();
        this.form = form;
    }

    @Override
    public synchronized void write(@Nullable Object row) {
        held.add(mapper.resolve(mapper.tree(row)));
    }

    @Override
    public void finish() {
        flush();
    }

    synchronized void flush() {
        List<JsonNode> rows = List.copyOf(held);
        held.clear();
        if (rows.isEmpty()) {
            return;
        } else if (!rows.stream().allMatch(JsonNode::isObject)) {
            writeWithoutHeader(rows);
        } else if (form.single()) {
            writeBlocks(rows, UnaryOperator.identity());
        } else {
            writeColumns(rows);
        }
        begun = true;
    }

    private void writeColumns(List<JsonNode> rows) {
        rows.forEach(row -> keys.addAll(row.propertyNames()));
        List<TableColumns.Cell> header = keys.stream()
                .map(key -> heading(
                        Columns.heading(key),
                        rows.stream().allMatch(row -> row.path(key).isNumber())))
                .toList();
        Function<JsonNode, List<TableColumns.Cell>> cells =
                row -> keys.stream().map(key -> cell(row.path(key), true)).toList();
        columns.measure(form.header() ? header : List.of());
        rows.forEach(row -> columns.measure(cells.apply(row)));
        List<Integer> widths = columns.fit(room);
        if (widths == null) {
            writeBlocks(rows, Columns::heading);
            shownColumns = 0;
            return;
        } else if (form.header() && widths.size() != shownColumns) {
            out.accept(StyledText.of(begun ? "\n" : "").add(TableColumns.render(header, widths)));
            shownColumns = widths.size();
        }
        rows.forEach(row -> out.accept(TableColumns.render(cells.apply(row), widths)));
    }

    private void writeWithoutHeader(List<JsonNode> items) {
        List<List<TableColumns.Cell>> rows = items.stream()
                .map(item -> item.isArray()
                        ? item.valueStream().map(part -> cell(part, true)).toList()
                        : List.of(cell(item, false)))
                .toList();
        TableColumns own = new TableColumns();
        rows.forEach(own::measure);
        List<Integer> widths = own.fit(room);
        if (widths == null) {
            writeBlocks(items.stream().map(Columns::named).toList(), Columns::heading);
        } else {
            rows.forEach(row -> out.accept(TableColumns.render(row, widths)));
        }
    }

    /** Writes each object as lines of a name and a value, with an empty line between objects. */
    private void writeBlocks(List<JsonNode> rows, UnaryOperator<String> naming) {
        Function<JsonNode, List<List<TableColumns.Cell>>> lines = row -> (form.forPeople()
                        ? new NestedText(mapper).detail(row, naming).stream()
                        : row.propertyStream()
                                .map(field -> new NestedText.Line(naming.apply(field.getKey()), field.getValue())))
                .map(line -> List.of(
                        heading(line.name(), false),
                        cell(requireNonNullElse(line.value(), NullNode.getInstance()), false)))
                .toList();
        TableColumns pairs = new TableColumns();
        rows.forEach(row -> lines.apply(row).forEach(pairs::measure));
        List<Integer> widths = pairs.fitPairs(room);
        for (JsonNode row : rows) {
            out.accept(StyledText.of(begun ? "\n" : ""));
            lines.apply(row).forEach(line -> out.accept(TableColumns.render(line, widths)));
            begun = true;
        }
    }

    private static TableColumns.Cell heading(String text, boolean right) {
        return new TableColumns.Cell(
                ControlCharacters.escapeLine(Encodings.wellFormed(text)), Role.HEADING, right, true);
    }

    private TableColumns.Cell cell(JsonNode given, boolean alignNumbers) {
        JsonNode node = mapper.resolve(given);
        return new TableColumns.Cell(
                form.forPeople() && node.isContainer()
                        ? new NestedText(mapper).cell(node)
                        : ControlCharacters.escapeLine(ResultMapper.text(node)),
                Role.TEXT,
                alignNumbers && node.isNumber(),
                node.isNumber());
    }
}
