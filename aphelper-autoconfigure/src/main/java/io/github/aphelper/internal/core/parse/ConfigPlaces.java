package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.ValueType;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Expands the default places of a {@code config_file} option, such as {@code $XDG_CONFIG_HOME/demo.toml}. The XDG variables follow
 * the XDG Base Directory Specification: a relative path in one is ignored, each has a default, and two hold lists.
 */
final class ConfigPlaces {
    /** {@code ~} or a variable, at the start of a place. */
    private static final Pattern BASE = Pattern.compile("(?:~|\\$(\\w+)|\\$\\{(\\w+)})(?=/|$)");

    private static final Map<String, List<String>> XDG_DEFAULTS = Map.of(
            "XDG_CONFIG_HOME", List.of("~/.config"),
            "XDG_DATA_HOME", List.of("~/.local/share"),
            "XDG_STATE_HOME", List.of("~/.local/state"),
            "XDG_CACHE_HOME", List.of("~/.cache"),
            "XDG_CONFIG_DIRS", List.of("/etc/xdg"),
            "XDG_DATA_DIRS", List.of("/usr/local/share", "/usr/share"),
            "XDG_RUNTIME_DIR", List.of());

    private ConfigPlaces() {}

    /** The paths that a place stands for, the preferred one first. There are none if its variable is not set. */
    static Stream<String> expand(String place, ParseContext context) {
        Matcher base = BASE.matcher(place);
        if (!base.lookingAt()) {
            return Stream.of(place);
        }
        String name = requireNonNullElse(base.group(1), requireNonNullElse(base.group(2), "HOME"));
        return folders(name, context).map(folder -> folder + place.substring(base.end()));
    }

    private static Stream<String> folders(String variable, ParseContext context) {
        String value = requireNonNullElse(context.environmentVariable(variable), "");
        List<String> defaults = XDG_DEFAULTS.get(variable);
        if (defaults == null) {
            return !value.isEmpty()
                    ? Stream.of(value)
                    : variable.equals("HOME") ? folders("USERPROFILE", context) : Stream.empty();
        }
        List<String> absolute = (variable.endsWith("_DIRS")
                        ? Stream.of(value.split(File.pathSeparator))
                        : Stream.of(value))
                .filter(folder -> ValueType.PATH.read(folder) instanceof Path path && path.isAbsolute())
                .toList();
        return absolute.isEmpty() ? defaults.stream().flatMap(folder -> expand(folder, context)) : absolute.stream();
    }
}
