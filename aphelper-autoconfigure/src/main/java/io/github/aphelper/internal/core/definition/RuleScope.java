package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.model.Suppress;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arguments that a command's rules can name. Rules see the final values, so they can also name arguments of
 * the levels above and below.
 */
final class RuleScope {
    private final List<Signature> ownAndAbove;
    private final @Nullable Subcommands children;

    /** {@code ownAndAbove} has the command's own signature first, then its parent's, and so on up to the root. */
    RuleScope(List<Signature> ownAndAbove, @Nullable Subcommands children) {
        this.ownAndAbove = ownAndAbove;
        this.children = children;
    }

    /** The arguments that can be the key of a rule, in the order in which such rules run. */
    List<Argument> triggers() {
        List<Argument> triggers = new ArrayList<>(ownAndAbove.get(0).inherited());
        triggers.addAll(ownAndAbove.get(0).arguments());
        return triggers;
    }

    /** Looks a name up as a destination, and then as a key of {@code args}. Returns null if it is neither. */
    Condition.@Nullable Subject find(String name) {
        Condition.Subject near = withDest(name, ownAndAbove);
        if (near != null) {
            return near;
        }
        List<Signature> all = all();
        Condition.Subject far = withDest(name, all);
        if (far != null) {
            return far;
        }
        return all.stream()
                .flatMap(signature -> signature.arguments().stream())
                .filter(argument -> argument.key().equals(name))
                .findFirst()
                .map(RuleScope::of)
                .orElse(null);
    }

    /**
     * Suggests a fix for a name that matches none of these arguments. Users often write the flag in place of the
     * destination.
     */
    static String fix(String name, List<Argument> arguments) {
        Set<String> dests = new LinkedHashSet<>();
        for (Argument argument : arguments) {
            if (argument.flags().contains(name)) {
                return "write its destination, '" + argument.dest() + "'";
            } else if (argument.action() != Action.HELP && !argument.dest().equals(Suppress.TEXT)) {
                dests.add(argument.dest());
            }
        }
        return dests.isEmpty() ? "declare the argument" : Diagnostic.nearest(name, dests);
    }

    String fix(String name) {
        return fix(
                name,
                ownAndAbove.stream()
                        .flatMap(signature -> signature.arguments().stream())
                        .toList());
    }

    static Condition.Subject of(Argument argument) {
        return new Condition.Subject(argument.dest(), argument.label(), argument);
    }

    private List<Signature> all() {
        List<Signature> all = new ArrayList<>(ownAndAbove);
        for (Command child : children == null ? List.<Command>of() : children.commands()) {
            new Route(null, child)
                    .tree()
                    .forEach(route -> all.add(route.command().signature()));
        }
        return all;
    }

    /**
     * Finds the argument or constant for a destination. If {@code --cache} and {@code --no-cache} share it, this picks
     * {@code --cache} for messages.
     */
    private static Condition.@Nullable Subject withDest(String dest, List<Signature> signatures) {
        for (Signature signature : signatures) {
            Argument found = null;
            for (Argument argument : signature.arguments()) {
                if (argument.dest().equals(dest) && (found == null || found.action() == Action.STORE_FALSE)) {
                    found = argument;
                }
            }
            if (found != null) {
                return of(found);
            } else if (signature.constants().containsKey(dest)) {
                return new Condition.Subject(dest, dest, null);
            }
        }
        return null;
    }
}
