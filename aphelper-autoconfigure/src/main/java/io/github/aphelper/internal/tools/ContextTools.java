package io.github.aphelper.internal.tools;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.completion.Completion;
import io.github.aphelper.internal.invoke.Invoker;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.parse.Parse;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.parse.Value;
import io.github.aphelper.internal.settings.AphelperSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The tools, once the application is running. None of them runs a command. */
public record ContextTools(Interpreter interpreter, AphelperSettings settings, Invoker invoker) {
    public Outcome.Exit answer(Tool tool, List<String> words) {
        return switch (tool) {
            case CHECK ->
                words.isEmpty()
                        ? Check.run(interpreter.program(), invoker.bindings())
                        : tool.misused(interpreter, "expected no further arguments");
            case EXPLAIN -> Explanation.of(interpreter, invoker.bindings(), words);
            case COMPLETE ->
                words.isEmpty() ? tool.misused(interpreter, "expected the words of a line") : complete(words);
            case COMPLETION, DOCS -> Generators.answer(tool, words, interpreter, settings);
        };
    }

    /** The live candidates for a line. A completer that fails offers nothing, since the user is in the midst of typing. */
    public Completion.Live live(List<String> before) {
        return (method, route, prefix) -> {
            try {
                Map<String, Value> values =
                        new Parse(interpreter.program(), new Trial(interpreter.surroundings())).valuesSoFar(before);
                return invoker.complete(method, route, values, prefix);
            } catch (Exception failure) {
                LogFactory.getLog(ContextTools.class).debug("The completer " + method + " failed", failure);
                return Map.of();
            }
        };
    }

    private Outcome.Exit complete(List<String> words) {
        List<String> before = words.subList(0, words.size() - 1);
        String lines = new Completion(interpreter.program(), before, words.get(before.size()))
                .live(live(before)).stream()
                        .map(suggestion -> suggestion.word() + "\t" + suggestion.help() + "\n")
                        .collect(Collectors.joining());
        return new Outcome.Exit(0, lines, "");
    }

    /** Reads the environment and the properties, but asks nobody and calls no bean. */
    private record Trial(Surroundings real) implements Surroundings {
        @Override
        public @Nullable String environmentVariable(String name) {
            return real.environmentVariable(name);
        }

        @Override
        public @Nullable String property(String key) {
            return real.property(key);
        }
    }
}
