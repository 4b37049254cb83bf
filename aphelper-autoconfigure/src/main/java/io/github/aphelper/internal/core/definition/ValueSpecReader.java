package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say which values an argument accepts. */
final class ValueSpecReader {
    static final Map<String, ValueType> TYPES = new LinkedHashMap<>();

    private static final String BEAN_PREFIX = "bean:";

    static {
        for (ValueType type : EnumSet.complementOf(EnumSet.of(ValueType.BEAN, ValueType.ENUM))) {
            TYPES.put(type.spelling(), type);
        }
    }

    private ValueSpecReader() {}

    static ValueSpec read(Fields fields) {
        BeanName bean = bean(fields, "type");
        Class<?> enumType = EnumTypes.read(fields);
        ValueType type = bean != null
                ? ValueType.BEAN
                : enumType != null ? ValueType.ENUM : EnumTypes.isNamed(fields) ? null : fields.choice("type", TYPES);
        ValueType effective = type == null ? ValueType.STR : type;
        ValueSpec.Bound min = bound(fields, "min", effective);
        ValueSpec.Bound max = bound(fields, "max", effective);
        if (min != null && max != null && min.compareWith(max.value()) > 0) {
            fields.error("max", "max is less than min, so no value fits", "swap the two");
        }
        Choices choices = enumType != null ? EnumTypes.choices(fields, enumType) : choices(fields, effective);
        Pattern pattern = pattern(fields);
        String split = fields.text("split");
        if ("".equals(split)) {
            fields.error("split", "the separator is empty", "write one such as \",\"");
        }
        boolean allowDash = fields.flag("allow_dash", false);
        if (allowDash && effective != ValueType.PATH && effective != ValueType.EXISTING_FILE) {
            fields.misplaced(
                    "allow_dash", "'allow_dash' needs the path of a file", "set \"type\" to path or existing_file");
        }
        boolean atomic = fields.flag("atomic", false);
        if (atomic && effective != ValueType.PATH && effective != ValueType.EXISTING_FILE) {
            fields.misplaced("atomic", "'atomic' needs the path of a file", "set \"type\" to path or existing_file");
        }
        return new ValueSpec(
                type,
                bean,
                choices,
                min,
                max,
                pattern,
                split,
                allowDash,
                atomic,
                new ValueSpec.Reading(enumType, fields.flag("ignore_case", false), bareValue(fields, effective)));
    }

    /**
     * Returns the value of a key that is typed without {@code =}, which is the {@code const} of a {@code key_value}
     * argument, or null. With {@code nargs: "?"}, a {@code const} that is a whole pair is instead the value of the flag
     * alone, as in argparse.
     */
    private static @Nullable String bareValue(Fields fields, ValueType type) {
        if (type != ValueType.KEY_VALUE
                || !(fields.node("const") instanceof Node.Scalar constant)
                || fields.value("const") == Suppress.SUPPRESS) {
            return null;
        }
        return "?".equals(fields.value("nargs")) && spelling(constant).contains("=") ? null : spelling(constant);
    }

    /** The bean that a key names as {@code bean:name}, or null if it is not of that form. */
    static @Nullable BeanName bean(Fields fields, String key) {
        return fields.node(key) instanceof Node.Scalar scalar
                        && scalar.data() instanceof String text
                        && text.startsWith(BEAN_PREFIX)
                ? new BeanName(scalar.place(), text.substring(BEAN_PREFIX.length()))
                : null;
    }

    /**
     * Reads a default or a constant. Text is converted when it is used, as in argparse. The types that Python lacks
     * have no literals in JSON, so this method converts their numbers and list items.
     */
    static @Nullable Object value(Fields fields, String key, ValueSpec valueSpec) {
        Object value = fields.value(key);
        ValueType type = valueSpec.effectiveType();
        if (valueSpec.reading().ignoreCase()
                && type == ValueType.STR
                && (value instanceof String || value instanceof List)) {
            return withDeclaredSpelling(value, valueSpec);
        } else if (value != null
                && type == ValueType.STR
                && valueSpec.choices() != null
                && fields.node(key) instanceof Node.Scalar scalar
                && scalar.unquoted() != null
                && valueSpec.choices().allows(scalar.unquoted())) {
            return scalar.unquoted();
        } else if (value == null
                || value == Suppress.SUPPRESS
                || value instanceof Map
                || (value instanceof String && valueSpec.split() != null)
                || type.isArgparseType()
                || type == ValueType.BEAN) {
            return value;
        }
        List<Object> items = new ArrayList<>();
        Map<Object, Object> pairs = new LinkedHashMap<>();
        for (Node item : fields.oneOrMore(key)) {
            Object read = read(item, valueSpec, fields.reporter());
            if (read instanceof Map<?, ?> pair) {
                pairs.putAll(pair);
            } else if (read != null) {
                items.add(valueSpec.allowDash() && read.equals(ValueSpec.DASH) ? ValueSpec.DASH : read);
            }
        }
        if (type == ValueType.KEY_VALUE) {
            return Collections.unmodifiableMap(pairs);
        }
        return value instanceof List
                ? List.copyOf(items)
                : value instanceof String word
                        ? valueSpec.declaredSpelling(word)
                        : items.isEmpty() ? value : items.get(0);
    }

    private static @Nullable Object withDeclaredSpelling(@Nullable Object value, ValueSpec valueSpec) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> withDeclaredSpelling(item, valueSpec))
                    .toList();
        }
        return value instanceof String word ? valueSpec.declaredSpelling(word) : value;
    }

    private static @Nullable Object read(Node node, ValueSpec valueSpec, Reporter reporter) {
        Object value = node instanceof Node.Scalar ? valueSpec.read(spelling(node)) : null;
        Class<?> enumType = valueSpec.reading().enumType();
        if (value == null && enumType != null) {
            EnumTypes.reportUnknown(node, enumType, reporter);
            return null;
        }
        return value != null ? value : read(node, valueSpec.effectiveType(), reporter);
    }

    private static @Nullable Choices choices(Fields fields, ValueType type) {
        Node node = fields.node("choices");
        if (node == null) {
            return null;
        } else if (node instanceof Node.Table table) {
            return new Choices(List.copyOf(table.entries().keySet()));
        } else if (node instanceof Node.Scalar scalar && scalar.data() instanceof String letters) {
            fields.reporter()
                    .warn(node.place(), "each character of this text is one choice", "write the choices as a list");
            return new Choices(PyText.characters(letters));
        }
        return new Choices(
                fields.items("choices").stream().map(item -> choice(item, type)).toList());
    }

    /** Reads one choice. A YAML scalar without quotes is read as the same word would be on the command line. */
    static @Nullable Object choice(Node node, ValueType type) {
        if (node instanceof Node.Scalar scalar && scalar.unquoted() != null) {
            boolean asText = !type.isArgparseType() || (type == ValueType.FLOAT && scalar.data() instanceof Long);
            Object read = asText ? null : type.read(scalar.unquoted());
            return read != null ? read : type.isArgparseType() ? scalar.data() : scalar.unquoted();
        }
        return type.isArgparseType() ? node.data() : spelling(node);
    }

    private static ValueSpec.@Nullable Bound bound(Fields fields, String key, ValueType type) {
        Node node = fields.node(key);
        if (node == null) {
            return null;
        } else if (!type.isOrdered()) {
            fields.misplaced(
                    key,
                    "'" + key + "' needs a type that has an order",
                    "set \"type\" to int, float, decimal, duration, date or date_time");
            return null;
        }
        Object value = read(node, type, fields.reporter());
        return value == null ? null : new ValueSpec.Bound(value, spelling(node));
    }

    private static @Nullable Object read(Node node, ValueType type, Reporter reporter) {
        Object value = node instanceof Node.Scalar ? type.read(spelling(node)) : null;
        if (value == null) {
            reporter.wrongType(
                    node,
                    "a value of the type " + type.spelling(),
                    "write " + (type.isArgparseType() ? "such a number" : type.expectation()));
        }
        return value;
    }

    static String spelling(Node node) {
        if (node instanceof Node.Scalar scalar && scalar.unquoted() != null) {
            return scalar.unquoted();
        }
        return node.data() instanceof Boolean truth ? truth.toString() : PyValues.str(node.data());
    }

    private static @Nullable Pattern pattern(Fields fields) {
        String text = fields.text("pattern");
        try {
            return text == null ? null : Pattern.compile(text);
        } catch (PatternSyntaxException failure) {
            fields.error(
                    "pattern", "malformed pattern: " + failure.getDescription(), "write a Java regular expression");
            return null;
        }
    }
}
