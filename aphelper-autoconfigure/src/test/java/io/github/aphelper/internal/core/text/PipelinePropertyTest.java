package io.github.aphelper.internal.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded lines are split by sh and by the starter. The generator leaves out the documented differences: expansions, an operator that
 * touches a word, and a backslash before an ordinary character.
 */
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class PipelinePropertyTest {
    private static final int LINES = 400;
    private static final List<String> STARTS =
            List.of("a", "b7", "\\#", "\\>", "\\<", "\\|", "'>'", "\"|\"", "'#'", "''", "\\ ", "\\\\");
    private static final List<String> PARTS = List.of(
            "x",
            "#",
            "' > '",
            "\" # \"",
            "'\"'",
            "\"'\"",
            "\"\\\"\"",
            "\"\\\\\"",
            "'\\'",
            "\\'",
            "\\ ",
            "\\\n",
            "'\n# |'",
            "\"a\\\nb\"");
    private static final List<String> GAPS = List.of(" ", " ", "  ", "\t", " \\\n", " \\\n ");
    private static final List<String> COMMENTS = List.of("", "", " # don't", " #\"", " # > f | g \\", " \\\n# it's");

    @TempDir
    Path folder;

    @Test
    void wordsFilesPipesAndCommentsAreThoseOfSh() throws Exception {
        Random random = new Random(35);
        String script = IntStream.range(0, LINES).mapToObj(i -> line(random, i)).collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("in"), "input");
        // The function shows its words and its input. A file or the program "mark" shows where its output went.
        Files.writeString(
                folder.resolve("script"),
                "say() { printf '[%s]' \"$@\"; cat; echo .; }; mark() { printf \"piped $1 \"; cat; }\n" + script);
        Process sh = new ProcessBuilder("sh", "script")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        sh.getOutputStream().close();
        String printed = new String(sh.getInputStream().readAllBytes(), UTF_8);

        StringBuilder expected = new StringBuilder();
        List<String> lines = ShellLine.logicalLines(script, true);
        assertThat(lines).hasSize(LINES);
        for (String text : lines) {
            Pipeline line = Pipeline.parse(text, true);
            assertThat(line.fault()).isNull();
            assertThat(line.warning()).isNull();
            String shown =
                    line.words().stream().skip(1).map(word -> "[" + word + "]").collect(Collectors.joining())
                            + (line.input() == null ? "" : Files.readString(folder.resolve(line.input()))) + ".\n";
            if (line.output() != null) {
                assertThat(Files.readString(folder.resolve(line.output())))
                        .as(text)
                        .isEqualTo(shown);
            } else {
                expected.append(
                                line.program() == null
                                        ? ""
                                        : "piped "
                                                + ShellLine.split(line.program())
                                                        .texts()
                                                        .get(1) + " ")
                        .append(shown);
            }
        }
        assertThat(printed).isEqualTo(expected.toString());
    }

    private static String line(Random random, int number) {
        List<String> pieces = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            pieces.add(pick(random, STARTS)
                    + Stream.generate(() -> pick(random, PARTS))
                            .limit(random.nextInt(4))
                            .collect(Collectors.joining()));
        }
        if (random.nextInt(4) == 0) {
            pieces.add(random.nextInt(pieces.size() + 1), "<" + pick(random, GAPS) + "'i'n");
        }
        switch (random.nextInt(4)) {
            case 0 ->
                pieces.add(
                        random.nextInt(pieces.size() + 1),
                        pick(random, List.of(">", ">>")) + pick(random, GAPS) + "\"f #" + number + "\"");
            case 1 -> pieces.add("|" + pick(random, List.of(" ", "\t")) + "mark '# " + number + " |'");
            default -> pieces.add("end");
        }
        return "say" + pieces.stream().map(piece -> pick(random, GAPS) + piece).collect(Collectors.joining())
                + pick(random, COMMENTS);
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
