package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true. */
class DocumentationIT extends ProcessTest {
    private static final Pattern TRANSCRIPT = Pattern.compile("(?ms)^```console\n(.*?)^```");

    /** A fenced block whose first line is a comment with a file's name, which the page's transcripts can use. */
    private static final Pattern FILE =
            Pattern.compile("(?ms)^```\\w+\n((?://|#) ([\\w.]+\\.(?:jsonc|yaml))\n.*?)^```");

    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of("README.md"),
                    docs.map(page -> "docs/" + page.getFileName())
                            .filter(name -> name.endsWith(".md"))
                            .sorted())
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void transcriptsReplayAndLinksLeadSomewhere(String name) throws IOException {
        Path page = Run.ROOT.resolve(name);
        String text = Files.readString(page);
        Run.program(folder, "hello", "exec tool --aphelper.definition=cli.yaml \"$@\"");
        for (MatchResult file : FILE.matcher(text).results().toList()) {
            Files.writeString(folder.resolve(file.group(2)), file.group(1));
        }
        TRANSCRIPT
                .matcher(text)
                .results()
                .flatMap(block -> Stream.of(block.group(1).split("(?m)^\\$ ")).skip(1))
                .forEach(exchange -> {
                    String[] parts = exchange.split("\n", 2);
                    assertThat(bash("exec 2>&1; " + parts[0]).out())
                            .as(parts[0])
                            .isEqualTo(parts[1]);
                });
        assertThat(text).startsWith("# ");
        Pattern.compile("]\\((?!https?:|#)([^)#]+)")
                .matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @Test
    void theReadmesClassIsTheOneThatItsTranscriptRuns() throws IOException {
        String source = Files.readString(
                Run.ROOT.resolve("integration-tests/src/it/consumer/src/main/java/com/example/consumer/Greeter.java"));
        assertThat(Files.readString(Run.ROOT.resolve("README.md")))
                .contains(source.substring(source.indexOf("@Component")));
    }

    @Test
    void thePictureInTheReadmeIsCurrent() {
        assertThat(Run.ROOT.resolve("docs/help.svg"))
                .as("write it anew with: demo --aphelper-docs svg files checksum > docs/help.svg")
                .hasContent(bash("demo --aphelper-docs svg files checksum").out());
    }

    @Test
    void manPagesPassLint() {
        Run.needs("mandoc");
        for (String command : List.of(
                "demo --aphelper-docs man",
                "demo --aphelper-docs man files sum",
                "tool --aphelper-docs man",
                "tool --aphelper.definition='" + Run.AWKWARD + "' --aphelper-docs man")) {
            assertThat(bash(command + " >page.1 && grep -q SYNOPSIS page.1 && mandoc -T lint page.1"))
                    .as(command)
                    .isEqualTo(new Run(0, "", ""));
        }
        assertThat(bash("mandoc -T utf8 page.1").out()).contains(".so /etc/passwd 'quoted' \\fB back\\slash é");
    }
}
