package io.github.aphelper.internal.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command and the commands above it, such as the root, {@code files} and {@code checksum}. */
public record Route(@Nullable Route parent, Command command) {
    public Route to(Command child) {
        return new Route(this, child);
    }

    /**
     * Follows names or aliases down from this command, and returns the route to the last. Returns null if one of them
     * is unknown.
     */
    public @Nullable Route follow(List<String> names) {
        Route route = this;
        for (String name : names) {
            Command child = route.command.child(name);
            if (child == null) {
                return null;
            }
            route = route.to(child);
        }
        return route;
    }

    /** The routes to each level, from the root to this one. */
    public List<Route> levels() {
        List<Route> levels = parent == null ? new ArrayList<>() : parent.levels();
        levels.add(this);
        return levels;
    }

    /** The arguments of every level, from the root down. */
    public Stream<Argument> arguments() {
        return levels().stream().flatMap(level -> level.command.signature().arguments().stream());
    }

    /** The commands' names below the root. */
    public List<String> names() {
        return levels().stream().skip(1).map(level -> level.command.name()).toList();
    }

    /** This route and every route below it, each command before its children. */
    public List<Route> tree() {
        return collect(new ArrayList<>(), true);
    }

    /** Like {@link #tree}, without hidden commands and their subcommands. */
    public List<Route> visibleTree() {
        return collect(new ArrayList<>(), false);
    }

    private List<Route> collect(List<Route> routes, boolean withHidden) {
        routes.add(this);
        for (Command child : command.subcommands()) {
            if (withHidden || !child.listing().hidden()) {
                to(child).collect(routes, withHidden);
            }
        }
        return routes;
    }

    /**
     * Returns the argument that takes unknown words: the {@code unknown_args} of the deepest level that has the key, or
     * null.
     */
    public @Nullable Argument unknownArgs() {
        Argument own = command.syntax().unknownArgs();
        return own != null || parent == null ? own : parent.unknownArgs();
    }
}
