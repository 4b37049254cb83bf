package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One key of a config file, matched to its argument.
 *
 * @param flag the flag that the key spells; null if the key is a destination
 * @param depth how many sections the key stands in
 */
record ConfigSetting(Argument argument, @Nullable String flag, ConfigValue value, int depth) {
    /**
     * Picks the settings that count, in the order in which to apply them. The result is the same as typing the flags:
     * with {@code fast: true} and {@code slow: false} for one destination, only {@code --fast} counts. A deeper section
     * wins over an outer one.
     *
     * @param settings the settings, with those of the outer sections first
     */
    static List<ConfigSetting> effective(List<ConfigSetting> settings) {
        Map<String, Map<Integer, ConfigSetting>> byDest = new LinkedHashMap<>();
        for (ConfigSetting setting : settings) {
            byDest.computeIfAbsent(setting.argument.dest(), dest -> new LinkedHashMap<>())
                    .merge(setting.argument.index(), setting, ConfigSetting::then);
        }
        return byDest.values().stream()
                .flatMap(rivals -> among(rivals.values()).stream())
                .toList();
    }

    private static List<ConfigSetting> among(Collection<ConfigSetting> rivals) {
        List<ConfigSetting> active = rivals.stream()
                .filter(setting -> setting.argument.action().isSwitch() || !setting.isOff())
                .toList();
        int deepest = active.stream().mapToInt(ConfigSetting::depth).max().orElse(0);
        List<ConfigSetting> nearest = active.stream()
                .filter(setting -> setting.depth == deepest || setting.argument.action() == Action.APPEND_CONST)
                .toList();
        List<ConfigSetting> on =
                nearest.stream().filter(setting -> !setting.isOff()).toList();
        // "cache: false" says more than "no-cache: false", so it is applied last.
        return !on.isEmpty()
                ? on
                : nearest.stream()
                        .sorted(Comparator.comparing(setting -> setting.argument.action() == Action.STORE_TRUE))
                        .toList();
    }

    /** Whether the setting turns off a flag that takes no value, as {@code fast: false} does. */
    private boolean isOff() {
        Action action = argument.action();
        boolean namesFlag = flag != null || action.storesTrue();
        return namesFlag
                && argument.arity().max() == 0
                && !action.counts()
                && action != Action.BOOLEAN_OPTIONAL
                && value instanceof ConfigValue.Word word
                && word.text() != null
                && Boolean.FALSE.equals(ValueType.BOOL.read(word.text()));
    }

    /**
     * Combines this setting with a later one for the same argument. The later one wins, but pairs are merged, so that
     * {@code label.a=1} and {@code label.b=2} make one map.
     */
    private ConfigSetting then(ConfigSetting later) {
        if (!(value instanceof ConfigValue.Section first && later.value instanceof ConfigValue.Section second)) {
            return later;
        }
        Map<String, ConfigValue> pairs = new LinkedHashMap<>(first.entries());
        pairs.putAll(second.entries());
        return new ConfigSetting(
                later.argument, later.flag, new ConfigValue.Section(second.place(), pairs), later.depth);
    }
}
