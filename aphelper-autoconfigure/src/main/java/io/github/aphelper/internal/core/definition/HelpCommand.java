package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandHelp;
import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.model.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the command that {@code help_command} adds. The parser answers {@code help db dump} by itself, so this command is only there
 * to be listed and completed. For that it has a copy of the tree of names below it, without any arguments.
 */
final class HelpCommand {
    private static final CommandListing LISTING = CommandListing.ROOT.withHelp("show the help of a command");

    private HelpCommand() {}

    /** Whether the command has {@code help_command} and subcommands, none of which is named {@code help}. */
    static boolean isWanted(CommandDraft draft) {
        return draft.settings().flag("help_command", false)
                && draft.subcommands() != null
                && draft.subcommands().commands().stream()
                        .noneMatch(child -> child.listing().names(child.name()).contains(Subcommands.HELP));
    }

    static Command of(Argument selector, List<Command> siblings, Syntax syntax, HelpOptions helpOptions) {
        return names(Subcommands.HELP, LISTING, selector, siblings, syntax, helpOptions);
    }

    private static Command names(
            String name,
            CommandListing listing,
            Argument selector,
            List<Command> below,
            Syntax syntax,
            HelpOptions helpOptions) {
        List<Command> children = below.stream()
                .map(child -> names(child.name(), child.listing(), selector, child.subcommands(), syntax, helpOptions))
                .toList();
        Map<String, Command> byName = new HashMap<>();
        children.forEach(child -> child.names().forEach(alias -> byName.put(alias, child)));
        List<Argument> positionals = children.isEmpty() ? List.of() : List.of(selector.at(0));
        return new Command(
                selector.place(),
                name,
                listing,
                syntax,
                new CommandHelp(null, null, null, null, List.of(), List.of(), helpOptions),
                new Signature(
                        positionals,
                        positionals,
                        List.of(),
                        new FlagIndex(List.of(), false),
                        List.of(),
                        Map.of(),
                        positionals.size()),
                List.of(),
                null,
                null,
                RunOptions.DEFAULT,
                children.isEmpty() ? null : new Subcommands(positionals.get(0), null, null, null, children, byName));
    }
}
