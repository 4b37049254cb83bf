package io.github.aphelper.internal.command.execution;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.diff.DefinitionDiff;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.Json;
import io.github.aphelper.internal.core.text.ShellLine;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers {@code --aphelper-diff OLD [text|json]}, which compares the definition with an earlier one. */
public final class DiffTool {
    private DiffTool() {}

    /** Compares the definitions. The exit code is 1 if a change is breaking, and 2 if nothing could be compared. */
    public static Outcome.Exit answer(List<String> words, LineInterpreter interpreter) {
        String format = words.size() == 2 ? words.get(1) : "text";
        if (words.isEmpty() || words.size() > 2 || !List.of("text", "json").contains(format)) {
            return HiddenFlag.DIFF.usageError(
                    interpreter, "expected the earlier definition's file, and then text or json");
        }
        try {
            Path file = interpreter.context().directory().resolve(words.get(0));
            Path existing = Files.isRegularFile(file) ? file : DefinitionDiff.emptyFile();
            List<DefinitionDiff.Finding> findings =
                    DefinitionDiff.between(DefinitionLoader.load(Location.of(file)), interpreter.program(), existing);
            int code = count(findings, DefinitionDiff.Severity.BREAKING) > 0 ? 1 : 0;
            return new Outcome.Exit(
                    code,
                    format.equals("json")
                            ? json(findings)
                            : text(findings, interpreter.program().name()),
                    "");
        } catch (DefinitionException | InvalidPathException unreadable) {
            return new Outcome.Exit(LineInterpreter.USAGE_ERROR, "", unreadable.getMessage() + "\n");
        }
    }

    private static String text(List<DefinitionDiff.Finding> findings, String prog) {
        List<String> lines = new ArrayList<>();
        for (DefinitionDiff.Finding finding : findings) {
            lines.add(name(finding.severity()) + ": " + (prog + " " + String.join(" ", finding.command())).strip()
                    + ": " + finding.change());
            if (finding.line() != null) {
                Stream<String> outside = finding.outside().entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + ShellLine.forPosixShell(entry.getValue()));
                lines.add(Stream.concat(
                                outside,
                                Stream.concat(
                                        Stream.of(prog), finding.line().stream().map(ShellLine::forPosixShell)))
                        .collect(Collectors.joining(" ", "  $ ", "")));
                lines.add("  " + finding.effect());
            }
        }
        lines.add(Stream.of(DefinitionDiff.Severity.values())
                .map(severity -> count(findings, severity) + " " + name(severity))
                .collect(Collectors.joining(", ")));
        return lines.stream()
                .map(line -> ControlCharacters.escapeLine(line) + "\n")
                .collect(Collectors.joining());
    }

    private static String json(List<DefinitionDiff.Finding> findings) {
        List<Object> changes = new ArrayList<>();
        for (DefinitionDiff.Finding finding : findings) {
            Map<String, @Nullable Object> change = new LinkedHashMap<>();
            change.put("severity", name(finding.severity()));
            change.put("command", finding.command());
            change.put("change", finding.change());
            change.put("line", finding.line());
            change.put("environment", finding.outside());
            change.put("effect", finding.effect());
            changes.add(change);
        }
        return Json.write(Map.of("changes", changes));
    }

    private static long count(List<DefinitionDiff.Finding> findings, DefinitionDiff.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    private static String name(DefinitionDiff.Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }
}
