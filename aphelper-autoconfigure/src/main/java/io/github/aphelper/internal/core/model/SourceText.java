package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.PyText;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A definition file's name and text, with line feeds as its only line ends. The text of a Map is empty. */
public final class SourceText {
    private static final String VALUE_KEY = "\\b(?:default|const)[\"']?\\s*:\\s*";
    private static final String SCALAR = "\"(?:\\\\.|[^\"\\\\\n])*+\"?|'(?:''|[^'\n])*+'?|[^,}\\]\n]*";
    private static final String REST_OF_LINE = "[^\n]*";

    /** The key {@code secret}, or an anchor or a merge, which may bring it from elsewhere. */
    private static final Pattern SECRET = Pattern.compile("secret[\"']?\\s*:(?!\\s*false\\b)|<<\\s*:|:\\s+&\\w");

    /** A line that starts an item of a list, or that has only a key. */
    private static final Pattern OPENER =
            Pattern.compile("(?m)^( *)(?:- |(?!default|const|choices|secret)[^\\s:#]+:[ \\t]*(?:&\\w+)?$)");

    private final String name;
    private final String text;

    /** Where the values of secret arguments start; null until the text has been read to its end. */
    private @Nullable List<Integer> secrets;

    public SourceText(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public void setSecrets(List<Integer> offsets) {
        secrets = offsets;
    }

    /** Returns a range of the text with each secret masked. A secret that starts before the range is left out. */
    String shown(int from, int to) {
        StringBuilder shown = new StringBuilder();
        int at = from;
        for (MatchResult secret : secrets()) {
            if (secret.end() > at && secret.start() < to) {
                shown.append(secret.start() < at ? "" : text.substring(at, secret.start()) + Argument.MASK);
                at = Math.min(secret.end(), to);
            }
        }
        return shown.append(text, at, to).toString();
    }

    /** Masks the secrets that a message about the given offset quotes. */
    String withoutSecrets(String message, int offset) {
        String masked = message;
        for (MatchResult secret : secrets()) {
            String value = secret.group().strip().replaceAll("^[\"']|[\"']$", "");
            if (!value.isEmpty()) {
                masked = masked.replace(PyText.repr(value), PyText.repr(Argument.MASK));
                masked = offset >= secret.start() && offset <= secret.end()
                        ? masked.replaceAll("(?<!\\w)" + Pattern.quote(value) + "(?!\\w)", Argument.MASK)
                        : masked;
            }
        }
        return masked;
    }

    /**
     * Finds the secret values in the text. After a syntax error there is no tree, so a default counts as secret if the
     * text around it says {@code secret}.
     */
    private List<MatchResult> secrets() {
        Stream<Integer> starts = secrets != null
                ? secrets.stream().sorted()
                : text.contains("secret")
                        ? Pattern.compile(VALUE_KEY)
                                .matcher(text)
                                .results()
                                .filter(key -> SECRET.matcher(argumentAround(key.start()))
                                        .find())
                                .map(MatchResult::end)
                        : Stream.empty();
        return starts.map(this::valueAt).toList();
    }

    /**
     * Returns the text of the argument that a key belongs to. If a bracket is missing or an indent is wrong, it returns
     * too much text rather than too little.
     */
    private String argumentAround(int key) {
        int open = key;
        for (int depth = 0; open >= 0 && depth >= 0; open--) {
            depth += text.charAt(open) == '}' ? 1 : text.charAt(open) == '{' ? -1 : 0;
            if (depth < 0) {
                int close = text.indexOf('}', key + valueLength(key));
                int end = close < 0 ? -1 : text.indexOf('\n', close);
                return text.substring(text.lastIndexOf('\n', open) + 1, end < 0 ? text.length() : end);
            }
        }
        return blockAround(key);
    }

    private int valueLength(int key) {
        Matcher name = Pattern.compile(VALUE_KEY).matcher(text).region(key, text.length());
        return name.lookingAt() ? valueAt(name.end()).end() - key : 0;
    }

    /** In YAML without braces, an argument reaches from the line that opens it to the next line that opens one. */
    private String blockAround(int key) {
        int line = text.lastIndexOf('\n', key) + 1;
        int indent = (int) text.substring(line, key)
                .chars()
                .takeWhile(c -> c == ' ' || c == '-')
                .count();
        int start = 0;
        Matcher opener = OPENER.matcher(text);
        while (opener.find()) {
            if (opener.group(1).length() < indent && opener.start() > line) {
                return text.substring(start, opener.start());
            }
            start = opener.group(1).length() < indent ? opener.start() : start;
        }
        return text.substring(start);
    }

    /**
     * Matches the value that starts at the offset. Outside braces and brackets, a YAML value without quotes may hold
     * commas.
     */
    private MatchResult valueAt(int start) {
        String before = text.substring(text.lastIndexOf('\n', start - 1) + 1, start);
        boolean block = before.matches("[^{\\[\"]*") && !text.startsWith("\"", start) && !text.startsWith("'", start);
        Matcher value =
                Pattern.compile(block ? REST_OF_LINE : SCALAR).matcher(text).region(start, text.length());
        return value.results().findFirst().orElseThrow();
    }
}
