package io.github.aphelper.internal.core.outcome;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.RuleEvaluator;
import io.github.aphelper.internal.core.parse.UsageMessage;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.python.Similarity;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tips that follow argparse's message on a terminal: a likely typo, the command that a flag belongs to, and
 * how to get help.
 */
record Tips(Program program, LineParser parse) {
    private static final int MAX_FLAGS = 3;

    List<String> after(UsageMessage problem) {
        Set<String> tips = new LinkedHashSet<>();
        parse.unknownFlags().stream()
                .limit(MAX_FLAGS)
                .map(this::onFlag)
                .filter(Objects::nonNull)
                .forEach(tips::add);
        LineParser.RejectedWord choice = parse.rejectedChoice();
        if (problem.kind() == UsageMessage.Kind.INVALID_CHOICE && choice != null) {
            Stream.ofNullable(onChoice(choice, requireNonNull(problem.argument())))
                    .forEach(tips::add);
        }
        if (problem.kind() == UsageMessage.Kind.MISSING) {
            List<String> missing = List.of(problem.facts().get(0).split(", "));
            parse.reached().levels().stream()
                    .flatMap(level -> level.command().signature().arguments().stream())
                    .filter(argument -> missing.contains(String.valueOf(argument.errorName()))
                            && !argument.fallback().sources().isEmpty())
                    .forEach(argument -> tips.add(argument.label() + " can also come from "
                            + argument.fallback().sources()));
        }
        return withHelp(tips);
    }

    /**
     * Returns the tips for a failed rule. They name the source of each value that the user did not type, and so cannot
     * find on the command line.
     */
    List<String> after(RuleEvaluator.Violation violation, Map<String, Value> values) {
        Set<String> tips = new LinkedHashSet<>();
        for (Condition.Test test : Stream.concat(
                        Stream.ofNullable(violation.rule().trigger()), Stream.of(violation.requirement()))
                .flatMap(Condition::tests)
                .toList()) {
            Value value = values.get(test.subject().dest());
            if (value != null && value.untypedSource() != null) {
                tips.add(test.subject().label() + " comes from " + value.untypedSource());
            }
        }
        return withHelp(tips);
    }

    private List<String> withHelp(Set<String> tips) {
        parse.reached().command().signature().arguments().stream()
                .filter(argument -> argument.action() == Action.HELP)
                .limit(1)
                .forEach(help -> tips.add("see '" + program.nameOf(parse.reached()) + " " + help.label() + "'"));
        return List.copyOf(tips);
    }

    private @Nullable String onFlag(LineParser.RejectedWord flag) {
        List<Route> levels = parse.reached().levels();
        int typedAt = flag.route().levels().size() - 1;
        for (int i = 0; i < levels.size(); i++) {
            if (visibleFlags(levels.get(i)).contains(flag.word())) {
                String position = i < typedAt
                        ? "before '" + levels.get(i + 1).command().name()
                        : "after '" + levels.get(i).command().name();
                return flag.word() + " belongs to '" + program.nameOf(levels.get(i)) + "': put it " + position + "'";
            }
        }
        String closest = Similarity.closest(flag.word(), visibleFlags(flag.route()));
        String owners = elsewhere(route -> visibleFlags(route).contains(flag.word()));
        if (!owners.isEmpty()) {
            return flag.word() + " belongs to " + owners;
        }
        return closest == null ? null : "did you mean " + closest + " in place of " + flag.word() + "?";
    }

    private @Nullable String onChoice(LineParser.RejectedWord choice, Argument argument) {
        String owners = argument.action() != Action.COMMAND
                ? ""
                : elsewhere(route -> route.command().children() != null
                        && route.command()
                                .children()
                                .namesStartingWith(choice.word())
                                .contains(choice.word()));
        if (!owners.isEmpty()) {
            return "'" + choice.word() + "' is a command of " + owners;
        }
        String closest = Similarity.closest(
                choice.word(), requireNonNull(argument.valueSpec().choices()).texts());
        return closest == null ? null : "did you mean '" + closest + "'?";
    }

    private String elsewhere(Predicate<Route> hasIt) {
        return program.route().visibleTree().stream()
                .filter(hasIt)
                .limit(MAX_FLAGS)
                .map(route -> "'" + program.nameOf(route) + "'")
                .collect(Collectors.joining(" and "));
    }

    private static List<String> visibleFlags(Route route) {
        return route.command().signature().flags().startingWith("", Integer.MAX_VALUE).stream()
                .filter(flag -> !flag.argument().help().hidden())
                .map(FlagIndex.Flag::spelling)
                .toList();
    }
}
