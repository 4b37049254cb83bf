package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.python.PyNumbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * Reads TOML 1.1 with tomlj. Each value becomes the word that a user would type: a number or a date keeps the spelling that it has
 * in the file, so {@code 1.10} and {@code 0.0000001} arrive as they are.
 */
final class TomlTreeReader {
    /** A number, a date or a time. A date and its time may have a space between them. */
    private static final Pattern LITERAL = Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\d (?=\\d))?[\\w:.+-]++");

    private static final Pattern OUT_OF_RANGE = Pattern.compile("(?:Integer|Float) is too (?:large|small).*");
    private static final Map<String, Integer> RADIXES = Map.of("0x", 16, "0o", 8, "0b", 2);

    /** Limits how often the file is parsed again. tomlj reports only one out-of-range number per line in each pass. */
    private static final int MAX_PASSES = 100;

    private final SourceText source;
    private final TreeBuilder tree;
    private final int[] lineStarts;

    private TomlTreeReader(SourceText source, Reporter reporter) {
        this.source = source;
        this.tree = new TreeBuilder(source, reporter);
        this.lineStarts = IntStream.rangeClosed(0, source.text().length())
                .filter(at -> at == 0 || source.text().charAt(at - 1) == '\n')
                .toArray();
    }

    /** The tree, or null after a syntax error. */
    static @Nullable Node read(SourceText source, Reporter reporter) {
        TomlTreeReader reader = new TomlTreeReader(source, reporter);
        TomlParseResult parsed = reader.parse();
        if (parsed.hasErrors()) {
            TomlParseError error = parsed.errors().get(0);
            int offset = reader.offset(error.position(), 0);
            reporter.add(
                    reader.tree.next(offset),
                    "malformed TOML 1.1: " + error.getMessage(),
                    YamlTreeReader.fixForPastedText(source, offset));
            return null;
        }
        reader.add(parsed, 0);
        return reader.tree.root();
    }

    /**
     * The library refuses a number that does not fit 64 bits. We need only its spelling, so the library gets a 0 in its place, and
     * reads the file again.
     */
    private TomlParseResult parse() {
        StringBuilder text = new StringBuilder(source.text());
        for (int pass = 1; ; pass++) {
            TomlParseResult parsed = Toml.parse(text.toString(), TomlParseOptions.sourceless());
            List<Integer> numbers = parsed.errors().stream()
                    .filter(error -> OUT_OF_RANGE
                            .matcher(String.valueOf(error.getMessage()))
                            .matches())
                    .map(error -> offset(error.position(), 0))
                    .filter(at -> literalAt(at).length() <= PyNumbers.MAX_DIGITS)
                    .toList();
            if (numbers.isEmpty() || pass == MAX_PASSES) {
                return parsed;
            }
            for (int at : numbers) {
                int length = literalAt(at).length();
                text.replace(at, at + length, "0" + " ".repeat(length - 1));
            }
        }
    }

    private void add(Object value, int offset) {
        if (value instanceof TomlTable table) {
            tree.startTable(offset);
            for (String key : table.keySet()) {
                TomlEntry entry = requireNonNull(table.entry(List.of(key)));
                int keyOffset = offset(entry.position(), offset);
                tree.key(key, keyOffset);
                add(entry.value().get(), offset(entry.value().position(), keyOffset));
            }
            tree.end();
        } else if (value instanceof TomlArray array) {
            tree.startItems(offset);
            for (int i = 0; i < array.size(); i++) {
                add(array.get(i), offset(array.inputPositionOf(i), offset));
            }
            tree.end();
        } else {
            tree.scalar(
                    value instanceof String || value instanceof Boolean ? value.toString() : word(literalAt(offset)),
                    null,
                    offset);
        }
    }

    /**
     * Converts a literal to the word that a user would type. Underscores are removed, and {@code 0xFF} becomes 255,
     * because no argument type reads that form.
     */
    private static String word(String literal) {
        String digits = literal.replace("_", "");
        Integer radix = digits.length() > 2 ? RADIXES.get(digits.substring(0, 2)) : null;
        return radix == null ? digits : new BigInteger(digits.substring(2), radix).toString();
    }

    private String literalAt(int offset) {
        Matcher literal =
                LITERAL.matcher(source.text()).region(offset, source.text().length());
        return literal.lookingAt() ? literal.group() : " ";
    }

    /**
     * Converts a position to an offset; tomlj counts columns in code points. Returns {@code otherwise} if there is no
     * position, as for a table that a dotted key only implies.
     */
    private int offset(@Nullable TomlPosition position, int otherwise) {
        if (position == null) {
            return otherwise;
        }
        try {
            return source.text().offsetByCodePoints(lineStarts[position.line() - 1], position.column() - 1);
        } catch (IndexOutOfBoundsException pastTheEnd) {
            return source.text().length();
        }
    }
}
