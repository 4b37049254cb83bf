package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.ValueType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the file of a {@code config_file} option: the one that the user named, or the first of its default places that exists. */
final class ConfigLookup {
    /** {@code ~} or a variable, at the start of a place. */
    private static final Pattern BASE = Pattern.compile("(?:~|\\$(\\w+)|\\$\\{(\\w+)})(?=/|$)");

    private ConfigLookup() {}

    /** Null if there is no file. One from a default place becomes the option's value. */
    static @Nullable ConfigOptions open(Occurrence option, Map<String, Value> values) {
        ParseContext context = option.parse().context;
        Value given = values.get(option.argument().dest());
        boolean named = given != null && given.isGiven();
        Path file = context.isExample()
                ? null
                : named ? (Path) requireNonNull(given).content() : firstPlace(option);
        if (file == null) {
            return null;
        }
        Occurrence use = new Occurrence(
                option.parse(),
                option.route(),
                option.argument(),
                named ? requireNonNull(given).origin() : Source.DEFAULT,
                "");
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw use.error(
                    UsageMessage.Kind.NOT_ON_DISK,
                    Files.exists(file) ? "is a directory" : "no such file",
                    use.quote(file.toString()));
        } else if (!Files.isRegularFile(file) && !context.mayReadPipes()) {
            return null;
        }
        values.put(option.argument().dest(), use.value(file));
        try {
            ConfigValue.Section content = context.readConfig(file);
            return content == null ? null : new ConfigOptions(option.route(), content);
        } catch (ConfigValue.Unreadable fault) {
            // After a syntax error nobody knows whose value a quoted piece is.
            String message = String.valueOf(fault.getMessage());
            throw ParseException.error(
                    option.route(),
                    UsageMessage.Kind.BAD_CONFIG,
                    option.parse().program.secrets().isEmpty()
                            ? message
                            : message.replaceAll("(?<= )(?:'[^' ]{2,}'|\"[^\" ]{2,}\"|[&*]\\S+)", Argument.MASK));
        }
    }

    private static @Nullable Path firstPlace(Occurrence option) {
        ParseContext context = option.parse().context;
        for (Object place :
                (List<?>) requireNonNull(option.argument().actionSpec().constant())) {
            String expanded = expand(place.toString(), context);
            if (expanded != null
                    && ValueType.PATH.read(expanded) instanceof Path path
                    && Files.exists(context.directory().resolve(path))) {
                return context.directory().resolve(path);
            }
        }
        return null;
    }

    /** Null if its variable is not set. {@code XDG_CONFIG_HOME} is then {@code ~/.config}, as its specification says. */
    private static @Nullable String expand(String place, ParseContext context) {
        Matcher base = BASE.matcher(place);
        if (!base.lookingAt()) {
            return place;
        }
        String name = requireNonNullElse(base.group(1), requireNonNullElse(base.group(2), "HOME"));
        String value = context.environmentVariable(name);
        if (value == null || value.isEmpty()) {
            value = switch (name) {
                case "XDG_CONFIG_HOME" -> expand("~/.config", context);
                case "HOME" -> context.environmentVariable("USERPROFILE");
                default -> null;
            };
        }
        return value == null ? null : value + place.substring(base.end());
    }
}
