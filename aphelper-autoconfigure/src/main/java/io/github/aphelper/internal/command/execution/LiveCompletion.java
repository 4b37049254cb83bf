package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Asks an argument's {@code complete} method for candidates, and gives it the values of the words before the cursor.
 * For {@code output_fields} it asks the type of the command's result.
 */
record LiveCompletion(LineInterpreter interpreter, Lookups lookups, ResultPrinter results, List<String> before)
        implements Completion.Live {
    /**
     * Returns the candidates with their descriptions. A method that fails offers none, since the user is in the middle
     * of typing.
     */
    @Override
    public Map<String, String> candidates(Argument argument, Route route, String prefix) {
        MethodName method = argument.completer();
        MethodInvoker invoker = lookups.invoker();
        if (method != null) {
            Map<String, Value> values = lookups.valuesOf(interpreter.program(), before);
            return requireNonNullElse(
                    lookups.quietly(
                            "The completer of " + argument.label(),
                            route,
                            values,
                            () -> invoker.complete(method, prefix)),
                    Map.of());
        }
        Map<String, String> fields = new LinkedHashMap<>();
        if (invoker.bindings().isBound(route.command())) {
            results.completeFields(invoker.bindings().of(route.command()).result(), prefix)
                    .forEach(word -> fields.put(word, ""));
        }
        return fields;
    }

    /** Answers {@code --aphelper-complete} with a line for each candidate, which has the description after a tab. */
    Outcome.Exit answer(String word) {
        return new Outcome.Exit(
                0,
                new Completion(interpreter.program(), before, word)
                        .words(this).stream()
                                .map(suggestion -> suggestion.word() + "\t" + suggestion.help() + "\n")
                                .collect(Collectors.joining()),
                "");
    }
}
