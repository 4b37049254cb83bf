package io.github.aphelper.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The subcommands of a command. */
public final class Children {
    private final Argument selector;
    private final @Nullable String prog;
    private final List<Command> commands;
    private final Map<String, Command> byName;
    private final Prefixes visibleNames;

    /** Takes over a map of the commands by their names and aliases. */
    public Children(Argument selector, @Nullable String prog, List<Command> commands, Map<String, Command> byName) {
        this.selector = selector;
        this.prog = prog;
        this.commands = List.copyOf(commands);
        this.byName = byName;
        this.visibleNames =
                new Prefixes(requireNonNull(selector.domain().choices()).values());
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
