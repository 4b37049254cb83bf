package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.completion.CompletionScript;
import io.github.aphelper.internal.core.completion.ShellDialect;
import io.github.aphelper.internal.core.docs.DocFormat;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.TextWidth;
import io.github.aphelper.internal.terminal.DisplaySettings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers {@code --aphelper-docs} and {@code --aphelper-completion}, which need only the definition. */
public final class DocumentTools {
    private DocumentTools() {}

    public static Outcome.Exit answer(
            HiddenFlag flag, List<String> words, LineInterpreter interpreter, Settings settings) {
        return flag == HiddenFlag.DOCS ? document(words, interpreter, settings.display()) : script(words, interpreter);
    }

    private static Outcome.Exit document(List<String> words, LineInterpreter interpreter, DisplaySettings display) {
        DocFormat format = words.isEmpty() ? null : named(words.get(0), DocFormat.values());
        if (format == null) {
            return HiddenFlag.DOCS.usageError(interpreter, "expected one of " + names(DocFormat.values()));
        }
        Program program = interpreter.program();
        List<String> names = words.subList(1, words.size());
        Route route = program.route().follow(names);
        if (route == null && names.equals(List.of(program.name()))) {
            route = program.route();
        } else if (route == null) {
            return HiddenFlag.DOCS.usageError(
                    interpreter, "there is no command " + PyText.repr(String.join(" ", names)));
        }
        TextWidth measure = format == DocFormat.TEXT ? TextWidth.CODE_POINTS : TextWidth.CELLS;
        UnaryOperator<String> headingCase = format == DocFormat.SVG ? display::heading : UnaryOperator.identity();
        Layout layout =
                new Layout(interpreter.out().get().layout().columns(), measure, headingCase, display.highlights());
        return new Outcome.Exit(
                0,
                format.write(
                        program,
                        route,
                        names.isEmpty(),
                        layout,
                        new Theme(display.styles()),
                        today(interpreter.context())),
                "");
    }

    /** Returns today's date in UTC, or the date in SOURCE_DATE_EPOCH, which a reproducible build sets. */
    private static LocalDate today(ParseContext context) {
        String epoch = context.environmentVariable("SOURCE_DATE_EPOCH");
        Instant now = epoch != null && epoch.matches("\\d{1,11}")
                ? Instant.ofEpochSecond(Long.parseLong(epoch))
                : Instant.now();
        return LocalDate.ofInstant(now, ZoneOffset.UTC);
    }

    private static Outcome.Exit script(List<String> words, LineInterpreter interpreter) {
        ShellDialect dialect = words.size() == 1 ? named(words.get(0), ShellDialect.values()) : null;
        return dialect == null
                ? HiddenFlag.COMPLETION.usageError(interpreter, "expected one of " + names(ShellDialect.values()))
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
