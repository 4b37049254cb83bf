package io.github.aphelper.internal.tools;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.completion.CompletionScript;
import io.github.aphelper.internal.completion.Dialect;
import io.github.aphelper.internal.docs.DocFormat;
import io.github.aphelper.internal.help.Layout;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.settings.HelpSettings;
import io.github.aphelper.internal.text.Measure;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tools that write something from the definition alone. */
public final class Generators {
    private Generators() {}

    public static Outcome.Exit answer(
            Tool tool, List<String> words, Interpreter interpreter, AphelperSettings settings) {
        return tool == Tool.DOCS ? document(words, interpreter, settings.help()) : script(words, interpreter);
    }

    private static Outcome.Exit document(List<String> words, Interpreter interpreter, HelpSettings help) {
        DocFormat format = words.isEmpty() ? null : named(words.get(0), DocFormat.values());
        if (format == null) {
            return Tool.DOCS.misused(interpreter, "expected one of " + names(DocFormat.values()));
        }
        Program program = interpreter.program();
        List<String> names = words.subList(1, words.size());
        Route route = program.route().follow(names);
        if (route == null && names.equals(List.of(program.name()))) {
            route = program.route();
        } else if (route == null) {
            return Tool.DOCS.misused(interpreter, "there is no command " + PyText.repr(String.join(" ", names)));
        }
        Measure measure = format == DocFormat.TEXT ? Measure.CODE_POINTS : Measure.CELLS;
        UnaryOperator<String> headingCase = format == DocFormat.SVG ? help.headingCase() : UnaryOperator.identity();
        Layout layout =
                new Layout(interpreter.out().get().layout().columns(), measure, headingCase, help.allHighlights());
        return new Outcome.Exit(
                0,
                format.write(program, route, names.isEmpty(), layout, help.theme(), today(interpreter.surroundings())),
                "");
    }

    /** A reproducible build names the date in SOURCE_DATE_EPOCH. */
    private static LocalDate today(Surroundings surroundings) {
        String epoch = surroundings.environmentVariable("SOURCE_DATE_EPOCH");
        Instant now = epoch != null && epoch.matches("\\d{1,11}")
                ? Instant.ofEpochSecond(Long.parseLong(epoch))
                : Instant.now();
        return LocalDate.ofInstant(now, ZoneOffset.UTC);
    }

    private static Outcome.Exit script(List<String> words, Interpreter interpreter) {
        Dialect dialect = words.size() == 1 ? named(words.get(0), Dialect.values()) : null;
        return dialect == null
                ? Tool.COMPLETION.misused(interpreter, "expected one of " + names(Dialect.values()))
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
