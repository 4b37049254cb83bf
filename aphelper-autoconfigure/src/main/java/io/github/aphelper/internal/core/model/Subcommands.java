package io.github.aphelper.internal.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The subcommands of a command. */
public final class Subcommands {
    /** The name of the command that {@code help_command} adds. */
    public static final String HELP = "help";

    private final Argument selector;
    private final @Nullable String prog;
    private final @Nullable Command fallback;
    private final @Nullable Command helpCommand;
    private final List<Command> commands;
    private final NavigableMap<String, Command> byName;

    /** {@code byName} maps every name and alias to its command. */
    public Subcommands(
            Argument selector,
            @Nullable String prog,
            @Nullable Command fallback,
            @Nullable Command helpCommand,
            List<Command> commands,
            Map<String, Command> byName) {
        this.helpCommand = helpCommand;
        this.fallback = fallback;
        this.selector = selector;
        this.prog = prog;
        this.commands = List.copyOf(commands);
        this.byName = new TreeMap<>(byName);
    }

    /** Returns the positional that picks a subcommand. Its choices are the names that are not hidden. */
    public Argument selector() {
        return selector;
    }

    /** Returns the text that the definition puts before the subcommands' names in usage lines, or null. */
    public @Nullable String prog() {
        return prog;
    }

    @Nullable
    Command fallback() {
        return fallback;
    }

    /** The built-in {@code help}, or null. It never runs, and is not among the {@link #commands}. */
    public @Nullable Command helpCommand() {
        return helpCommand;
    }

    public List<Command> commands() {
        return commands;
    }

    public List<Command> visible() {
        return commands.stream().filter(command -> !command.listing().hidden()).toList();
    }

    public @Nullable Command named(String nameOrAlias) {
        return byName.get(nameOrAlias);
    }

    /** The names and aliases that start with the prefix and are not hidden, in alphabetical order. */
    public List<String> namesStartingWith(String prefix) {
        List<String> names = new ArrayList<>();
        // A stream would first count all names after the prefix.
        for (Map.Entry<String, Command> entry : byName.tailMap(prefix).entrySet()) {
            if (!entry.getKey().startsWith(prefix)) {
                break;
            } else if (!entry.getValue().listing().hidden()) {
                names.add(entry.getKey());
            }
        }
        if (helpCommand != null && HELP.startsWith(prefix)) {
            names.add(HELP);
            Collections.sort(names);
        }
        return names;
    }
}
