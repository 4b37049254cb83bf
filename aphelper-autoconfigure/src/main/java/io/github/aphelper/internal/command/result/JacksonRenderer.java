package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.help.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Writes records, maps and collections through Jackson, with the application's own mapper if it has one. */
final class JacksonRenderer {
    private final JsonMapper mapper;

    JacksonRenderer(ListableBeanFactory beans) {
        JsonMapper own = beans.getBeanProvider(JsonMapper.class).getIfUnique();
        JsonMapper.Builder builder = own != null
                ? own.rebuild()
                : JsonMapper.builder().disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
        // Jackson would write a path as an absolute file: URI.
        this.mapper = builder.addModule(
                        new SimpleModule("aphelper").addSerializer(Path.class, ToStringSerializer.instance))
                .build();
    }

    String json(@Nullable Object value) {
        return mapper.writeValueAsString(value);
    }

    /** A list of objects has a column for each key; one object has a row for each; anything else is one column. */
    StyledText table(Object value) {
        JsonNode tree = mapper.valueToTree(value);
        Table table = new Table();
        if (tree.isObject()) {
            tree.properties()
                    .forEach(entry -> table.row(List.of(
                            Table.Cell.of(entry.getKey(), Role.HEADING, false), cell(entry.getValue(), false))));
        } else if (tree.isArray() && !tree.isEmpty() && tree.valueStream().allMatch(JsonNode::isObject)) {
            Set<String> keys = new LinkedHashSet<>();
            tree.forEach(row -> keys.addAll(row.propertyNames()));
            List<Table.Cell> header = new ArrayList<>();
            for (String key : keys) {
                header.add(Table.Cell.of(
                        key.toUpperCase(Locale.ROOT),
                        Role.HEADING,
                        tree.valueStream().allMatch(row -> row.path(key).isNumber())));
            }
            table.row(header);
            tree.forEach(row -> table.row(
                    keys.stream().map(key -> cell(row.path(key), true)).toList()));
        } else {
            for (JsonNode item : tree.isArray() ? tree : List.of(tree)) {
                table.row(
                        item.isArray()
                                ? item.valueStream()
                                        .map(part -> cell(part, true))
                                        .toList()
                                : List.of(cell(item, false)));
            }
        }
        return table.render();
    }

    private static Table.Cell cell(JsonNode node, boolean alignNumbers) {
        String text =
                node.isNull() || node.isMissingNode() ? "" : node.isContainer() ? node.toString() : node.asString();
        return Table.Cell.of(text, Role.TEXT, alignNumbers && node.isNumber());
    }
}
