package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads a file of option values, with the readers and the limits of a definition. */
public final class ConfigFileReader {
    private ConfigFileReader() {}

    public static ConfigValue.Section read(Path file) throws ConfigValue.Unreadable {
        Reporter reporter = new Reporter();
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            Node tree = tree(Location.of(file), name, reporter);
            if (tree != null && !tree.isNull() && !(tree instanceof Node.Table)) {
                reporter.add(
                        tree.place(),
                        "expected keys with values",
                        "a file that is not YAML or JSON needs a name that ends in .toml or .properties");
            }
            reporter.throwIfAny();
            return value(requireNonNull(tree), name.endsWith(".properties")) instanceof ConfigValue.Section section
                    ? section
                    : new ConfigValue.Section(tree.place(), Map.of());
        } catch (DefinitionException fault) {
            throw new ConfigValue.Unreadable(
                    String.valueOf(reporter.firstFault()).replace("the definition", "the file"));
        } catch (OutOfMemoryError tooLarge) {
            throw new ConfigValue.Unreadable(file + ": the file does not fit into memory");
        }
    }

    private static @Nullable Node tree(Location file, String name, Reporter reporter) {
        SourceLoader sources = new SourceLoader(reporter, true);
        if (!name.endsWith(".toml") && !name.endsWith(".properties")) {
            return sources.read(file);
        }
        SourceText text = sources.text(file);
        return text == null
                ? null
                : name.endsWith(".toml") ? TomlTreeReader.read(text, reporter) : properties(text, reporter);
    }

    /** The JDK reads one logical line at a time, so that each key has its place. */
    private static @Nullable Node properties(SourceText source, Reporter reporter) {
        TreeBuilder tree = new TreeBuilder(source, reporter);
        tree.startTable(0);
        String text = source.text() + "\n";
        for (int start = 0, end = 0; start < source.text().length(); start = end + 1) {
            end = logicalLineEnd(text, start);
            Properties line = new Properties();
            try {
                line.load(new StringReader(text.substring(start, end)));
            } catch (IOException | IllegalArgumentException malformed) {
                reporter.add(
                        tree.next(start),
                        "a \\u is not followed by four hexadecimal digits",
                        "write a backslash as \\\\");
                return null;
            }
            for (String key : line.stringPropertyNames()) {
                tree.key(key, start);
                tree.scalar(line.getProperty(key), null, start);
            }
        }
        return tree.end();
    }

    /** An odd number of backslashes continues a line, unless that is a comment. */
    private static int logicalLineEnd(String text, int start) {
        int end = text.indexOf('\n', start);
        String first = text.substring(start, end).stripLeading();
        while (!first.startsWith("#") && !first.startsWith("!") && end < text.length() - 1) {
            int backslashes = 0;
            while (end - backslashes > start && text.charAt(end - backslashes - 1) == '\\') {
                backslashes++;
            }
            if (backslashes % 2 == 0) {
                break;
            }
            end = text.indexOf('\n', end + 1);
        }
        return end;
    }

    private static ConfigValue value(Node node, boolean hasCommas) {
        if (node instanceof Node.Table table) {
            Map<String, ConfigValue> entries = new LinkedHashMap<>();
            table.entries().forEach((key, entry) -> entries.put(key, value(entry, hasCommas)));
            return new ConfigValue.Section(node.place(), entries);
        } else if (node instanceof Node.Items list) {
            return new ConfigValue.Items(
                    node.place(),
                    list.items().stream().map(item -> value(item, hasCommas)).toList());
        }
        return new ConfigValue.Word(node.place(), node.isNull() ? null : ValueSpecReader.spelling(node), hasCommas);
    }
}
