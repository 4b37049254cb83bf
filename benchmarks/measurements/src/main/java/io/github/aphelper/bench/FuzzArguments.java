package io.github.aphelper.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.Cli;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.SpringTypeConverter;
import io.github.aphelper.internal.core.completion.PartialLine;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.LineSecrets;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.text.TextWidth;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Jazzer's target for the parser. The first line of the input picks a definition, and each further line is a word. */
public final class FuzzArguments {
    private static final List<Cli> DEFINITIONS = new ArrayList<>();

    private FuzzArguments() {}

    /**
     * Takes the folder of definitions. Those with {@code @files} are left out, as words must not name the machine's
     * files.
     */
    public static void fuzzerInitialize(String[] args) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(args[0]))) {
            files.sorted()
                    .map(Cli::load)
                    .filter(cli -> CliAccess.program(cli).route().tree().stream()
                            .allMatch(route ->
                                    route.command().syntax().filePrefixChars().isEmpty()))
                    .forEach(DEFINITIONS::add);
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        List<String> lines = List.of(new String(bytes, UTF_8).split("\n", -1));
        Cli cli = DEFINITIONS.get(Math.floorMod(lines.get(0).hashCode(), DEFINITIONS.size()));
        List<String> words = lines.subList(1, lines.size());
        Display terminal = new Display(
                new Layout(
                        1 + bytes.length % 100, TextWidth.CELLS, UnaryOperator.identity(), Layout.Highlight.standard()),
                true,
                null);
        Outcome outcome = new LineInterpreter(
                        CliAccess.program(cli),
                        () -> terminal,
                        () -> terminal,
                        new ParseContext() {},
                        SpringTypeConverter::standard,
                        false)
                .interpret(words);
        if (outcome.err().indexOf('\033') >= 0) {
            throw new IllegalStateException("an escape character reaches the terminal");
        }
        new LineSecrets(CliAccess.program(cli), words).masked();
        PartialLine walk = new PartialLine(CliAccess.program(cli));
        for (String word : words) {
            walk.nextWord(word);
            walk.take(word);
        }
    }
}
