package io.github.aphelper.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The subcommands of a command. */
public final class Children {
    private final Argument selector;
    private final @Nullable String prog;
    private final List<Command> commands;
    private final Map<String, Command> byName = new HashMap<>();
    private final Prefixes visibleNames;

    public Children(Argument selector, @Nullable String prog, List<Command> commands) {
        this.selector = selector;
        this.prog = prog;
        this.commands = List.copyOf(commands);
        List<String> visible = new ArrayList<>();
        for (Command command : commands) {
            for (String name : command.names()) {
                byName.put(name, command);
            }
            if (!command.listing().hidden()) {
                visible.addAll(command.names());
            }
        }
        this.visibleNames = new Prefixes(visible);
    }

    /** The positional that picks one. Its choices are the names that are not hidden. */
    public Argument selector() {
        return selector;
    }

    /** What the definition wants in front of their names in usage lines, if anything. */
    public @Nullable String prog() {
        return prog;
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
        return visibleNames.startingWith(prefix, Integer.MAX_VALUE);
    }
}
