package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.SourceText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a small, faultless JSONC file without Jackson, whose loading is a seventh of the time of {@code --help}. It gives up
 * on a fault, and on anything rare such as {@code 1e3} or {@code NaN}. {@link JsonTreeReader} then reads the file, and it alone
 * reports syntax errors. PlainJsonReaderTest compares the two.
 */
final class PlainJsonReader {
    private static final int MAX_CHARACTERS = 250_000;

    /** These three are well within what Jackson accepts. */
    private static final int MAX_TEXT = 10_000;

    private static final int MAX_NUMBER = 18;
    private static final int MAX_NESTING = 100;

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    /** The kind is an opening or a closing bracket, a colon for a key, or {@code =} for a value. */
    private record Token(char kind, @Nullable Object value, int start, int end) {}

    private PlainJsonReader(String text) {
        this.text = text;
    }

    /** The same as {@link JsonTreeReader#read}, or null if it gave up, in which case it has reported nothing. */
    static @Nullable Node read(SourceText source, Reporter reporter, boolean keepSpelling) {
        PlainJsonReader reader = new PlainJsonReader(source.text());
        try {
            require(source.text().length() <= MAX_CHARACTERS);
            reader.value(0);
            reader.skipSpace();
            require(reader.at == source.text().length());
        } catch (IllegalArgumentException | IndexOutOfBoundsException leftToJackson) {
            return null;
        }
        TreeBuilder tree = new TreeBuilder(source, reporter);
        for (Token token : reader.tokens) {
            boolean spelled = keepSpelling && token.value() instanceof Double;
            switch (token.kind()) {
                case '{' -> tree.startTable(token.start());
                case '[' -> tree.startItems(token.start());
                case ':' -> tree.key(String.valueOf(token.value()), token.start());
                case '=' ->
                    tree.scalar(
                            token.value(),
                            spelled ? source.text().substring(token.start(), token.end()) : null,
                            token.start());
                default -> tree.end();
            }
        }
        return tree.root();
    }

    private void value(int nesting) {
        require(nesting < MAX_NESTING);
        char first = peek();
        int start = at;
        if (first != '{' && first != '[') {
            Object value = first == '"' ? string() : word();
            tokens.add(new Token('=', value, start, at));
            return;
        }
        char closer = first == '{' ? '}' : ']';
        tokens.add(new Token(first, null, start, ++at));
        while (peek() != closer) {
            if (first == '{') {
                int key = at;
                tokens.add(new Token(':', string(), key, at));
                expect(':');
            }
            value(nesting + 1);
            if (peek() != closer) {
                expect(',');
            }
        }
        tokens.add(new Token(closer, null, at, ++at));
    }

    private String string() {
        expect('"');
        StringBuilder value = new StringBuilder();
        for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
            require(c >= ' ' && value.length() < MAX_TEXT);
            value.append(c == '\\' ? escaped() : c);
        }
        return value.toString();
    }

    private char escaped() {
        char letter = text.charAt(at++);
        if (letter != 'u') {
            return "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(letter));
        }
        at += 4;
        char unit = (char) HexFormat.fromHexDigits(text, at - 4, at);
        require(!Character.isSurrogate(unit));
        return unit;
    }

    private @Nullable Object word() {
        int start = at;
        while (",]}/ \t\r\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String word = text.substring(start, at);
        return switch (word) {
            case "null" -> null;
            case "true", "false" -> Boolean.valueOf(word);
            default -> number(word);
        };
    }

    private static Object number(String word) {
        require(word.length() <= MAX_NUMBER && word.matches("-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?"));
        if (word.contains(".")) {
            return Double.valueOf(word);
        }
        return Long.valueOf(word);
    }

    private void expect(char wanted) {
        require(peek() == wanted);
        at++;
    }

    private char peek() {
        skipSpace();
        return text.charAt(at);
    }

    /** Skips comments too. */
    private void skipSpace() {
        while (at < text.length()) {
            if (text.startsWith("//", at)) {
                skipComment("\n");
            } else if (text.startsWith("/*", at)) {
                skipComment("*/");
            } else if (" \t\r\n".indexOf(text.charAt(at)) >= 0) {
                at++;
            } else {
                return;
            }
        }
    }

    /** Jackson refuses a control character in a comment, and ends a line at a lone carriage return. */
    private void skipComment(String closer) {
        for (at += 2; !text.startsWith(closer, at); at++) {
            char c = text.charAt(at);
            require(c >= ' ' || c == '\t' || c == '\n' || text.startsWith("\r\n", at));
        }
        at += closer.length();
    }

    private static void require(boolean plain) {
        if (!plain) {
            throw new IllegalArgumentException("left to Jackson");
        }
    }
}
