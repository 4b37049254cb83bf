package io.github.aphelper.internal.command.result;

import java.util.Locale;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Names the columns of rows. */
final class Columns {
    /** Matches the boundaries between the words of {@code kafkaConnectUri} or {@code URLPath}. */
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

    private Columns() {}

    /**
     * Turns a row that is not an object into one. A scalar gets the column {@code value}, and a list gets
     * {@code column1} and so on.
     */
    static JsonNode named(JsonNode row) {
        if (row.isObject()) {
            return row;
        }
        ObjectNode named = JsonNodeFactory.instance.objectNode();
        for (int i = 0; i < row.size(); i++) {
            named.set("column" + (i + 1), row.get(i));
        }
        return row.isArray() || row.isNull() ? named : named.set("value", row);
    }

    /** A table's heading for a field: {@code firstName} becomes {@code FIRST NAME}. */
    static String heading(String field) {
        return WORD_START.matcher(field).replaceAll(" ").toUpperCase(Locale.ROOT);
    }
}
