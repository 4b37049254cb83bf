package io.github.aphelper.internal.entry.mcp;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.core.parse.PropertyNames;
import io.github.aphelper.internal.core.python.PyNumbers;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.python.PyValues;
import io.github.aphelper.internal.core.text.Json;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a tool's input schema, and reads a call's arguments according to it. This class refuses a value of the wrong
 * JSON type or shape. Limits and patterns are left to the parser, which checks them as it does for a typed word.
 */
final class ToolInput {
    private static final Place NOWHERE = Place.of("");

    private final Route route;
    private final PropertyNames names;
    private final Map<String, Property> byKey = new LinkedHashMap<>();

    private record Property(String key, List<Argument> writers, Map<String, Object> schema) {
        Argument main() {
            return InputSchema.main(writers);
        }

        boolean isRequired() {
            return main().isRequired() && !main().fallback().exists();
        }
    }

    ToolInput(ToolDescription description, Map<String, MethodBinding.Item> items) {
        this.route = description.route();
        this.names = description.names();
        NamedValues.offered(route).forEach((dest, writers) -> {
            Map<String, Object> schema = InputSchema.of(writers, items.get(dest));
            String text = description.ofProperty(writers, items.get(dest), hasPattern(schema));
            if (!text.isEmpty()) {
                schema.put("description", text);
            }
            byKey.put(names.key(dest), new Property(names.key(dest), writers, schema));
        });
    }

    Map<String, Object> schema() {
        Map<String, Object> properties = new LinkedHashMap<>();
        byKey.forEach((key, property) -> properties.put(key, property.schema()));
        return Map.of(
                "type", "object", "properties", properties, "required", required(), "additionalProperties", false);
    }

    /**
     * Reads a call's arguments, or throws a {@link UsageException} that names the invalid property. If a destination
     * had to be renamed to get a safe key, its original name is accepted too.
     */
    NamedValues read(Map<String, ? extends @Nullable Object> arguments) {
        Map<String, ConfigValue> values = new LinkedHashMap<>();
        Set<String> given = new HashSet<>();
        arguments.forEach((key, json) -> {
            Property property = byKey.get(names.key(key));
            if (property == null) {
                throw new UsageException("unknown property " + PyText.repr(PyText.shorten(key))
                        + (byKey.isEmpty()
                                ? " (this tool has none)"
                                : " (choose from " + String.join(", ", byKey.keySet()) + ")"));
            } else if (!given.add(property.key())) {
                throw refusal(property, "it is given twice");
            }
            values.put(property.main().dest(), read(json, property.schema(), property));
        });
        List<String> missing =
                required().stream().filter(key -> !given.contains(key)).toList();
        if (!missing.isEmpty()) {
            throw new UsageException("the following properties are required: " + String.join(", ", missing));
        }
        return new NamedValues(route, values);
    }

    private List<String> required() {
        return byKey.values().stream()
                .filter(Property::isRequired)
                .map(Property::key)
                .toList();
    }

    private static boolean hasPattern(Map<?, ?> schema) {
        return schema.containsKey("pattern") || (schema.get("items") instanceof Map<?, ?> items && hasPattern(items));
    }

    private static ConfigValue read(@Nullable Object json, Map<?, ?> schema, Property property) {
        if (json == null) {
            throw refusal(property, "null is not allowed; leave the property out");
        } else if (schema.get("enum") instanceof List<?> allowed) {
            return word(spelling(json, allowed, property));
        }
        String type = String.valueOf(schema.get("type"));
        if (type.equals("array") && json instanceof List<?> items) {
            checkSize(items.size(), schema, property);
            return new ConfigValue.Items(
                    NOWHERE,
                    items.stream()
                            .map(item -> read(item, (Map<?, ?>) requireNonNull(schema.get("items")), property))
                            .toList());
        } else if (type.equals("object") && json instanceof Map<?, ?> members) {
            Map<String, ConfigValue> entries = new LinkedHashMap<>();
            members.forEach((key, member) ->
                    entries.put(String.valueOf(key), read(member, Map.of("type", "string"), property)));
            return new ConfigValue.Section(NOWHERE, entries);
        } else if ((type.equals("string") && json instanceof String)
                || (type.equals("boolean") && json instanceof Boolean)) {
            return word(json.toString());
        } else if (json instanceof Number && (type.equals("number") || (type.equals("integer") && isWhole(json)))) {
            return word(digits(new BigDecimal(json.toString()), type, property));
        }
        throw refusal(
                property, "expected " + (type.matches("[aio].*") ? "an " : "a ") + type + ", and found " + shown(json));
    }

    private static void checkSize(int size, Map<?, ?> schema, Property property) {
        int least = (Integer) requireNonNull(schema.get("minItems"));
        if (size < least || (schema.get("maxItems") instanceof Integer most && size > most)) {
            throw refusal(
                    property,
                    "expected " + (schema.containsKey("maxItems") ? "" : "at least ") + least
                            + (least == 1 ? " item" : " items"));
        }
    }

    private static boolean isWhole(Object number) {
        return new BigDecimal(number.toString()).stripTrailingZeros().scale() <= 0;
    }

    /** Writes a number as a word for the parser. JSON Schema counts 5.0 and 1e2 as integers, so they become 5 and 100. */
    private static String digits(BigDecimal number, String type, Property property) {
        boolean real = property.main().valueSpec().type() == ValueType.FLOAT;
        if ((long) number.precision() - number.scale() > PyNumbers.MAX_DIGITS
                || (real && Double.isInfinite(number.doubleValue()))) {
            throw refusal(property, "the number is too large");
        }
        return type.equals("integer") && property.main().valueSpec().type() != ValueType.DECIMAL
                ? number.stripTrailingZeros().toBigInteger().toString()
                : number.toString();
    }

    /**
     * Finds the declared spelling of a choice or a constant. The parser compares text, but JSON does not distinguish
     * 1.10 from 1.1.
     */
    private static String spelling(Object json, List<?> allowed, Property property) {
        if (allowed.stream().noneMatch(one -> isSame(one, json))) {
            throw refusal(
                    property,
                    "invalid choice: " + shown(json) + " (choose from "
                            + allowed.stream().map(Json::writeLine).collect(Collectors.joining(", ")) + ")");
        }
        Choices choices = property.main().valueSpec().choices();
        Stream<?> written = choices != null
                ? choices.texts().stream()
                : property.writers().stream()
                        .flatMap(writer -> Stream.ofNullable(writer.actionSpec().constant()));
        Object match = written.filter(one -> isSame(InputSchema.plain(one, property.main()), json))
                .map(Object.class::cast)
                .findFirst()
                .orElse(json);
        return match instanceof Boolean ? match.toString() : PyValues.str(match);
    }

    private static boolean isSame(@Nullable Object one, Object other) {
        return (one instanceof Number && other instanceof Number)
                ? new BigDecimal(one.toString()).compareTo(new BigDecimal(other.toString())) == 0
                : Json.writeLine(one).equals(Json.writeLine(other));
    }

    private static ConfigValue word(String text) {
        return new ConfigValue.Word(NOWHERE, text, false);
    }

    private static String shown(Object json) {
        return PyText.shorten(Json.writeLine(json));
    }

    private static UsageException refusal(Property property, String reason) {
        return new UsageException("property '" + property.key() + "': " + reason);
    }
}
