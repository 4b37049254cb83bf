package io.github.aphelper.internal.entry.shell;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.TextWidth;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;

/**
 * The shell's {@code help [COMMAND ...]}. It prints argparse's help. Without a command, it also lists the built-ins and
 * the Spring Shell commands.
 */
record HelpBuiltin(LineExecutor executor, Map<String, ShellSession.Builtin> builtins)
        implements ToIntBiFunction<List<String>, Caller> {
    @Override
    public int applyAsInt(List<String> words, Caller caller) {
        Route route = executor.springShellCommands().has(words)
                ? null
                : executor.program().route().follow(words);
        if (route != null) {
            caller.out().printText(executor.interpreter(caller).help(route));
            list("not available now", unavailable(route, caller), caller);
            if (words.isEmpty()) {
                Map<String, String> own = new TreeMap<>();
                builtins.forEach((name, builtin) -> own.put(name, builtin.help()));
                list("other commands", executor.springShellCommands().descriptions(), caller);
                list("shell commands", own, caller);
            }
            return 0;
        }
        String other = executor.springShellCommands().help(words);
        ShellSession.Builtin builtin = builtins.get(String.join(" ", words));
        if (other != null || builtin != null) {
            caller.out()
                    .println(
                            other != null
                                    ? other
                                    : words.get(0) + ": "
                                            + requireNonNull(builtin).help());
            return 0;
        }
        executor.message(
                Role.ERROR,
                "no help for " + PyText.repr(String.join(" ", words)) + ": there is no such command",
                caller);
        return LineInterpreter.USAGE_ERROR;
    }

    /**
     * Returns the commands that cannot run now, each with its reason. An unavailable group is listed without its
     * subcommands.
     */
    private Map<String, String> unavailable(Route route, Caller caller) {
        Map<String, String> reasons = new LinkedHashMap<>();
        String reason = executor.whyUnavailable(route, caller);
        if (reason != null) {
            reasons.put(route.parent() == null ? executor.program().name() : String.join(" ", route.names()), reason);
        } else {
            route.command().subcommands().stream()
                    .filter(child -> !child.listing().hidden())
                    .forEach(child -> reasons.putAll(unavailable(route.to(child), caller)));
        }
        return reasons;
    }

    private void list(String title, Map<String, String> commands, Caller caller) {
        if (commands.isEmpty()) {
            return;
        }
        Display display = executor.settings().display().display(caller, StandardStream.OUT);
        TextWidth measure = display.layout().measure();
        int width = commands.keySet().stream().mapToInt(measure::width).max().orElse(0);
        StyledText out = StyledText.of("\n")
                .add(display.layout().headingCase().apply(title) + ":", Role.HEADING)
                .add("\n");
        commands.forEach((name, help) -> out.pad(2)
                .add(name, Role.COMMAND)
                .pad(help.isEmpty() ? 0 : width - measure.width(name) + 2)
                .add(help, Role.TEXT)
                .add("\n"));
        caller.out()
                .printText(display.show(out, executor.program().root().page().helpOptions()));
    }
}
