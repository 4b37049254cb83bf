package io.github.aphelper.internal.entry.mcp;

import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyValues;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the JSON Schema of one property of a tool. {@link ToolInput} refuses the values that the schema does not
 * allow, and the parser accepts the rest.
 */
final class InputSchema {
    private static final Map<Class<?>, Long> LARGEST = Map.of(
            Byte.class,
            (long) Byte.MAX_VALUE,
            Short.class,
            (long) Short.MAX_VALUE,
            Integer.class,
            (long) Integer.MAX_VALUE,
            Long.class,
            Long.MAX_VALUE);

    /**
     * Matches the regular expressions that mean the same in Java and in JavaScript: plain characters, classes, groups
     * and greedy quantifiers.
     */
    private static final Pattern PORTABLE = Pattern.compile(
            "(?:(?:[\\w ,:;@/#=<>.-]|\\\\[dw.+*?()|\\\\]|\\[\\^?(?:[\\w .,:@/+-]|\\\\\\.|\\\\[dw](?!-[^\\]]))++]|\\))(?:[*+?]|\\{\\d+(?:,\\d*)?})?|\\((?:\\?:)?|\\|)++");

    private InputSchema() {}

    /**
     * Among the arguments that share a destination, picks the one that gives the property its type. An argument that
     * takes values wins over a flag.
     */
    static Argument main(List<Argument> writers) {
        return writers.stream()
                .filter(writer -> writer.arity().max() > 0)
                .findFirst()
                .orElse(writers.get(0));
    }

    /**
     * Returns the schema of the arguments that share a destination. {@code item} is the parameter's item type, or null
     * if that is not known.
     */
    static Map<String, Object> of(List<Argument> writers, MethodBinding.@Nullable Item item) {
        Argument main = main(writers);
        Map<String, Object> property = main.arity().max() > 0 ? ofWords(main, item) : ofFlags(writers, item);
        Object initial = main.actionSpec().initial();
        if (initial != null && main.hasInitialValue()) {
            property.put(
                    "default",
                    plain(
                            initial instanceof String word && main.valueSpec().split() != null
                                    ? main.valueSpec().pieces(word)
                                    : initial,
                            main));
        }
        return property;
    }

    private static Map<String, Object> ofFlags(List<Argument> writers, MethodBinding.@Nullable Item item) {
        Argument main = writers.get(0);
        List<Object> constants = writers.stream()
                .filter(writer -> writer.action() == main.action())
                .flatMap(writer -> Stream.ofNullable(writer.actionSpec().constant()))
                .map(constant -> plain(constant, main))
                .distinct()
                .toList();
        Map<String, Object> schema = new LinkedHashMap<>();
        if (main.action().counts()) {
            schema.put("type", "integer");
            schema.put("minimum", 0);
            addLimits(schema, item);
        } else if (main.action() == Action.STORE_CONST && !constants.isEmpty()) {
            schema.put("enum", constants);
        } else if (main.action() == Action.APPEND_CONST && !constants.isEmpty()) {
            schema = array(Map.of("enum", constants), main.isRequired() ? 1 : 0);
        } else {
            schema.put("type", "boolean");
            if (main.isRequired() && main.action() != Action.BOOLEAN_OPTIONAL) {
                schema.put("enum", List.of(main.action() != Action.STORE_FALSE));
            }
        }
        return schema;
    }

    private static Map<String, Object> ofWords(Argument argument, MethodBinding.@Nullable Item item) {
        ValueSpec spec = argument.valueSpec();
        Arity arity = argument.arity();
        int least = argument.isRequired() ? 1 : 0;
        if (spec.type() == ValueType.KEY_VALUE) {
            return new LinkedHashMap<>(Map.of(
                    "type",
                    "object",
                    "additionalProperties",
                    Map.of("type", "string"),
                    "propertyNames",
                    Map.of("pattern", "^[^=]+$"),
                    "minProperties",
                    least));
        }
        Map<String, Object> schema = ofWord(argument, item);
        if (spec.split() != null || argument.action() == Action.EXTEND) {
            return array(schema, Math.max(least, arity.isSingle() ? 0 : arity.min()));
        } else if (!arity.isSingle()) {
            schema = array(schema, Math.max(argument.action() == Action.APPEND ? 0 : least, arity.min()));
            if (arity.kind() == Arity.Kind.EXACTLY) {
                schema.put("maxItems", arity.max());
            }
        }
        return argument.action() == Action.APPEND ? array(schema, least) : schema;
    }

    private static Map<String, Object> array(Map<String, Object> items, int least) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("type", "array");
        schema.put("items", items);
        schema.put("minItems", least);
        return schema;
    }

    private static Map<String, Object> ofWord(Argument argument, MethodBinding.@Nullable Item item) {
        ValueSpec spec = argument.valueSpec();
        boolean whole = item != null && (LARGEST.containsKey(item.type()) || item.type() == BigInteger.class);
        String type = switch (spec.effectiveType()) {
            case INT -> "integer";
            case FLOAT, DECIMAL -> whole ? "integer" : "number";
            case BOOL -> "boolean";
            default -> "string";
        };
        Map<String, Object> schema = new LinkedHashMap<>(Map.of("type", type));
        if (spec.choices() != null) {
            schema.put(
                    "enum",
                    spec.choices().texts().stream()
                            .map(choice -> plain(choice, argument))
                            .toList());
        } else if (type.equals("string")
                && spec.pattern() != null
                && PORTABLE.matcher(spec.pattern().pattern()).matches()) {
            schema.put("pattern", "^(?:" + spec.pattern() + ")$");
        } else if (type.equals("string")
                && (spec.effectiveType().isPath()
                        || (item != null && (item.type() == Path.class || item.type() == File.class)))) {
            schema.put("minLength", 1);
        }
        if (spec.min() != null && isFinite(spec.min().value())) {
            schema.put("minimum", spec.min().value());
        }
        if (spec.max() != null && isFinite(spec.max().value())) {
            schema.put("maximum", spec.max().value());
        }
        if (type.equals("integer") && spec.choices() == null) {
            addLimits(schema, item);
        }
        return schema;
    }

    /** Narrows a whole number's limits to those of its parameter. */
    private static void addLimits(Map<String, Object> schema, MethodBinding.@Nullable Item item) {
        Long largest = item == null ? null : LARGEST.get(item.type());
        if (item != null && largest != null) {
            Comparator<Object> order = Comparator.comparing(number -> new BigDecimal(number.toString()));
            schema.merge(
                    "minimum", item.least() == null ? -largest - 1 : (long) item.least(), BinaryOperator.maxBy(order));
            schema.merge("maximum", largest, BinaryOperator.minBy(order));
        }
    }

    /** Returns whether the value is a number that JSON can hold, which excludes infinity and NaN. */
    private static boolean isFinite(@Nullable Object value) {
        return value instanceof Number && !(value instanceof Double real && !Double.isFinite(real));
    }

    /** Converts a default or a choice to a JSON value. */
    static Object plain(Object value, Argument argument) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .filter(Objects::nonNull)
                    .map(item -> plain(item, argument))
                    .toList();
        }
        if (argument.valueSpec().reading().enumType() != null) {
            return String.valueOf(argument.valueSpec().inWords(value));
        }
        Object read = value instanceof String word ? argument.valueSpec().read(word) : value;
        return read != null && (isFinite(read) || read instanceof Boolean || read instanceof Map)
                ? read
                : PyValues.str(value);
    }
}
