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

    /** A literal in which nothing is expanded. */
    String quote(String text) {
        return switch (this) {
            case BASH, ZSH -> ShellLine.inSingleQuotes(text);
            case FISH -> "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
            case POWERSHELL -> powerShellLiteral(text);
        };
    }

    /** It is plain ASCII, because PowerShell decodes a script by a code page, and takes curly quotes for quotes. */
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

    /** One numbered branch of a table. */
    String branch(int number, List<String> assignments) {
        String body = assignments.stream().collect(Collectors.joining("\n      ", "      ", "\n"));
        return switch (this) {
            case BASH, ZSH -> "    " + number + ")\n" + body + "      ;;\n";
            case FISH -> "    case " + number + "\n" + body;
            case POWERSHELL -> "    " + number + " {\n" + body + "    }\n";
        };
    }

    /** The script with gaps for the tables. Bash and zsh share the part that follows the line. */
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
