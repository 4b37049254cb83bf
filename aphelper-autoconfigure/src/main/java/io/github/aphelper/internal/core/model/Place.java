package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a definition.
 *
 * @param offset where the value starts, or -1 in a definition that has no text
 * @param keyOffset where its key starts
 * @param key its key in the parent, or its index in brackets
 */
public record Place(
        SourceText source,
        int offset,
        int keyOffset,
        @Nullable Place parent,
        String key) {
    private static final int EXCERPT_REACH = 100;

    /** A place that is a whole file. */
    public static Place of(String name) {
        return new Place(new SourceText(name, ""), -1, -1, null, "");
    }

    public Place atKey() {
        return offset == keyOffset ? this : new Place(source, keyOffset, keyOffset, parent, key);
    }

    /** The keys that lead here, such as {@code subcommands.add.args.force}. */
    public String path() {
        String above = parent == null ? "" : parent.path();
        return above.isEmpty() || key.isEmpty() || key.startsWith("[") ? above + key : above + "." + key;
    }

    /** {@code file:line:column}, or the name alone where there is no text. */
    public String position() {
        if (offset < 0) {
            return source.name();
        }
        int line = 1;
        for (int at = source.text().indexOf('\n');
                at >= 0 && at < offset;
                at = source.text().indexOf('\n', at + 1)) {
            line++;
        }
        return source.name() + ":" + line + ":" + (source.text().codePointCount(lineStart(), offset) + 1);
    }

    /**
     * Returns the source line, cut to a readable length, and a second line with a caret under this place. Returns an
     * empty list if there is no source text.
     */
    List<String> excerpt() {
        if (offset < 0) {
            return List.of();
        }
        String text = source.text();
        int lineEnd = text.indexOf('\n', offset);
        int end = Math.min(lineEnd < 0 ? text.length() : lineEnd, offset + EXCERPT_REACH);
        int start = Math.max(lineStart(), offset - EXCERPT_REACH);
        String before = ControlCharacters.escapeLine(
                source.shown(start, offset).replace('\t', ' ').stripLeading());
        String line =
                before + ControlCharacters.escapeLine(source.shown(offset, end).replace('\t', ' '));
        return line.isBlank() ? List.of() : List.of(line, " ".repeat(PyText.length(before)) + "^");
    }

    /** The whole line that this place is in; empty where there is no text. */
    public String line() {
        int end = source.text().indexOf('\n', offset);
        return offset < 0
                ? ""
                : source.text().substring(lineStart(), end < 0 ? source.text().length() : end);
    }

    private int lineStart() {
        return source.text().lastIndexOf('\n', offset - 1) + 1;
    }

    @Override
    public String toString() {
        return position();
    }
}
