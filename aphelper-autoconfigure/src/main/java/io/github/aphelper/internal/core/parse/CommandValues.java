package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.ExclusiveGroup;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Suppress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of one command of the line, and which of its arguments were used. */
final class CommandValues {
    private final LineParser parse;
    private final @Nullable CommandValues above;
    private final Route route;
    private final Signature signature;

    private final Map<String, Value> values = new LinkedHashMap<>();

    /** For each argument by index: true if given, false for a positional that got no words, null if not met yet. */
    private final @Nullable Boolean[] met;

    private final Set<String> warned = new HashSet<>();
    private @Nullable ConfigOptions config;
    private boolean configSought;

    CommandValues(LineParser parse, @Nullable CommandValues above, Route route) {
        this.parse = parse;
        this.above = above;
        this.route = route;
        this.signature = route.command().signature();

        this.met = new Boolean[signature.declared()];
        for (Argument argument : signature.arguments()) {
            if (argument.hasInitialValue()) {
                values.putIfAbsent(
                        argument.dest(), new Value(argument.actionSpec().initial(), Source.DEFAULT, argument));
            }
        }

        signature
                .constants()
                .forEach((dest, value) -> values.putIfAbsent(dest, new Value(value, Source.CONSTANT, null)));
    }

    Map<String, Value> values() {
        return values;
    }

    /**
     * Returns the level that stores an option's value. For a global option that is the level that declares it, wherever
     * it is typed.
     */
    @SuppressWarnings("ReferenceEquality")
    CommandValues ownerOf(Argument option) {
        if (above != null && option.isGlobal()) {
            for (Argument inherited : signature.inherited()) {
                if (inherited == option) {
                    return above.ownerOf(option);
                }
            }
        }
        return this;
    }

    void warnOnce(String what, String name) {

        if (warned.add(name)) {
            parse.warnDeprecated(route, what, name);
        }
    }

    void enter(Occurrence use, List<String> typed) {
        Argument argument = use.argument();
        List<String> words = typed;
        if (argument.isSecret()) {
            parse.secrets.hide(typed);
            words = FallbackReader.unmask(use, typed);
        }
        Object value = ValueReader.of(use, words);
        if (argument.isPositional() && words.isEmpty()) {
            met[argument.index()] = false;
            ActionRunner.apply(new Occurrence(parse, route, argument, Source.DEFAULT, ""), value, values);
        } else {
            markGiven(use);
            ActionRunner.apply(use, value, values);
        }
    }

    void enterCommand(Occurrence use, String name) {
        met[use.argument().index()] = true;
        if (!use.argument().dest().equals(Suppress.TEXT)) {
            values.put(use.argument().dest(), new Value(name, Source.COMMAND_LINE, use.argument()));
        }
    }

    /**
     * Adds a subcommand's values, which replace this command's, as in argparse. A global option that was typed is not
     * replaced by a default.
     */
    void mergeSubcommand(Map<String, Value> below) {

        for (Map.Entry<String, Value> entry : below.entrySet()) {
            Value own = values.put(entry.getKey(), entry.getValue());
            if (own != null && isTypedGlobal(own) && entry.getValue().origin() != Source.COMMAND_LINE) {
                values.put(entry.getKey(), own);
            }
        }
    }

    /** Fills in what was not typed and checks that nothing is missing. */
    void close() {
        List<String> missing = new ArrayList<>();

        fillFromHeld();
        fillFromOutside(Source.ENVIRONMENT);
        ConfigOptions file = config();
        if (file != null) {
            fillFromFile(file);
        }
        fillFromOutside(Source.PROPERTY);
        for (Argument argument : signature.arguments()) {
            boolean needsAnswer = needsAnswer(argument);
            if (parse.context.isExample()
                    && (argument.fallback().exists() || (!argument.isPositional() && hasConfigOption()))) {
                met[argument.index()] = isGiven(argument);
            } else if (needsAnswer && parse.asksFor(argument)) {
                parse.askLater(new Occurrence(parse, route, argument, Source.PROMPT, ""));
            } else if (needsAnswer || (argument.isRequired() && met[argument.index()] == null)) {
                missing.add(argument.missingName());
            } else if (met[argument.index()] == null) {
                convertDefault(argument);
            }
        }
        if (parse.isPartial()) {
            return;
        } else if (!missing.isEmpty()) {
            throw ParseException.error(route, UsageMessage.Kind.MISSING, String.join(", ", missing));
        }
        for (ExclusiveGroup group : signature.exclusiveGroups()) {
            if (group.required() && givenMember(group) == null) {
                String names = group.members().stream()
                        .filter(member -> !member.help().hidden())
                        .map(Argument::errorName)
                        .collect(Collectors.joining(" "));
                throw ParseException.error(route, UsageMessage.Kind.MISSING_ONE_OF, names);
            }
        }
    }

    private void markGiven(Occurrence use) {
        if (!isGiven(use.argument())) {
            Argument conflict = givenExclusiveWith(use.argument());
            if (conflict != null) {
                throw use.error(UsageMessage.Kind.EXCLUDED, String.valueOf(conflict.errorName()));
            }
            met[use.argument().index()] = true;
        }
    }

    /**
     * Fills arguments that have no value yet. If {@code --json} was typed, the variable of {@code --csv}, which
     * excludes it, is ignored.
     */
    private void fillFromOutside(Source origin) {
        List<Argument> open = new ArrayList<>();
        for (Argument argument : signature.arguments()) {
            if (argument.fallback().exists() && isOpen(argument)) {
                open.add(argument);
            }
        }
        for (Argument argument : open) {
            Occurrence use = new Occurrence(parse, route, argument, origin, "");
            if (FallbackReader.fill(use, values)) {
                markGiven(use);
            }
        }
    }

    private void fillFromHeld() {
        for (Value held : above == null ? parse.context.heldOptions().values() : List.<Value>of()) {
            Argument option = requireNonNull(held.argument());
            if (isOpen(option)) {
                values.put(option.dest(), held);
                met[option.index()] = true;
            }
        }
    }

    private boolean hasConfigOption() {
        return route.command().configOption() != null || (above != null && above.hasConfigOption());
    }

    /**
     * Returns the options from the file of the nearest {@code config_file} option at or above this command, or null.
     * The file is read only once.
     */
    private @Nullable ConfigOptions config() {
        Argument option = route.command().configOption();
        if (option == null) {
            return above == null ? null : above.config();
        } else if (!configSought) {
            configSought = true;
            fillFromHeld();
            for (Source origin : List.of(Source.ENVIRONMENT, Source.PROPERTY)) {
                Occurrence use = new Occurrence(parse, route, option, origin, "");
                if (isOpen(option) && FallbackReader.fill(use, values)) {
                    markGiven(use);
                }
            }
            config = ConfigLookup.open(new Occurrence(parse, route, option, Source.DEFAULT, ""), values);
        }
        return config;
    }

    private void fillFromFile(ConfigOptions file) {
        List<ConfigSetting> open = file.settingsFor(route, parse.reached()).stream()
                .filter(setting -> isOpen(setting.argument()))
                .toList();
        for (ConfigSetting setting : ConfigSetting.effective(open)) {
            Occurrence use = new Occurrence(
                    parse,
                    route,
                    setting.argument(),
                    Source.CONFIG_FILE,
                    "",
                    setting.value().place());
            enterNamed(use, setting.flag(), setting.value());
        }
    }

    /** {@code flag} is the flag that was used as the key of the value, or null if the key was the destination. */
    void enterNamed(Occurrence use, @Nullable String flag, ConfigValue value) {
        if (ConfigValueReader.enter(use, flag, value, values)) {
            markGiven(use);
        }
    }

    private boolean needsAnswer(Argument argument) {
        if (argument.fallback().prompt() == null || !isOpen(argument)) {
            return false;
        }
        return argument.isRequired() || argument.actionSpec().initial() == null || !argument.hasInitialValue();
    }

    private boolean isOpen(Argument argument) {
        Value value = values.get(argument.dest());
        return !isGiven(argument) && (value == null || !value.isGiven()) && givenExclusiveWith(argument) == null;
    }

    /**
     * Converts a text default as if it was typed, unless another value has replaced it. argparse tests that by
     * identity, and Python shares each Latin-1 text of up to one character, so for those an equal text counts too.
     */
    @SuppressWarnings("ReferenceEquality")
    private void convertDefault(Argument argument) {
        if (argument.actionSpec().initial() instanceof String initial
                && (argument.valueSpec().type() != null || argument.valueSpec().split() != null)) {
            Value value = values.get(argument.dest());
            boolean shared = initial.isEmpty() || (initial.length() == 1 && initial.charAt(0) < 0x100);
            if (value != null && (value.content() == initial || (shared && initial.equals(value.content())))) {
                Occurrence use = new Occurrence(parse, route, argument, value.origin(), "");
                values.put(argument.dest(), new Value(ValueReader.standIn(use, initial), value.origin(), argument));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Argument givenExclusiveWith(Argument argument) {
        for (ExclusiveGroup group : signature.exclusiveGroups()) {
            for (Argument member : group.members()) {
                if (member == argument) {
                    return givenMember(group);
                }
            }
        }
        return null;
    }

    private @Nullable Argument givenMember(ExclusiveGroup group) {
        for (Argument member : group.members()) {
            if (isGiven(member)) {
                return member;
            }
        }
        return null;
    }

    private boolean isGiven(Argument argument) {
        return Boolean.TRUE.equals(met[argument.index()]);
    }

    private static boolean isTypedGlobal(Value value) {
        Argument argument = value.argument();
        return value.origin() == Source.COMMAND_LINE && argument != null && argument.isGlobal();
    }
}
