package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arguments;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the values of options that have {@code sets} into the text of their properties. */
public final class PropertyValues {
    /** A placeholder that Spring's backslash can escape: one that is closed, and holds no other. */
    private static final String PLAIN_PLACEHOLDER = "\\$\\{[^${}\\\\]*}";

    private PropertyValues() {}

    /** An option with {@code sets}, and what its destination holds. */
    public record Setting(String property, Argument option, Value value) {
        public String text() {
            return textOf(option, value);
        }

        /** Whether the user gave the value in another way than through the property itself. */
        public boolean isGiven() {
            return value.isGiven() && value.origin() != Arguments.Source.PROPERTY;
        }

        /** Whether a property's text means the same as the value, as {@code 90s} and {@code PT1M30S} do. */
        public boolean agreesWith(@Nullable String other) {
            return other != null
                    && (other.equals(text())
                            || normalized(option, other, value.content() instanceof List)
                                    .equals(text()));
        }
    }

    /** Whether any option has {@code sets}, or any command has {@code properties}. */
    public static boolean areUsedIn(Command command) {
        boolean used = !command.runOptions().properties().isEmpty();
        for (Argument argument : command.signature().arguments()) {
            used |= argument.fallback().setsProperty();
        }
        for (Command child : command.subcommands()) {
            used |= areUsedIn(child);
        }
        return used;
    }

    /** Returns the options that have {@code sets} and a value, for a command and those above it. */
    public static List<Setting> of(Route route, Map<String, Value> values) {
        List<Setting> settings = new ArrayList<>();
        route.arguments().forEach(option -> {
            String property = option.fallback().sets();
            Value value = values.get(option.dest());
            if (property != null && value != null && value.content() != null) {
                settings.add(new Setting(property, option, value));
            }
        });
        return settings;
    }

    /** The text of an option's default, or null if it has none. */
    public static @Nullable String defaultOf(Argument option) {
        Object initial = option.hasInitialValue() ? option.actionSpec().initial() : null;
        if (initial instanceof String word && option.arity().max() > 0) {
            return option.valueSpec().pieces(word).stream()
                    .map(piece -> normalized(option, piece, false))
                    .collect(Collectors.joining(","));
        }
        return initial == null ? null : textOf(option, new Value(initial, Arguments.Source.DEFAULT, option));
    }

    /**
     * Returns why Spring would evaluate the text instead of taking it literally, or null if {@link #escape} makes it
     * safe.
     */
    public static @Nullable String whyUnsafe(String property, String text) {
        String rest = text.replaceAll(PLAIN_PLACEHOLDER, "");
        boolean unclosed = text.indexOf('}', Math.max(0, text.indexOf("${"))) < 0;
        if (text.contains("#{")) {
            return "the value cannot hold #{, which Spring would evaluate";
        } else if (text.contains("${") && (isReadAgain(property) || (rest.contains("${") && !unclosed))) {
            return "the value cannot hold this ${, which Spring would resolve";
        }
        return null;
    }

    public static String escape(String text) {
        return text.replaceAll(PLAIN_PLACEHOLDER, "\\\\$0");
    }

    /** Whether the property decides which configuration Boot loads. */
    public static boolean choosesConfiguration(String property) {
        return property.startsWith("spring.profiles.") || property.startsWith("spring.config.");
    }

    /** Throws a usage error for a value that cannot become its option's property. */
    static void check(Occurrence use, Value value) {
        String property = use.argument().fallback().sets();
        if (property == null || !value.isGiven() || value.origin() == Arguments.Source.PROPERTY) {
            return;
        }
        String reason = value.content() instanceof List
                        && value.items().anyMatch(item -> item.toString().contains(","))
                ? "a value cannot hold a comma, because the property is a list"
                : whyUnsafe(property, textOf(use.argument(), value));
        if (reason != null) {
            throw use.error(UsageMessage.Kind.REJECTED, reason);
        }
    }

    /** Whether Boot passes the property's value to code that resolves placeholders a second time, such as Logback. */
    private static boolean isReadAgain(String property) {
        return choosesConfiguration(property) || property.startsWith("logging.");
    }

    private static String textOf(Argument option, Value value) {
        return value.items().map(item -> word(option, item)).collect(Collectors.joining(","));
    }

    private static String normalized(Argument option, String text, boolean isList) {
        return (isList ? Stream.of(text.split(",", -1)).map(String::strip) : Stream.of(text))
                .map(word -> word(
                        option,
                        requireNonNullElse(
                                option.action().isSwitch()
                                        ? ValueType.BOOL.read(word)
                                        : option.valueSpec().read(word),
                                word)))
                .collect(Collectors.joining(","));
    }

    private static String word(Argument option, Object item) {
        return item instanceof BigDecimal number
                ? number.toPlainString()
                : String.valueOf(option.valueSpec().inWords(item));
    }
}
