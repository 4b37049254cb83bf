package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.run.RunHost;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Asks an argument's {@code complete} method for candidates, and gives it the values of the words before the cursor.
 * For {@code output_fields} it asks the type of the command's result.
 */
record LiveCompletion(
        LineInterpreter interpreter, MethodInvoker invoker, ResultPrinter results, RunHost host, List<String> before)
        implements Completion.Live {
    /** A method that fails offers nothing, since the user is in the midst of typing. */
    @Override
    public Map<String, String> candidates(Argument argument, Route route, String prefix) {
        return requireNonNullElse(
                SilentCall.of("The completer of " + argument.label(), host, () -> ask(argument, route, prefix)),
                Map.of());
    }

    private Map<String, String> ask(Argument argument, Route route, String prefix) throws Exception {
        MethodName method = argument.completer();
        if (method == null) {
            Map<String, String> fields = new LinkedHashMap<>();
            if (route.command().function() != null) {
                results.completeFields(invoker.bindings().of(route.command()).result(), prefix)
                        .forEach(word -> fields.put(word, ""));
            }
            return fields;
        }
        Map<String, Value> values =
                new LineParser(interpreter.program(), new ReadOnlyContext(interpreter.context())).valuesSoFar(before);
        return invoker.complete(
                method, route, values, prefix, interpreter.context().directory());
    }

    /** {@code --aphelper-complete}: a line for each candidate, with its description after a tab. */
    Outcome.Exit answer(String word) {
        return new Outcome.Exit(
                0,
                new Completion(interpreter.program(), before, word)
                        .words(this).stream()
                                .map(suggestion -> suggestion.word() + "\t" + suggestion.help() + "\n")
                                .collect(Collectors.joining()),
                "");
    }

    /** Reads the environment and the properties, but asks nobody and calls no bean. */
    private record ReadOnlyContext(ParseContext real) implements ParseContext {
        @Override
        public @Nullable String environmentVariable(String name) {
            return real.environmentVariable(name);
        }

        @Override
        public @Nullable String property(String key) {
            return real.property(key);
        }

        @Override
        public List<String> propertyList(String key) {
            return real.propertyList(key);
        }

        @Override
        public ConfigValue.@Nullable Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
                throws ConfigValue.Unreadable {
            return real.readConfig(file, checkHead);
        }

        @Override
        public Path directory() {
            return real.directory();
        }
    }
}
