package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Route;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Values that come by destination and not as words, such as those of an agent. They are converted and checked like typed ones,
 * but none can be a flag or a file of arguments, and none is split. Each key must be one of the {@linkplain #offered offered} ones.
 */
public record NamedValues(Route route, Map<String, ConfigValue> values) {
    private static final Set<Action> NOT_OFFERED = EnumSet.of(
            Action.HELP,
            Action.VERSION,
            Action.COMMAND,
            Action.CONFIG_FILE,
            Action.OUTPUT_FORMAT,
            Action.OUTPUT_FIELDS,
            Action.OUTPUT_QUERY,
            Action.OUTPUT_NO_HEADER,
            Action.VERBOSITY);

    /**
     * Returns the destinations that can be given, each with its arguments at the deepest level that has it. Secrets are
     * left out, and so are hidden options, those with {@code sets} or {@code mcp: false}, and the flag that would
     * answer a confirmation.
     */
    public static Map<String, List<Argument>> offered(Route route) {
        Map<String, List<Argument>> offered = new LinkedHashMap<>();
        Set<String> withheld = new HashSet<>();
        Stream.ofNullable(route.command().runOptions().confirmation())
                .forEach(confirmation -> withheld.add(confirmation.yes().dest()));
        for (Route level : route.levels()) {
            List<Argument> arguments = level.command().signature().arguments();
            arguments.stream()
                    .filter(argument -> argument.isSecret() || isKeptFromAgents(argument))
                    .forEach(argument -> withheld.add(argument.dest()));
            offered.putAll(arguments.stream()
                    .filter(argument -> !NOT_OFFERED.contains(argument.action())
                            && (!argument.help().hidden() || argument.isRequired()))
                    .collect(Collectors.groupingBy(Argument::dest, LinkedHashMap::new, Collectors.toList())));
        }
        Stream.ofNullable(route.unknownArgs()).forEach(unknown -> offered.put(unknown.dest(), List.of(unknown)));
        offered.keySet().removeAll(withheld);
        return offered;
    }

    /** Whether an agent must not even learn of the argument. */
    public static boolean isKeptFromAgents(Argument argument) {
        return argument.traits().hiddenFromAgents() || argument.fallback().setsProperty();
    }

    /**
     * Stores the values of each level, completes the levels from the deepest up, and returns the words for
     * {@code unknown_args}.
     */
    @SuppressWarnings("ReferenceEquality")
    List<String> enter(LineParser parse) {
        Map<String, List<Argument>> offered = offered(route);

        List<Route> levels = route.levels();
        Deque<CommandValues> states = new ArrayDeque<>();
        for (int i = 0; i < levels.size(); i++) {
            Route level = levels.get(i);
            CommandValues state = new CommandValues(parse, states.peek(), level);
            parse.reach(level, state);
            states.push(state);
            for (Argument argument : level.command().signature().arguments()) {
                Occurrence use = new Occurrence(
                        parse, route, argument, Source.COMMAND_LINE, argument.isPositional() ? "" : argument.label());
                ConfigValue value = values.get(argument.dest());
                if (argument.action() == Action.COMMAND && i + 1 < levels.size()) {
                    state.enterCommand(use, levels.get(i + 1).command().name());
                } else if (value != null
                        && (argument.isRequired()
                                || argument
                                        == ConfigOptions.fitting(
                                                requireNonNull(offered.get(argument.dest())), value))) {
                    state.enterNamed(use, null, value);
                } else if (argument.isPositional() && argument.arity().min() == 0) {
                    state.enter(use, List.of());
                }
            }
        }
        states.forEach(CommandValues::close);
        Argument rest = route.unknownArgs();
        ConfigValue words = rest == null ? null : values.get(rest.dest());
        return rest == null || words == null
                ? List.of()
                : ConfigValueReader.words(new Occurrence(parse, route, rest, Source.COMMAND_LINE, ""), words);
    }
}
