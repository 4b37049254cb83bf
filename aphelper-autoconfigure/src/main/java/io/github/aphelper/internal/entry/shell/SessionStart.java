package io.github.aphelper.internal.entry.shell;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.terminal.Caller;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Interprets the words after {@code --aphelper-shell}. In {@code --context prod} they are options of the root, which
 * apply to every line. In {@code list --all} they are a first command.
 *
 * @param executor runs the lines
 * @param first the first command, or empty
 */
public record SessionStart(LineExecutor executor, List<String> first) {
    public static SessionStart of(LineExecutor executor, List<String> words, Caller caller) {
        Command root = executor.program().root();
        if (words.isEmpty() || !root.syntax().startsWithPrefix(words.get(0))) {
            return new SessionStart(executor, words);
        }
        LineParser parser =
                new LineParser(executor.program(), executor.interpreter(caller).context());
        Map<String, Value> options = parser.collectRootOptions(words, option -> false);
        Map<String, Value> typed = new LinkedHashMap<>(options != null ? options : parser.gather());
        typed.values().removeIf(value -> value.origin() != Arguments.Source.COMMAND_LINE || value.argument() == null);
        if (options != null) {
            boolean runsByItself = !root.isOnlyGroup() || root.defaultChild() != null;
            return new SessionStart(executor.holding(typed), runsByItself ? words : List.of());
        }
        typed.values().stream()
                .map(value -> requireNonNull(value.argument()))
                .filter(option -> !option.fallback().setsProperty())
                .forEach(option -> executor.message(
                        Role.WARNING,
                        option.label() + " holds only for the first command; for every line, give it without a command",
                        caller));
        return new SessionStart(executor, words);
    }
}
