package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of the definition: the root, whose name is empty, a group or a command.
 *
 * @param availability the method that tells whether this command and those below it may run at the moment
 */
public record Command(
        Place place,
        String name,
        CommandListing listing,
        Syntax syntax,
        CommandHelp page,
        Signature signature,
        List<Rule> rules,
        @Nullable MethodName function,
        @Nullable MethodName availability,
        RunOptions runOptions,
        @Nullable Subcommands children) {
    /** Its name and then its aliases. */
    public List<String> names() {
        return listing.names(name);
    }

    public List<Command> subcommands() {
        return children == null ? List.of() : children.commands();
    }

    public @Nullable Command child(String nameOrAlias) {
        return children == null ? null : children.named(nameOrAlias);
    }

    /** The subcommands that help lists and Tab offers, which includes the built-in {@code help}. */
    public List<Command> listedSubcommands() {
        Command help = children == null ? null : children.helpCommand();
        return help == null
                ? subcommands()
                : Stream.concat(subcommands().stream(), Stream.of(help)).toList();
    }

    /** Like {@link #child}, but also finds the built-in {@code help}. */
    public @Nullable Command listedChild(String name) {
        Command child = child(name);
        return child == null && children != null && name.equals(Subcommands.HELP) ? children.helpCommand() : child;
    }

    /** Whether the command has subcommands but no function, so that running it only shows its help. */
    public boolean isOnlyGroup() {
        return function == null && children != null;
    }

    /** The child that runs when a line names none, or null. */
    public @Nullable Command defaultChild() {
        return children == null ? null : children.fallback();
    }

    /** Its option with the action {@code config_file}, or null. */
    public @Nullable Argument configOption() {
        for (Argument argument : signature.arguments()) {
            if (argument.action() == Action.CONFIG_FILE) {
                return argument;
            }
        }
        return null;
    }
}
