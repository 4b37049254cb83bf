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

    /** A stretch of the text, with a mask for each secret. One that began before the stretch is left out. */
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

    /** A message about a place, without the secrets that it quotes. */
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

    /** After a syntax error nobody knows whose a default is, so in a file that has secrets each one counts. */
    private List<MatchResult> secrets() {
        Stream<Integer> starts = secrets != null
                ? secrets.stream().sorted()
                : Pattern.compile("secret[\"']?\\s*:").matcher(text).find()
                        ? Pattern.compile(VALUE_KEY).matcher(text).results().map(MatchResult::end)
                        : Stream.empty();
        return starts.map(this::valueAt).toList();
    }

    /** Outside braces and brackets, a YAML value without quotes may hold commas. */
    private MatchResult valueAt(int start) {
        String before = text.substring(text.lastIndexOf('\n', start - 1) + 1, start);
        boolean block = before.matches("[^{\\[\"]*") && !text.startsWith("\"", start) && !text.startsWith("'", start);
        Matcher value =
                Pattern.compile(block ? REST_OF_LINE : SCALAR).matcher(text).region(start, text.length());
        return value.results().findFirst().orElseThrow();
    }
}
