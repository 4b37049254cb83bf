package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Treats a value of a config file like typed words. */
final class ConfigValueReader {
    private ConfigValueReader() {}

    /** Returns whether the argument counts as used, which a switch that is turned off does not. */
    static boolean enter(Occurrence use, ConfigOptions.Setting setting, Map<String, Value> values) {
        Argument argument = use.argument();
        List<String> words = words(use, setting.value());
        boolean single = setting.value() instanceof ConfigValue.Word;
        if (argument.arity().max() == 0) {
            if (!single) {
                throw use.error(UsageMessage.Kind.REJECTED, "expected one value");
            }
            return enterFlag(use, setting.flag(), words.get(0), values);
        } else if (setting.value() instanceof ConfigValue.Word word && word.hasCommas()) {
            FallbackReader.enterValues(use, words.get(0), values);
        } else {
            FallbackReader.enterWords(use, words, "", values);
        }
        return true;
    }

    /** Under a flag, true means that it was typed. Under a destination stands the value itself. */
    private static boolean enterFlag(Occurrence use, @Nullable String flag, String word, Map<String, Value> values) {
        Argument argument = use.argument();
        Action action = argument.action();
        Object constant = argument.actionSpec().constant();
        if (action == Action.COUNT) {
            values.put(argument.dest(), use.value(ValueReader.read(use, ValueType.INT, word)));
            return true;
        } else if (action.isSwitch()) {
            boolean negates = action == Action.STORE_FALSE
                    ? flag != null
                    : action == Action.BOOLEAN_OPTIONAL && flag != null && flag.startsWith("--no-");
            boolean value = ValueReader.read(use, ValueType.BOOL, word).equals(!negates);
            values.put(argument.dest(), use.value(value));
            return action == Action.BOOLEAN_OPTIONAL || Boolean.valueOf(value).equals(constant);
        }
        boolean named = flag == null && PyValues.str(constant).equals(word);
        if (flag == null && !named && ValueType.BOOL.read(word) == null) {
            throw use.error(
                    UsageMessage.Kind.REJECTED, "no option gives " + argument.dest() + " the value " + use.quote(word));
        }
        boolean used = named || ValueReader.read(use, ValueType.BOOL, word).equals(true);
        if (used) {
            ActionRunner.apply(use, List.of(), values);
        }
        return used;
    }

    private static List<String> words(Occurrence use, ConfigValue value) {
        if (value instanceof ConfigValue.Items list) {
            return list.items().stream()
                    .flatMap(item -> words(use, item).stream())
                    .toList();
        } else if (value instanceof ConfigValue.Word word) {
            return List.of(requireNonNullElse(word.text(), ""));
        } else if (use.argument().valueSpec().type() != ValueType.KEY_VALUE) {
            throw use.error(UsageMessage.Kind.REJECTED, "expected a value or a list, and found a section");
        }
        List<String> pairs = new ArrayList<>();
        ((ConfigValue.Section) value).entries().forEach((key, entry) -> {
            if (entry instanceof ConfigValue.Items) {
                throw use.error(UsageMessage.Kind.REJECTED, "expected one value for " + use.quote(key));
            }
            words(use, entry)
                    .forEach(word -> pairs.add(key + (entry instanceof ConfigValue.Section ? "." : "=") + word));
        });
        return pairs;
    }
}
