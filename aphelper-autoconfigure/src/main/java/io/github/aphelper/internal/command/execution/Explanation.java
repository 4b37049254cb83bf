package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.PropertyValues;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers {@code --aphelper-explain}, which prints as JSON what a line would do. */
final class Explanation {
    private Explanation() {}

    /**
     * Explains a line. For a line that would call no method, such as {@code --help} or a usage error, it returns the
     * line's usual answer.
     */
    static Outcome.Exit of(LineInterpreter interpreter, Lookups lookups, List<String> words) throws Exception {
        MethodInvoker invoker = lookups.invoker();
        Outcome outcome = interpreter.interpret(words);
        if (!(outcome instanceof Outcome.Invocation invocation)) {
            return (Outcome.Exit) outcome;
        }
        ParsedArguments arguments = (ParsedArguments) invocation.arguments();
        MethodBinding binding = invoker.bindings().of(arguments.route().command());
        Map<String, Object> values = new LinkedHashMap<>();
        arguments.values().forEach((dest, value) -> values.put(dest, describe(value)));
        Map<String, Object> explanation = new LinkedHashMap<>();
        explanation.put("command", invocation.command());
        explanation.put("bean", binding.beanName());
        explanation.put("method", binding.describe());
        explanation.put("values", values);
        Route route = arguments.route();
        Map<String, @Nullable Object> properties =
                new LinkedHashMap<>(route.command().runOptions().properties());
        PropertyValues.of(route, arguments.values())
                .forEach(setting ->
                        properties.put(setting.property(), setting.option().masked(setting.text())));
        if (!properties.isEmpty()) {
            explanation.put("properties", properties);
        }
        String unavailable = CommandAvailability.isGuarded(route)
                ? lookups.call(route, arguments.values(), () -> invoker.whyUnavailable(route))
                : null;
        if (unavailable != null) {
            explanation.put("unavailable", unavailable);
        }
        String question = Confirmation.question(arguments, interpreter.program());
        if (question != null) {
            explanation.put("confirm", question);
        }
        return new Outcome.Exit(0, Json.write(explanation), invocation.err());
    }

    private static Map<String, @Nullable Object> describe(Value value) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("value", value.shown());
        facts.put("source", value.origin().name().toLowerCase(Locale.ROOT));
        Argument argument = value.argument();
        if (argument != null && value.origin() == Source.ENVIRONMENT) {
            facts.put("variable", argument.fallback().env());
        } else if (argument != null && value.origin() == Source.PROPERTY) {
            facts.put("property", argument.fallback().property());
        } else if (value.place() != null) {
            facts.put("place", value.place().position());
        }
        return facts;
    }
}
