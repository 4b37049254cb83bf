package io.github.aphelper.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;

/**
 * A whole definition.
 *
 * @param defaultName the program's name unless the definition has a {@code prog}
 * @param secrets the arguments, at any level, whose values are never shown
 * @param files the files that the definition reads, or would read if they existed: paths and {@code classpath:} names,
 *     with {@code *} for a locale
 * @param format {@code aphelper} or {@code decli}
 * @param warnings what the reader found legal but suspect
 */
public record Program(
        Command root,
        String defaultName,
        List<Argument> secrets,
        List<String> files,
        String format,
        List<Diagnostic> warnings,
        Texts texts) {
    public String name() {
        return requireNonNullElse(root.page().prog(), defaultName);
    }

    /** What the user types to reach a command. */
    public String nameOf(Route route) {
        return route.parent() == null ? name() : name() + " " + String.join(" ", route.names());
    }

    public Route route() {
        return new Route(null, root);
    }

    public Program withDefaultName(String name) {
        return new Program(root, name, secrets, files, format, warnings, texts);
    }

    /** The same commands, with their texts in a language. */
    public Program in(Locale locale) {
        return new Program(root, defaultName, secrets, files, format, warnings, texts.in(locale));
    }
}
