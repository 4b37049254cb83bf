package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arguments;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts and stores a value from a config file or from {@link NamedValues}, as if it had been typed. */
final class ConfigValueReader {
    private ConfigValueReader() {}

    /**
     * Stores the value, and returns whether the argument counts as used. It does not for an empty list, or for a switch
     * that is turned off.
     */
    static boolean enter(Occurrence use, @Nullable String flag, ConfigValue value, Map<String, Value> values) {
        Argument argument = use.argument();
        List<String> words = words(use, value);
        Value before = values.get(argument.dest());
        boolean list = argument.action() == Action.APPEND
                || argument.action() == Action.EXTEND
                || (argument.action() == Action.APPEND_CONST && value instanceof ConfigValue.Items);
        if (list && (before == null || !before.isGiven())) {
            // The list replaces the default. It is appended only to a value that another key gave the same destination.
            values.put(argument.dest(), use.value(null));
        }
        if (argument.action() == Action.APPEND_CONST && flag == null && value instanceof ConfigValue.Items) {
            words.forEach(word -> appendConstant(use, word, values));
        } else if (argument.arity().max() == 0) {
            if (!(value instanceof ConfigValue.Word)) {
                throw use.error(UsageMessage.Kind.REJECTED, "expected one value");
            }
            return enterFlag(use, flag, words.get(0), values);
        } else if (value instanceof ConfigValue.Word word && word.hasCommas()) {
            if (words.get(0).isEmpty() && argument.takesSeveralValues()) {
                // As in Boot, "tag=" is an empty list.
                FallbackReader.enterWords(use, List.of(), "", values);
                return false;
            }
            FallbackReader.enterValues(use, words.get(0), values);
        } else if (argument.action() == Action.APPEND && !argument.arity().isSingle() && isListOfLists(value)) {
            // Each inner list is one use of the flag: [[a, b], [c]] is "--tag a b --tag c".
            for (ConfigValue item : ((ConfigValue.Items) value).items()) {
                FallbackReader.enterUse(use, words(use, item), values);
            }
            return true;
        } else {
            FallbackReader.enterWords(use, words, "", values);
        }
        return !words.isEmpty();
    }

    private static boolean isListOfLists(ConfigValue value) {
        return value instanceof ConfigValue.Items list
                && !list.items().isEmpty()
                && list.items().stream().allMatch(ConfigValue.Items.class::isInstance);
    }

    /** With a flag as its key, {@code no-color: true} means that the flag was typed. With a destination, {@code color: false} sets that value. */
    private static boolean enterFlag(Occurrence use, @Nullable String flag, String word, Map<String, Value> values) {
        Argument argument = use.argument();
        Action action = argument.action();
        Object constant = argument.actionSpec().constant();
        if (action.counts()) {
            values.put(argument.dest(), use.value(ValueReader.count(use, word)));
            return true;
        } else if (action.isSwitch()) {
            boolean negates = action == Action.STORE_FALSE
                    ? flag != null
                    : action == Action.BOOLEAN_OPTIONAL && flag != null && flag.startsWith("--no-");
            boolean value = ValueReader.read(use, ValueType.BOOL, word).equals(!negates);
            values.put(argument.dest(), use.value(value));
            return action == Action.BOOLEAN_OPTIONAL || Boolean.valueOf(value).equals(constant);
        }
        boolean named = flag == null && isConstant(argument, word);
        if (flag == null && !named && ValueType.BOOL.read(word) == null) {
            throw noSuchConstant(use, word);
        }
        boolean used = named || ValueReader.read(use, ValueType.BOOL, word).equals(true);
        if (used) {
            ActionRunner.apply(use, List.of(), values);
        }
        return used;
    }

    /** Applies the {@code append_const} option whose constant is this word, as if its flag had been typed. */
    private static void appendConstant(Occurrence use, String word, Map<String, Value> values) {
        Argument adder = use.route().levels().stream()
                .flatMap(level -> level.command().signature().arguments().stream())
                .filter(other -> other.action() == Action.APPEND_CONST
                        && other.dest().equals(use.argument().dest())
                        && isConstant(other, word))
                .findFirst()
                .orElseThrow(() -> noSuchConstant(use, word));
        ActionRunner.apply(
                new Occurrence(use.parse(), use.route(), adder, use.origin(), "", use.place()), List.of(), values);
    }

    static boolean isConstant(Argument argument, @Nullable String word) {
        Object constant = argument.actionSpec().constant();
        return constant != null
                && (constant instanceof Boolean ? constant.toString() : PyValues.str(constant)).equals(word);
    }

    private static ParseException noSuchConstant(Occurrence use, String word) {
        return use.error(
                UsageMessage.Kind.REJECTED,
                "no option gives " + use.argument().dest() + " the value " + use.quote(word));
    }

    static List<String> words(Occurrence use, ConfigValue value) {
        if (value instanceof ConfigValue.Items list) {
            return list.items().stream()
                    .flatMap(item -> words(use, item).stream())
                    .toList();
        } else if (value instanceof ConfigValue.Word word) {
            String text = requireNonNullElse(word.text(), "");
            return List.of(
                    use.origin() == Arguments.Source.CONFIG_FILE
                            ? ConfigSpellings.asTyped(
                                    text, use.argument().valueSpec().effectiveType())
                            : text);
        } else if (use.argument().valueSpec().type() != ValueType.KEY_VALUE) {
            throw use.error(UsageMessage.Kind.REJECTED, "expected a value or a list, and found a section");
        }
        List<String> pairs = new ArrayList<>();
        ((ConfigValue.Section) value).entries().forEach((key, entry) -> {
            if (key.contains("=")) {
                throw use.error(UsageMessage.Kind.REJECTED, "the key " + use.quote(key) + " holds an equals sign");
            } else if (entry instanceof ConfigValue.Items) {
                throw use.error(UsageMessage.Kind.REJECTED, "expected one value for " + use.quote(key));
            }
            boolean bare = entry instanceof ConfigValue.Word word
                    && word.text() == null
                    && use.argument().valueSpec().reading().bareValue() != null;
            words(use, entry)
                    .forEach(word ->
                            pairs.add(bare ? key : key + (entry instanceof ConfigValue.Section ? "." : "=") + word));
        });
        return pairs;
    }
}
