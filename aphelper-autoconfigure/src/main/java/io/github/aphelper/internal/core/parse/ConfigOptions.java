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
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a config file, matched to arguments. All sections are checked, also those of commands that do not run. */
final class ConfigOptions {
    /** Boot's spelling for an item of a list or an entry of a map: {@code tag[0]}, {@code label[a.b]}. */
    private static final Pattern INDEXED = Pattern.compile("([^\\[]+)\\[(.*)]");

    private final IdentityHashMap<Command, List<ConfigSetting>> bySection = new IdentityHashMap<>();
    private final Route top;

    private ConfigOptions(Route top) {
        this.top = top;
    }

    /**
     * Matches a file's keys to arguments, and throws a usage error for an unknown key. The file's top-level keys belong
     * to {@code top}, the command that has the {@code config_file} option.
     */
    static ConfigOptions of(Route top, ConfigValue.Section file) {
        ConfigOptions options = new ConfigOptions(top);
        options.addAll(top, file.entries());
        return options;
    }

    /**
     * Returns the settings for the arguments that {@code owner} declares. They come from its section and, for global
     * options, also from the sections down to {@code reached}.
     */
    @SuppressWarnings("ReferenceEquality")
    List<ConfigSetting> settingsFor(Route owner, Route reached) {
        List<Argument> own = owner.command().signature().arguments();
        return reached.levels().stream()
                .flatMap(level -> bySection.getOrDefault(level.command(), List.of()).stream())
                .filter(setting -> own.stream().anyMatch(argument -> argument == setting.argument()))
                .toList();
    }

    /** Gathers the keys that belong together, such as {@code db.level} and {@code db.name}, and adds each group. */
    private void addAll(Route section, Map<String, ConfigValue> entries) {
        Map<String, Map<String, ConfigValue>> groups = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            int cut = groupEnd(section, key, value);
            if (cut < 0) {
                add(section, key, value);
            } else {
                groups.computeIfAbsent(key.substring(0, cut), name -> new LinkedHashMap<>())
                        .put(key.substring(cut), value);
            }
        });
        groups.forEach((name, members) -> add(section, name, gather(section, name, members)));
    }

    /**
     * For a key such as {@code db.level} or {@code tag[0]}, returns where the name of the subcommand, map or list ends.
     * Returns -1 for any other key.
     */
    private int groupEnd(Route section, String key, ConfigValue value) {
        if (find(section, key, value) != null || section.command().child(key) != null) {
            return -1;
        }
        int dot = key.indexOf('.');
        if (dot > 0
                && (section.command().child(key.substring(0, dot)) != null
                        || isMap(section, key.substring(0, dot), value))) {
            return dot;
        }
        Matcher indexed = INDEXED.matcher(key);
        return indexed.matches() && find(section, indexed.group(1), value) != null ? indexed.end(1) : -1;
    }

    private boolean isMap(Route section, String key, ConfigValue value) {
        ConfigSetting setting = find(section, key, value);
        return setting != null && setting.argument().valueSpec().type() == ValueType.KEY_VALUE;
    }

    /**
     * Combines a group's members into a list or a section. Each member is keyed by the rest of its key, such as
     * {@code .level}, {@code [a.b]}, {@code [0]} or {@code []}.
     */
    private ConfigValue gather(Route section, String name, Map<String, ConfigValue> members) {
        ConfigValue first = members.values().iterator().next();
        if (members.keySet().equals(Set.of("[]"))) {
            return first;
        } else if (members.containsKey("[0]")
                || (section.command().child(name) == null && !isMap(section, name, first))) {
            List<ConfigValue> items = new ArrayList<>();
            while (items.size() < members.size()) {
                ConfigValue item = members.get("[" + items.size() + "]");
                if (item == null) {
                    throw fault(
                            first,
                            PyText.repr(name + "[" + items.size() + "]")
                                    + " is missing; number the items from 0, without a gap");
                }
                items.add(item);
            }
            return new ConfigValue.Items(first.place(), items);
        }
        Map<String, ConfigValue> entries = new LinkedHashMap<>();
        members.forEach((rest, value) ->
                entries.put(rest.substring(1, rest.length() - (rest.startsWith("[") ? 1 : 0)), value));
        return new ConfigValue.Section(first.place(), entries);
    }

    private void add(Route section, String key, ConfigValue value) {
        ConfigSetting setting = find(section, key, value);
        Command child = section.command().child(key);
        if (child != null && value instanceof ConfigValue.Section inner) {
            addAll(section.to(child), inner.entries());
        } else if (setting != null) {
            keep(section, key, setting);
        } else if (child == null) {
            String fix = Diagnostic.nearest(key, keys(section));
            // In YAML, {pin:1234} is one key, which may hold a secret.
            throw fault(
                    value,
                    "unknown key "
                            + PyText.repr(PyText.shorten(key).replaceFirst("(?s)([:= ]).+", "$1" + Argument.MASK))
                            + (fix.isEmpty() ? "" : "; " + fix));
        } else if (!isEmpty(value)) {
            throw fault(value, PyText.repr(key) + " is a command, so it takes a section of options");
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void keep(Route section, String key, ConfigSetting setting) {
        List<ConfigSetting> settings = bySection.computeIfAbsent(section.command(), command -> new ArrayList<>());
        for (ConfigSetting earlier : settings) {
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

    /**
     * Finds the argument for a key: first by a flag, with or without its dashes, and then by a destination. Returns
     * null if none matches.
     */
    private @Nullable ConfigSetting find(Route section, String key, ConfigValue value) {
        List<Argument> arguments = arguments(section);
        for (Argument argument : arguments) {
            for (String flag : argument.flags()) {
                if (key.equals(flag) || key.equals(bare(flag, section))) {
                    return new ConfigSetting(
                            argument, flag, value, section.levels().size());
                }
            }
        }
        List<Argument> writers = arguments.stream()
                .filter(argument -> argument.dest().equals(key))
                .toList();
        return writers.isEmpty()
                ? null
                : new ConfigSetting(
                        fitting(writers, value), null, value, section.levels().size());
    }

    /**
     * Picks one of several arguments that share a destination. It prefers the one whose constant equals the value, and
     * then one that takes words.
     */
    static Argument fitting(List<Argument> writers, ConfigValue value) {
        String text = value instanceof ConfigValue.Word word ? word.text() : null;
        return Collections.min(
                writers,
                Comparator.comparing(argument -> ConfigValueReader.isConstant(argument, text)
                        ? 0
                        : argument.arity().max() > 0 ? 1 : 2));
    }

    /**
     * Returns the arguments that a section can set. That excludes the flag that answers a confirmation, and the global
     * options of commands above {@code top}, which do not read the file.
     */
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
