package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.docs.ModelJson;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Rule;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.parse.ParseResult;
import io.github.aphelper.internal.core.parse.RuleEvaluator;
import io.github.aphelper.internal.core.parse.UsageMessage;
import io.github.aphelper.internal.core.parse.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lists what differs between two definitions. {@link DefinitionDiff} then tries command lines to see which changes
 * break one.
 */
final class Changes {
    private static final Set<String> COSMETIC = Set.of(
            "help metavar key prog usage description epilog formatters markup markdown groups examples max_help_position help_width suggest_on_error category"
                    .split(" "));
    private static final Set<String> LISTED_APART = Set.of("path", "arguments", "rules", "exclusive_groups");
    private static final Set<String> SYNTAX = Set.of(
            "prefix_chars",
            "fromfile_prefix_chars",
            "allow_abbrev",
            "intermixed",
            "unknown_args",
            "default_subcommand",
            "help_command");
    private static final Set<String> HARMLESS = Set.of("deprecated", "secret", "complete", "mcp");

    private final List<Change> changes = new ArrayList<>();

    private Changes() {}

    static List<Change> between(Route old, Route current) {
        Changes found = new Changes();
        found.compare(old, current);
        return found.changes;
    }

    private void compare(Route old, Route current) {
        List<String> path = old.names();
        ModelKeys.forEachChange(ModelJson.command(old, false), ModelJson.command(current, false), (key, text) -> {
            boolean reworded = key.equals("confirm")
                    && old.command().runOptions().confirmation() != null
                    && current.command().runOptions().confirmation() != null;
            if (!LISTED_APART.contains(key)) {
                changes.add(new Change(
                        path,
                        text,
                        COSMETIC.contains(key) || reworded
                                ? Change.Reach.NONE
                                : SYNTAX.contains(key) ? Change.Reach.ALL : Change.Reach.OWN,
                        null,
                        line -> isExplainedByKey(key, old, line)));
            }
        });
        compareArguments(path, old.command(), current.command());
        compareRules(path, old.command(), current.command());
        for (Command child : old.command().subcommands()) {
            Command now = child.names().stream()
                    .map(current.command()::child)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (now == null) {
                changes.add(new Change(
                        path,
                        "the command " + child.name() + " is gone",
                        Change.Reach.OWN,
                        null,
                        line -> passes(line.before(), child)));
            } else {
                compare(old.to(child), current.to(now));
            }
        }
        for (Command child : current.command().subcommands()) {
            if (child.names().stream().allMatch(name -> old.command().child(name) == null)) {
                changes.add(new Change(
                        path,
                        "the command " + child.name() + " is new",
                        old.command().children() == null ? Change.Reach.NEIGHBOURS : Change.Reach.OWN,
                        null,
                        line -> passes(line.after(), child)));
            }
        }
    }

    /**
     * Whether the change of a command's key explains the line. For other keys, such as {@code allow_abbrev}, this
     * returns false; they are blamed only for lines that no change explains.
     */
    private static boolean isExplainedByKey(String key, Route old, Difference line) {
        return switch (key) {
            case "function" ->
                passes(line.before(), old.command())
                        && !String.valueOf(line.after().route().command().function())
                                .equals(String.valueOf(old.command().function()))
                        && line.after().route().names().equals(old.names());
            case "confirm" -> Replay.UNCONFIRMED.equals(line.after().error());
            case "attach" ->
                Replay.MUST_ATTACH.equals(line.after().error())
                        || Replay.CANNOT_ATTACH.equals(line.after().error());
            case "constants" ->
                line.dests().stream().anyMatch(old.command().signature().constants()::containsKey);
            case "name", "aliases" ->
                line.after().error() != null
                        && line.after().route().levels().size() < old.levels().size()
                        && line.errorNames(old.command().names());
            default -> false;
        };
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean passes(Replay replay, Command command) {
        return replay.route().levels().stream().anyMatch(level -> level.command() == command);
    }

    private void compareArguments(List<String> path, Command old, Command current) {
        List<Argument> unmatched = new ArrayList<>(current.signature().arguments());
        for (Argument was : old.signature().arguments()) {
            Argument now = unmatched.stream()
                    .filter(other -> !Collections.disjoint(other.flags(), was.flags()))
                    .findFirst()
                    .or(() -> unmatched.stream()
                            .filter(other -> other.isPositional() == was.isPositional()
                                    && other.dest().equals(was.dest()))
                            .findFirst())
                    .orElse(null);
            if (now == null) {
                changes.add(new Change(
                        path,
                        was.label() + " is gone",
                        Change.Reach.NEIGHBOURS,
                        was.dest(),
                        line -> line.after().error() == null
                                ? line.dests().contains(was.dest())
                                : isGiven(line.before(), was)));
                continue;
            }
            unmatched.remove(now);
            ModelKeys.forEachChange(ModelKeys.of(was, old, current), ModelKeys.of(now, current, old), (key, text) -> {
                boolean cosmetic = COSMETIC.contains(key) || (key.equals("const") && was.action() == Action.VERSION);
                if (was.action() != Action.COMMAND || !key.equals("choices")) {
                    changes.add(new Change(
                            path,
                            was.label() + ": " + text,
                            cosmetic
                                    ? Change.Reach.NONE
                                    : HARMLESS.contains(key) || key.equals("default")
                                            ? Change.Reach.OWN
                                            : Change.Reach.NEIGHBOURS,
                            was.dest(),
                            line -> !HARMLESS.contains(key)
                                    && (!key.equals("default")
                                            || !isGiven(line.before(), was)
                                            || was.action().accumulates())
                                    && (concerns(line, was) || concerns(line, now))));
                }
            });
        }
        // When a command gets its first subcommands, they are reported one by one, so skip the positional that picks
        // them.
        unmatched.removeIf(added -> added.action() == Action.COMMAND
                && old.children() == null
                && !current.subcommands().isEmpty());
        for (Argument added : unmatched) {
            changes.add(new Change(
                    path,
                    added.label() + " is new",
                    Change.Reach.NEIGHBOURS,
                    added.dest(),
                    line -> added.action() != Action.COMMAND
                            && (concerns(line, added) || isGiven(line.after(), added))));
        }
    }

    private static boolean concerns(Difference line, Argument argument) {
        boolean ofRule = line.after().result() instanceof ParseResult.Complete;
        return line.dests().contains(argument.dest())
                || (!ofRule && line.errorNames(argument.isPositional() ? List.of(argument.label()) : argument.flags()));
    }

    private static boolean isGiven(Replay replay, Argument argument) {
        Value value = replay.values().get(argument.dest());
        return value != null && value.isGiven();
    }

    private void compareRules(List<String> path, Command old, Command current) {
        Map<String, Rule> before = rules(old);
        Map<String, Rule> after = rules(current);
        before.forEach((logic, rule) -> {
            Rule now = after.get(logic);
            if (now == null || !Objects.equals(now.message(), rule.message())) {
                changes.add(new Change(
                        path,
                        (now == null ? "a rule is gone: " : "a rule has another message: ") + inWords(rule),
                        now != null ? Change.Reach.NONE : Change.Reach.OWN,
                        null,
                        line -> false));
            }
        });
        after.forEach((logic, rule) -> {
            if (!before.containsKey(logic)) {
                changes.add(new Change(
                        path,
                        "a rule is new: " + inWords(rule),
                        Change.Reach.OWN,
                        null,
                        line -> breaks(rule, line.after())));
            }
        });
        String was = groups(old);
        if (!was.equals(groups(current))) {
            changes.add(new Change(
                    path,
                    "the exclusive groups were " + was + ", and are " + groups(current),
                    Change.Reach.OWN,
                    null,
                    line -> line.after().result() instanceof ParseResult.Failed failed
                            && EnumSet.of(UsageMessage.Kind.EXCLUDED, UsageMessage.Kind.MISSING_ONE_OF)
                                    .contains(failed.problem().kind())));
        }
    }

    private static Map<String, Rule> rules(Command command) {
        Map<String, Rule> byLogic = new LinkedHashMap<>();
        command.rules()
                .forEach(rule -> byLogic.put(
                        ModelJson.rule(rule).get("when") + " "
                                + ModelJson.rule(rule).get("requires"),
                        rule));
        return byLogic;
    }

    private static String inWords(Rule rule) {
        return String.join("; ", RuleText.FLAGS.all(List.of(rule)));
    }

    private static boolean breaks(Rule rule, Replay replay) {
        return replay.error() != null
                && !replay.values().isEmpty()
                && (rule.trigger() == null || RuleEvaluator.holds(rule.trigger(), replay.values()))
                && !rule.requirements().stream()
                        .allMatch(requirement -> RuleEvaluator.holds(requirement, replay.values()));
    }

    private static String groups(Command command) {
        return command.signature().exclusiveGroups().stream()
                .map(group -> group.members().stream()
                        .map(Argument::label)
                        .collect(Collectors.joining(" | ", group.required() ? "(" : "[", group.required() ? ")" : "]")))
                .reduce((first, second) -> first + " " + second)
                .orElse("none");
    }
}
