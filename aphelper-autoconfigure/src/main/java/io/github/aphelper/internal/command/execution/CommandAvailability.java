package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.UsageMessage;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls the methods that {@code available} names, and turns their answer into a message. */
final class CommandAvailability {
    private CommandAvailability() {}

    /** Returns the error and exit code for an unavailable command, or null if the command may run. */
    static Outcome.@Nullable Exit refusal(Route route, MethodInvoker invoker, LineInterpreter interpreter)
            throws Exception {
        String reason = invoker.whyUnavailable(route);
        if (reason == null) {
            return null;
        }
        String message = UsageMessage.fill(
                interpreter.program().texts().get("not available: {0}"), List.of(ControlCharacters.escapeLine(reason)));
        return new Outcome.Exit(1, "", interpreter.message(route, Role.ERROR, message));
    }

    /**
     * Returns the reason on one line, for a list of commands. If the method throws, this returns null; the user sees
     * the failure on running the command.
     */
    static @Nullable String note(Route route, Program program, Lookups lookups) {
        if (!isGuarded(route)) {
            return null;
        }
        String reason = lookups.quietly(
                "The availability of " + route.names(),
                route,
                lookups.valuesOf(program, route.names()),
                () -> lookups.invoker().whyUnavailable(route));
        return reason == null ? null : ControlCharacters.escapeLine(reason);
    }

    static boolean isGuarded(Route route) {
        return route.levels().stream().anyMatch(level -> level.command().availability() != null);
    }
}
