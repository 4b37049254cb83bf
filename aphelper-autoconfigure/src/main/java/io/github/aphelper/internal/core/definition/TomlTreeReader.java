package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.dataformat.toml.TomlFactory;

/** Reads TOML with Jackson. That tells where a syntax error is but not where a key is, so each key is looked for in the text. */
final class TomlTreeReader {
    private final SourceText source;
    private final TreeBuilder tree;

    /** For each open table, where its last key was found. */
    private final Deque<Integer> positions = new ArrayDeque<>(List.of(0));

    private TomlTreeReader(SourceText source, Reporter reporter) {
        this.source = source;
        this.tree = new TreeBuilder(source, reporter);
    }

    /** The tree, or null after a syntax error. */
    static @Nullable Node read(SourceText source, Reporter reporter) {
        TomlTreeReader reader = new TomlTreeReader(source, reporter);
        try (JsonParser parser = new TomlFactory().createParser(ObjectReadContext.empty(), source.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                reader.feed(token, parser);
            }
            return reader.tree.root();
        } catch (JacksonException failure) {
            TokenStreamLocation location = failure.getLocation();
            int offset = location == null
                    ? 0
                    : (int) Math.max(
                            0, Math.min(location.getCharOffset(), source.text().length()));
            reporter.add(
                    reader.tree.next(offset),
                    "malformed TOML: " + failure.getOriginalMessage(),
                    YamlTreeReader.fixForPastedText(source, offset));
        } catch (StackOverflowError tooDeep) {
            reporter.add(reader.tree.next(0), "values are nested too deeply", "");
        }
        return null;
    }

    private void feed(JsonToken token, JsonParser parser) {
        int offset = positions.element();
        switch (token) {
            case START_OBJECT -> {
                tree.startTable(offset);
                positions.push(offset);
            }
            case END_OBJECT -> {
                tree.end();
                positions.pop();
            }
            case START_ARRAY -> tree.startItems(offset);
            case END_ARRAY -> tree.end();
            case PROPERTY_NAME -> {
                positions.push(find(parser.currentName(), positions.pop()));
                tree.key(parser.currentName(), positions.element());
            }
            default -> tree.scalar(parser.getString(), null, offset);
        }
    }

    /** The next place where the name stands as a key, outside a comment. */
    private int find(String key, int from) {
        Matcher found = Pattern.compile("#.*|(?<![^\\s.\\[{,])([\"']?" + Pattern.quote(key) + "[\"']?)\\s*[=.\\]]")
                .matcher(source.text())
                .region(from, source.text().length());
        while (found.find()) {
            if (found.group(1) != null) {
                return found.start();
            }
        }
        return from;
    }
}
