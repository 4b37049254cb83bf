package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a config file, matched to arguments. All sections are checked, also those of commands that do not run. */
final class ConfigOptions {
    private final IdentityHashMap<Command, List<Setting>> bySection = new IdentityHashMap<>();
    private final Route top;

    /**
     * One key of the file.
     *
     * @param flag the flag that the key spells; null if the key is a destination
     */
    record Setting(Argument argument, @Nullable String flag, ConfigValue value) {
        /** The later one wins, but pairs add up, so that {@code label.a=1} and {@code label.b=2} make one map. */
        Setting then(Setting later) {
            if (!(value instanceof ConfigValue.Section first && later.value instanceof ConfigValue.Section second)) {
                return later;
            }
            Map<String, ConfigValue> pairs = new LinkedHashMap<>(first.entries());
            pairs.putAll(second.entries());
            return new Setting(later.argument, later.flag, new ConfigValue.Section(second.place(), pairs));
        }
    }

    /** Takes the command that has the option, whose keys are the file's outermost. */
    ConfigOptions(Route top, ConfigValue.Section file) {
        this.top = top;
        file.entries().forEach((key, value) -> add(top, key, value));
    }

    /** Those for a command's own arguments, from its section and, for global options, from those on the way to the last command. */
    @SuppressWarnings("ReferenceEquality")
    List<Setting> settingsFor(Route owner, Route reached) {
        List<Argument> own = owner.command().signature().arguments();
        return reached.levels().stream()
                .flatMap(level -> bySection.getOrDefault(level.command(), List.of()).stream())
                .filter(setting -> own.stream().anyMatch(argument -> argument == setting.argument()))
                .toList();
    }

    /** A dot in a key may part a section from what is in it, as in {@code db.dump.level}. */
    private void add(Route section, String key, ConfigValue value) {
        Setting setting = find(section, key, value);
        Command child = section.command().child(key);
        int dot = key.indexOf('.');
        if (child != null && value instanceof ConfigValue.Section inner) {
            inner.entries().forEach((name, entry) -> add(section.to(child), name, entry));
        } else if (setting != null) {
            keep(section, key, setting);
        } else if (dot > 0 && takesSection(section, key.substring(0, dot), value)) {
            add(
                    section,
                    key.substring(0, dot),
                    new ConfigValue.Section(value.place(), Map.of(key.substring(dot + 1), value)));
        } else if (child == null) {
            String fix = Diagnostic.nearest(key, keys(section));
            // In YAML, {pin:1234} is one key, which may hold a secret.
            throw fault(
                    value,
                    "unknown key " + PyText.repr(key.replaceFirst("(?s)([:= ]).+", "$1" + Argument.MASK))
                            + (fix.isEmpty() ? "" : "; " + fix));
        } else if (!isEmpty(value)) {
            throw fault(value, PyText.repr(key) + " is a command, so it takes a section of options");
        }
    }

    private boolean takesSection(Route section, String key, ConfigValue value) {
        Setting setting = find(section, key, value);
        return section.command().child(key) != null
                || (setting != null && setting.argument().valueSpec().type() == ValueType.KEY_VALUE);
    }

    @SuppressWarnings("ReferenceEquality")
    private void keep(Route section, String key, Setting setting) {
        List<Setting> settings = bySection.computeIfAbsent(section.command(), command -> new ArrayList<>());
        for (Setting earlier : settings) {
            if (earlier.argument() == setting.argument()
                    && !(earlier.value() instanceof ConfigValue.Section
                            && setting.value() instanceof ConfigValue.Section)) {
                throw fault(
                        setting.value(),
                        PyText.repr(key) + " is already set at "
                                + earlier.value().place().atKey());
            }
        }
        if (!isEmpty(setting.value())) {
            settings.add(setting);
        }
    }

    private static boolean isEmpty(ConfigValue value) {
        return value instanceof ConfigValue.Word word && word.text() == null;
    }

    /** By a flag, with or without its dashes, and else by a destination. */
    private @Nullable Setting find(Route section, String key, ConfigValue value) {
        List<Argument> arguments = arguments(section);
        for (Argument argument : arguments) {
            for (String flag : argument.flags()) {
                if (key.equals(flag) || key.equals(bare(flag, section))) {
                    return new Setting(argument, flag, value);
                }
            }
        }
        List<Argument> writers = arguments.stream()
                .filter(argument -> argument.dest().equals(key))
                .toList();
        return writers.isEmpty() ? null : new Setting(fitting(writers, value), null, value);
    }

    /** Of several arguments with one destination: the one whose constant the value is, or else one that takes words. */
    static Argument fitting(List<Argument> writers, ConfigValue value) {
        String text = value instanceof ConfigValue.Word word ? word.text() : null;
        return Collections.min(
                writers,
                Comparator.comparing(argument -> ConfigValueReader.isConstant(argument, text)
                        ? 0
                        : argument.arity().max() > 0 ? 1 : 2));
    }

    /** A global option of a command above the file's is not among them, since that command has not seen the file. Nor is the flag that answers a confirmation. */
    private List<Argument> arguments(Route section) {
        RunOptions.Confirmation confirmation = section.command().runOptions().confirmation();
        List<Argument> inherited = section.command().signature().inherited();
        return Stream.concat(
                        section.command().signature().arguments().stream(),
                        inherited.stream()
                                .skip(top.command().signature().inherited().size()))
                .filter(argument -> !EnumSet.of(Action.HELP, Action.VERSION, Action.COMMAND, Action.CONFIG_FILE)
                        .contains(argument.action()))
                .filter(argument ->
                        confirmation == null || !confirmation.yes().dest().equals(argument.dest()))
                .toList();
    }

    private List<String> keys(Route section) {
        return Stream.concat(
                        arguments(section).stream()
                                .filter(argument -> !argument.help().hidden())
                                .map(argument ->
                                        argument.isPositional() ? argument.dest() : bare(argument.label(), section)),
                        section.command().subcommands().stream()
                                .filter(child -> !child.listing().hidden())
                                .map(Command::name))
                .toList();
    }

    private static String bare(String flag, Route section) {
        String name = flag;
        while (section.command().syntax().startsWithPrefix(name)) {
            name = name.substring(name.offsetByCodePoints(0, 1));
        }
        return name;
    }

    private ParseException fault(ConfigValue value, String message) {
        return ParseException.error(
                top, UsageMessage.Kind.BAD_CONFIG, value.place().atKey() + ": " + message);
    }
}
