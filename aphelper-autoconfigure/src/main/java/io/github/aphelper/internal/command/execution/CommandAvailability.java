package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.UsageMessage;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the methods that {@code available} names, and words their answer. */
final class CommandAvailability {
    private CommandAvailability() {}

    /** What the line ends with in place of running; null if it may run. */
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

    /** The reason on one line, for a list of commands. A method that fails gives none here, and fails again when the command is run. */
    static @Nullable String note(Route route, MethodInvoker invoker) {
        if (route.levels().stream().allMatch(level -> level.command().availability() == null)) {
            return null;
        }
        String reason = SilentCall.of("The availability of " + route.names(), () -> invoker.whyUnavailable(route));
        return reason == null ? null : ControlCharacters.escapeLine(reason);
    }
}
