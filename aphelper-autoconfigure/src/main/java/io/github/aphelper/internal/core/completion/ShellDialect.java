package io.github.aphelper.internal.core.completion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.text.ShellLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A system shell, and how it spells the tables of a completion script. */
public enum ShellDialect {
    BASH,
    ZSH,
    FISH;

    /** A literal in which nothing is expanded. */
    String quote(String text) {
        return this == FISH
                ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
                : ShellLine.inSingleQuotes(text);
    }

    String assign(String variable, List<String> items) {
        String quoted = items.stream().map(this::quote).collect(Collectors.joining(" "));
        return this == FISH ? "set " + variable + " " + quoted : variable + "=(" + quoted + ")";
    }

    /** One numbered branch of a table. */
    String branch(int number, List<String> assignments) {
        String body = assignments.stream().collect(Collectors.joining("\n      ", "      ", "\n"));
        return this == FISH ? "    case " + number + "\n" + body : "    " + number + ")\n" + body + "      ;;\n";
    }

    /** The script with gaps for the tables. Bash and zsh share the part that follows the line. */
    String template() {
        String own = resource(name().toLowerCase(Locale.ROOT));
        return this == FISH ? own : own.replace("@WALK@\n", resource("sh"));
    }

    private static String resource(String extension) {
        try (InputStream in = requireNonNull(ShellDialect.class.getResourceAsStream("complete." + extension))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
