package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.ValueType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the file of a {@code config_file} option: the one that the user named, or the first of its default places that exists. */
final class ConfigLookup {
    /** A piece of the file that a parser's message quotes. */
    private static final Pattern QUOTED = Pattern.compile("(?<= )(?:'[^' ]+'|\"[^\" ]+\"|[&*]\\S+)");

    private ConfigLookup() {}

    /**
     * Reads the config file, or returns null if there is none. A file that was found in a default place becomes the
     * option's value.
     */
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
            ConfigValue.Section content = context.readConfig(file, head -> ConfigOptions.of(option.route(), head));
            return content == null ? null : ConfigOptions.of(option.route(), content);
        } catch (ConfigValue.Unreadable fault) {
            throw ParseException.error(
                    option.route(), UsageMessage.Kind.BAD_CONFIG, withoutSecrets(fault, option.parse().program));
        }
    }

    /**
     * Masks what a syntax error quotes from a line that may hold a secret. The keys have not been parsed, so this
     * guesses from the line's text.
     */
    private static String withoutSecrets(ConfigValue.Unreadable fault, Program program) {
        String message = String.valueOf(fault.getMessage());
        String line = fault.line();
        boolean hasKey = line.matches("\\s*\\{?\\s*[\"']?[\\w.-]+[\"']?\\s*[:=].*");
        boolean suspect = program.secrets().stream()
                .anyMatch(secret -> !hasKey
                        || secret.valueSpec().type() == ValueType.KEY_VALUE
                        || line.contains(secret.dest())
                        || secret.flags().stream().anyMatch(flag -> line.contains(flag.replaceFirst("^\\W+", ""))));
        return !suspect
                ? message
                : QUOTED.matcher(message).replaceAll(quoted -> {
                    String piece = quoted.group().replaceAll("^['\"]|['\"]$", "");
                    boolean fromFile = line.contains(piece) && piece.chars().anyMatch(Character::isLetterOrDigit);
                    return fromFile ? Argument.MASK : Matcher.quoteReplacement(quoted.group());
                });
    }

    private static @Nullable Path firstPlace(Occurrence option) {
        ParseContext context = option.parse().context;
        return ((List<?>) requireNonNull(option.argument().actionSpec().constant()))
                .stream()
                        .flatMap(place -> ConfigPlaces.expand(place.toString(), context))
                        .map(ValueType.PATH::read)
                        .filter(Objects::nonNull)
                        .map(path -> context.directory().resolve((Path) path))
                        .filter(Files::exists)
                        .findFirst()
                        .orElse(null);
    }
}
