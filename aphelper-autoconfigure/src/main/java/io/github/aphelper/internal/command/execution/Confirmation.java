package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.result.CallerPrompter;
import io.github.aphelper.internal.command.result.ProgressLine;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.UsageMessage;
import io.github.aphelper.internal.core.python.PyValues;
import io.github.aphelper.internal.core.python.Template;
import io.github.aphelper.internal.terminal.Caller;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the question of a command's {@code confirm}. */
final class Confirmation {
    private Confirmation() {}

    /**
     * Returns the question with its values filled in and secrets masked, or null if there is none or {@code --yes} has
     * answered it.
     */
    static @Nullable String question(ParsedArguments arguments, Program program) {
        RunOptions.Confirmation confirmation =
                arguments.route().command().runOptions().confirmation();
        if (confirmation == null
                || Boolean.TRUE.equals(
                        arguments.value(confirmation.yes().dest()).content())) {
            return null;
        }
        Map<String, @Nullable Object> shown = new HashMap<>();
        arguments
                .values()
                .forEach((dest, value) -> shown.put(
                        dest, value.shown() instanceof List<?> items ? PyValues.join(", ", items) : value.shown()));
        String template = program.texts().get(confirmation.question());
        StringBuilder question = new StringBuilder();
        Template.expand(template, shown, new Template.Sink() {
            @Override
            public void literal(int from, int to) {
                question.append(template, from, to);
            }

            @Override
            public void value(int at, String name, String text) {
                question.append(text);
            }
        });
        return question.toString();
    }

    /** Asks the question. Returns the error and exit code if the command is not confirmed, or null if it may run. */
    static Outcome.@Nullable Exit refusal(ParsedArguments arguments, LineInterpreter interpreter, Caller caller) {
        String question = question(arguments, interpreter.program());
        if (question == null) {
            return null;
        }
        Route route = arguments.route();
        Texts texts = interpreter.program().texts();
        if (!caller.canAsk()) {
            String flag = requireNonNull(route.command().runOptions().confirmation())
                    .yes()
                    .label();
            String message = UsageMessage.fill(
                    texts.get("there is no terminal to ask for confirmation; add {0}"), List.of(flag));
            return new Outcome.Exit(LineInterpreter.USAGE_ERROR, "", interpreter.usageError(route, message));
        }
        try (ProgressLine none = new ProgressLine(caller, false)) {
            return new CallerPrompter(caller, none).confirm(question)
                    ? null
                    : new Outcome.Exit(
                            1, "", interpreter.message(route, Role.ERROR, texts.get("not confirmed; nothing was run")));
        }
    }
}
