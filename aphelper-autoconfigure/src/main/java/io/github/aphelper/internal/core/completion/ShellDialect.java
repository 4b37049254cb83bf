package io.github.aphelper.internal.core.completion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.text.ShellLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A system shell, and how it spells the tables of a completion script. */
public enum ShellDialect {
    BASH,
    ZSH,
    FISH,
    POWERSHELL;

    /** Quotes the text as a literal in which the shell expands nothing. */
    String quote(String text) {
        return switch (this) {
            case BASH, ZSH -> ShellLine.inSingleQuotes(text);
            case FISH -> "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
            case POWERSHELL -> powerShellLiteral(text);
        };
    }

    /**
     * Quotes the text in plain ASCII, because PowerShell decodes a script with a code page, and treats curly quotes as
     * quotes.
     */
    private static String powerShellLiteral(String text) {
        if (text.matches("[ -~]*")) {
            return "'" + text.replace("'", "''") + "'";
        }
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '\\' || c == '\''
                        ? "\\u" + HexFormat.of().toHexDigits((char) c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "([regex]::Unescape('", "'))"));
    }

    String assign(String variable, List<String> items) {
        String quoted = items.stream().map(this::quote).collect(Collectors.joining(this == POWERSHELL ? ", " : " "));
        return switch (this) {
            case BASH, ZSH -> variable + "=(" + quoted + ")";
            case FISH -> "set " + variable + " " + quoted;
            case POWERSHELL -> "$" + variable + " = @(" + quoted + ")";
        };
    }

    /** Writes one numbered case of the script's switch statement. */
    String branch(int number, List<String> assignments) {
        String body = assignments.stream().collect(Collectors.joining("\n      ", "      ", "\n"));
        return switch (this) {
            case BASH, ZSH -> "    " + number + ")\n" + body + "      ;;\n";
            case FISH -> "    case " + number + "\n" + body;
            case POWERSHELL -> "    " + number + " {\n" + body + "    }\n";
        };
    }

    /** Returns the script with placeholders for the tables. Bash and zsh share the code that walks the command line. */
    String template() {
        return switch (this) {
            case BASH, ZSH -> resource(name().toLowerCase(Locale.ROOT)).replace("@WALK@\n", resource("sh"));
            case FISH -> resource("fish");
            case POWERSHELL -> resource("ps1");
        };
    }

    private static String resource(String extension) {
        try (InputStream in = requireNonNull(ShellDialect.class.getResourceAsStream("complete." + extension))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
