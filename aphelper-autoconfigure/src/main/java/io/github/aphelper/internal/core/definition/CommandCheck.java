package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.model.ToolOptions;
import java.util.HashMap;
import java.util.Map;

/** Finds the settings of a command that do not go with its arguments or with each other. */
final class CommandCheck {
    private CommandCheck() {}

    static void check(CommandDraft draft, Syntax syntax, Signature signature) {
        Fields settings = draft.settings();
        Argument unknown = syntax.unknownArgs();
        int configOptions = 0;
        for (Argument argument : signature.arguments()) {
            if (syntax.intermixed()
                    && argument.isPositional()
                    && argument.arity().isOpen()) {
                settings.misplaced(
                        "intermixed", "a command with subcommands or a remainder cannot be intermixed", "remove it");
            }
            if (unknown != null && unknown.dest().equals(argument.dest())) {
                settings.error(
                        "unknown_args",
                        "the unknown words would replace the value of " + argument.errorName(),
                        "choose another destination");
            }
            if (argument.action() == Action.CONFIG_FILE && ++configOptions > 1) {
                settings.reporter()
                        .add(argument.place(), "a command can have one config_file option", "remove one of the two");
            }
        }
        if (settings.has("inherit_rules")) {
            settings.misplaced(
                    "inherit_rules",
                    "only a reusable set can have 'inherit_rules'",
                    "move it to the set in \"parents\" that has the rules");
        }
        if (draft.subcommands() == null && settings.flag("help_command", false)) {
            settings.misplaced("help_command", "this command has no subcommands", "move it to the command above");
        }
        if (settings.node("default_subcommand") != null) {
            checkDefaultSubcommand(draft, signature);
        }
    }

    /** Warns about a name with a space, such as {@code db dump}. It is one word, which the user would have to quote. */
    static void checkName(String name, Place place, Reporter reporter) {
        String[] words = name.strip().split("\\s+", 2);
        if (words.length > 1) {
            reporter.warn(
                    place,
                    "the name '" + name + "' holds a space, so it can be typed only in quotes",
                    "nest the commands: subcommands: {" + words[0] + ": {subcommands: {" + words[1] + ": ...}}}");
        }
    }

    static void checkToolNames(Command root, Reporter reporter) {
        Map<String, Route> taken = new HashMap<>();
        for (Route route : ToolOptions.tools(new Route(null, root))) {
            Route first = taken.putIfAbsent(ToolOptions.name(route), route);
            if (first != null) {
                reporter.add(
                        route.command().place(),
                        "the tool name '" + ToolOptions.name(route) + "' is already taken by the command at "
                                + first.command().place(),
                        "rename one of the two, or give it \"mcp\": false");
            }
        }
    }

    private static void checkDefaultSubcommand(CommandDraft draft, Signature signature) {
        String clash = draft.subcommands() == null
                ? "no subcommands"
                : draft.call().function() != null
                        ? "a function, which would run for the same lines"
                        : signature.positionals().size() > 1 ? "a positional, which would take the same words" : null;
        if (clash != null) {
            draft.settings()
                    .misplaced(
                            "default_subcommand",
                            "this command has " + clash,
                            "remove default_subcommand, or move the other into a subcommand");
        }
    }
}
