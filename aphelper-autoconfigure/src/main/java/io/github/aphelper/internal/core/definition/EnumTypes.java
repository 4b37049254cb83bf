package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.python.EnumWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code type: "enum:com.example.Level"}. It loads that one class, and needs no application context. */
final class EnumTypes {
    private static final String PREFIX = "enum:";

    private EnumTypes() {}

    static boolean isNamed(Fields fields) {
        return fields.value("type") instanceof String type && type.startsWith(PREFIX);
    }

    /**
     * Returns the enum class that {@code type} names. Returns null if the type does not start with {@code enum:}, and
     * after reporting a fault.
     */
    static @Nullable Class<?> read(Fields fields) {
        if (!isNamed(fields)) {
            return null;
        }
        String name =
                String.valueOf(fields.value("type")).substring(PREFIX.length()).strip();
        try {
            Class<?> type = load(name);
            if (type.isEnum() && type.getEnumConstants().length > 0) {
                return type;
            }
            fields.error(
                    "type",
                    name + (type.isEnum() ? " has no constants" : " is not an enum"),
                    "for another class, use \"bean:\" with a Converter");
        } catch (ClassNotFoundException absent) {
            fields.error(
                    "type",
                    "there is no class '" + name + "'",
                    "write its full name, such as enum:com.example.Report.Level");
        } catch (LinkageError broken) {
            fields.error("type", "cannot load " + name + ": " + requireNonNullElse(broken.getCause(), broken), "");
        }
        return null;
    }

    /** Returns the constants that {@code choices} lists, or all constants if it lists none. */
    static Choices choices(Fields fields, Class<?> type) {
        List<String> words = new ArrayList<>();
        for (Node choice : fields.oneOrMore("choices")) {
            Enum<?> constant = EnumWords.constant(type, ValueSpecReader.spelling(choice));
            if (constant == null) {
                reportUnknown(choice, type, fields.reporter());
            } else {
                words.add(EnumWords.wordOf(constant));
            }
        }
        return new Choices(words.isEmpty() ? EnumWords.of(type) : words);
    }

    static void reportUnknown(Node node, Class<?> type, Reporter reporter) {
        String word = ValueSpecReader.spelling(node);
        reporter.add(
                node.place(),
                type.getSimpleName() + " has no constant '" + word + "'",
                Diagnostic.nearest(word, EnumWords.of(type)));
    }

    /**
     * Loads a class by its name in source code, where a nested class has a dot in place of the binary name's dollar
     * sign.
     */
    private static Class<?> load(String name) throws ClassNotFoundException {
        try {
            return Class.forName(name, false, ClassPathLocation.currentLoader());
        } catch (ClassNotFoundException absent) {
            int dot = name.lastIndexOf('.');
            if (dot < 0) {
                throw absent;
            }
            return load(name.substring(0, dot) + "$" + name.substring(dot + 1));
        }
    }
}
