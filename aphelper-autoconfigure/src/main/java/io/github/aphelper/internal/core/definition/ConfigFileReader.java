package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a file of option values, with the readers and the limits of a definition. */
public final class ConfigFileReader {
    /** How many characters of a large file are checked before the rest is parsed. */
    private static final int HEAD = 64 * 1024;

    private ConfigFileReader() {}

    /**
     * Reads the whole file.
     *
     * @param checkHead gets the keys at the start of a large file, and may throw. A user who names the wrong file then gets the
     *     error at once, and not after megabytes have been parsed
     */
    public static ConfigValue.Section read(Path file, Consumer<ConfigValue.Section> checkHead)
            throws ConfigValue.Unreadable {
        if (hasExtension(file.toString(), ".toml") && OptionalLibrary.TOML.isMissing()) {
            throw new ConfigValue.Unreadable(file + ": " + OptionalLibrary.TOML.neededBy("TOML"), "");
        }
        Reporter reporter = new Reporter();
        try {
            SourceLoader sources = new SourceLoader(reporter, true);
            SourceText text = hasExtension(file.toString(), ".properties")
                    ? sources.propertiesText(Location.of(file))
                    : sources.text(Location.of(file));
            reporter.throwIfAny();
            head(requireNonNull(text)).ifPresent(checkHead);
            return parse(text, reporter);
        } catch (DefinitionException fault) {
            Diagnostic first = reporter.firstFault();
            String message = PyText.shorten(first.message()) + (first.fix().isEmpty() ? "" : "; " + first.fix());
            throw new ConfigValue.Unreadable(
                    first.place().position() + ": " + message.replace("the definition", "the file"),
                    first.place().line());
        } catch (OutOfMemoryError tooLarge) {
            throw new ConfigValue.Unreadable(file + ": the file does not fit into memory", "");
        }
    }

    /**
     * Parses the first lines of a large file. Returns empty for a small file, and if those lines are not a complete
     * document.
     */
    private static Optional<ConfigValue.Section> head(SourceText whole) {
        if (whole.text().length() <= HEAD) {
            return Optional.empty();
        }
        try {
            String lines = whole.text().substring(0, whole.text().lastIndexOf('\n', HEAD) + 1);
            return Optional.of(parse(new SourceText(whole.name(), lines), new Reporter()));
        } catch (DefinitionException cutShort) {
            return Optional.empty();
        }
    }

    private static ConfigValue.Section parse(SourceText text, Reporter reporter) {
        boolean properties = hasExtension(text.name(), ".properties");
        Node tree = properties
                ? PropertiesTreeReader.read(text, reporter)
                : hasExtension(text.name(), ".toml")
                        ? TomlTreeReader.read(text, reporter)
                        : new SourceLoader(reporter, true).read(text.name(), text.text());
        if (tree != null && !tree.isNull() && !(tree instanceof Node.Table)) {
            reporter.add(
                    tree.place(),
                    "expected keys with values",
                    "a file that is not YAML or JSON needs a name that ends in .toml or .properties");
        }
        reporter.throwIfAny();
        return value(requireNonNull(tree), properties) instanceof ConfigValue.Section section
                ? section
                : new ConfigValue.Section(tree.place(), Map.of());
    }

    private static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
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
