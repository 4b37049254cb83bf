package io.github.aphelper.internal.entry.mcp;

import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.parse.NamedValues;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON Schema of a tool's arguments: a property for each destination. It describes; the parser does the checking. */
final class InputSchema {
    private InputSchema() {}

    static Map<String, Object> of(Program program, Route route) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<String> required = new ArrayList<>();
        NamedValues.offered(route).forEach((dest, writers) -> {
            Argument main = writers.stream()
                    .filter(writer -> writer.arity().max() > 0)
                    .findFirst()
                    .orElse(writers.get(0));
            Map<String, Object> property = main.arity().max() > 0 ? ofWords(main) : ofFlags(writers);
            Object initial = main.actionSpec().initial();
            if (initial != null && main.hasInitialValue()) {
                property.put(
                        "default",
                        plain(
                                initial instanceof String word
                                                && main.valueSpec().split() != null
                                        ? main.valueSpec().pieces(word)
                                        : initial,
                                main));
            }
            String help = writers.stream()
                    .map(writer ->
                            HelpFormatter.summary(writer, route.command().page().helpOptions(), program))
                    .collect(Collectors.joining(" "))
                    .strip();
            String description = (help + hint(main.valueSpec())).strip();
            if (!description.isEmpty()) {
                property.put("description", description);
            }
            properties.put(dest, property);
            if (main.isRequired()
                    && main.fallback().env() == null
                    && main.fallback().property() == null) {
                required.add(dest);
            }
        });
        return Map.of("type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }

    private static Map<String, Object> ofFlags(List<Argument> writers) {
        Action action = writers.get(0).action();
        List<Object> constants = writers.stream()
                .flatMap(writer -> Stream.ofNullable(writer.actionSpec().constant()))
                .distinct()
                .toList();
        return new LinkedHashMap<>(
                switch (action) {
                    case COUNT -> Map.of("type", "integer", "minimum", 0);
                    case STORE_CONST -> Map.of("enum", constants);
                    case APPEND_CONST -> Map.of("type", "array", "items", Map.of("enum", constants));
                    default -> Map.of("type", "boolean");
                });
    }

    private static Map<String, Object> ofWords(Argument argument) {
        ValueSpec spec = argument.valueSpec();
        Arity arity = argument.arity();
        if (spec.type() == ValueType.KEY_VALUE) {
            return new LinkedHashMap<>(Map.of("type", "object", "additionalProperties", Map.of("type", "string")));
        }
        Map<String, Object> schema = ofWord(argument);
        boolean flat = spec.split() != null || argument.action() == Action.EXTEND;
        if (!arity.isSingle() || flat) {
            schema = new LinkedHashMap<>(
                    Map.of("type", "array", "items", schema, "minItems", arity.isSingle() ? 0 : arity.min()));
            if (arity.kind() == Arity.Kind.EXACTLY && !flat) {
                schema.put("maxItems", arity.max());
            }
        }
        return argument.action() == Action.APPEND && !flat
                ? new LinkedHashMap<>(Map.of("type", "array", "items", schema))
                : schema;
    }

    private static Map<String, Object> ofWord(Argument argument) {
        ValueSpec spec = argument.valueSpec();
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put(
                "type",
                switch (spec.effectiveType()) {
                    case INT -> "integer";
                    case FLOAT, DECIMAL -> "number";
                    case BOOL -> "boolean";
                    default -> "string";
                });
        if (spec.choices() != null) {
            schema.put(
                    "enum",
                    spec.choices().texts().stream()
                            .map(choice -> plain(choice, argument))
                            .toList());
        }
        if (spec.min() != null && spec.min().value() instanceof Number least) {
            schema.put("minimum", least);
        }
        if (spec.max() != null && spec.max().value() instanceof Number most) {
            schema.put("maximum", most);
        }
        return schema;
    }

    /** What JSON Schema has no words for. A pattern is Java's, which a client may not be able to compile. */
    private static String hint(ValueSpec spec) {
        List<String> hints = new ArrayList<>();
        ValueType type = spec.effectiveType();
        if (!type.expectation().isEmpty()
                && !EnumSet.of(ValueType.BOOL, ValueType.DECIMAL, ValueType.KEY_VALUE)
                        .contains(type)) {
            hints.add(type.expectation());
        }
        Stream.ofNullable(spec.min())
                .filter(bound -> !(bound.value() instanceof Number))
                .forEach(bound -> hints.add("at least " + bound.text()));
        Stream.ofNullable(spec.max())
                .filter(bound -> !(bound.value() instanceof Number))
                .forEach(bound -> hints.add("at most " + bound.text()));
        Stream.ofNullable(spec.pattern()).forEach(pattern -> hints.add("matches " + pattern));
        return hints.isEmpty() ? "" : " (" + String.join("; ", hints) + ")";
    }

    /** A default or a choice as JSON has it. */
    private static Object plain(Object value, Argument argument) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .filter(Objects::nonNull)
                    .map(item -> plain(item, argument))
                    .toList();
        }
        Object read = value instanceof String word
                ? argument.valueSpec().effectiveType().read(word)
                : value;
        return read instanceof Number || read instanceof Boolean || read instanceof Map ? read : value.toString();
    }
}
