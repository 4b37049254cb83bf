package io.github.aphelper.internal.tools;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.completion.CompletionScript;
import io.github.aphelper.internal.completion.Dialect;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.settings.AphelperSettings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tools that write something from the definition alone. */
public final class Generators {
    private Generators() {}

    public static Outcome.Exit answer(
            Tool tool, List<String> words, Interpreter interpreter, AphelperSettings settings) {
        Dialect dialect = words.size() == 1 ? named(words.get(0), Dialect.values()) : null;
        return dialect == null
                ? tool.misused(interpreter, "expected one of " + names(Dialect.values()))
                : new Outcome.Exit(0, CompletionScript.write(interpreter.program(), dialect), "");
    }

    private static <E extends Enum<E>> @Nullable E named(String word, E[] constants) {
        return Stream.of(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(word))
                .findFirst()
                .orElse(null);
    }

    private static String names(Enum<?>[] constants) {
        return Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }
}
