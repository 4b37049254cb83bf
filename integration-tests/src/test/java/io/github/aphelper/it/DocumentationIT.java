package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.util.HtmlUtils;

/** Keeps the manual true. */
class DocumentationIT extends ProcessTest {
    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of("README.md", "CONTRIBUTING.md"),
                    docs.map(page -> "docs/" + page.getFileName())
                            .filter(name -> name.endsWith(".md"))
                            .sorted())
                    .toList()
                    .stream();
        }
    }

    /** Two pages run other programs than the demo, and have tests of their own. */
    static Stream<String> pagesWithTranscripts() throws IOException {
        List<String> names = new ArrayList<>();
        for (String name : pages().toList()) {
            if (!Page.read(name).exchanges().isEmpty()) {
                names.add(name);
            }
        }
        names.removeAll(List.of(GettingStartedIT.PAGE, ArgumentsPageIT.PAGE));
        return names.stream();
    }

    @ParameterizedTest
    @MethodSource("pagesWithTranscripts")
    void transcriptsReplay(String name) throws IOException {
        Page page = Page.read(name);
        Run.program(folder, "hello", "exec tool --aphelper.definition=cli.yaml \"$@\"");
        for (Map.Entry<String, String> file : page.definitions().entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        for (Page.Exchange exchange : page.exchanges()) {
            assertThat(bash("exec 2>&1; " + exchange.command()).out())
                    .as(exchange.command())
                    .isEqualTo(exchange.output());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToAFileAndAHeading(String name) throws IOException {
        Page page = Page.read(name);
        assertThat(page.text()).startsWith("# ");
        for (MatchResult link : page.find("]\\((?!https?:)([^)#]*)#?([^)]*)").toList()) {
            Path target = link.group(1).isEmpty() ? page.path() : page.path().resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Page.read(target.toString()).anchors())
                        .as("the headings of %s", target.getFileName())
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmesClassIsTheOneThatItsTranscriptRuns() throws IOException {
        String source = Files.readString(
                Run.ROOT.resolve("integration-tests/src/it/consumer/src/main/java/com/example/consumer/Greeter.java"));
        assertThat(Files.readString(Run.ROOT.resolve("README.md")))
                .contains(source.substring(source.indexOf("@Component")));
    }

    @Test
    void theIndexLinksToEveryPage() throws IOException {
        List<String> linked = Page.read("docs/README.md")
                .find("]\\(([\\w-]+\\.md)")
                .map(link -> "docs/" + link.group(1))
                .toList();
        assertThat(pages().filter(name -> name.startsWith("docs/") && !name.equals("docs/README.md")))
                .isNotEmpty()
                .isSubsetOf(linked);
    }

    /** The picture has a text element for each line of the screen that is not blank. */
    @Test
    void thePictureOfTheShellShowsWhatItPrints() throws IOException {
        List<String> pictured = Page.read("docs/shell.svg")
                .find("<text .*")
                .map(line -> HtmlUtils.htmlUnescape(line.group().replaceAll("<.*?>", "")))
                .toList();
        try (Tmux terminal = new Tmux(folder, "demo").waitForLast("demo>")) {
            terminal.enter("hello world test").waitForLast("test\ndemo>");
            terminal.enter("help files checksum").waitFor("options:").waitForLast("demo>");
            terminal.type("files checksum -").press("Tab");
            Tmux.eventually(() -> assertThat(terminal.screen()
                            .lines()
                            .filter(line -> !line.isBlank())
                            .map(line -> line.strip().replaceAll(" +", " ")))
                    .containsExactlyElementsOf(pictured));
        }
    }

    @Test
    void thePictureOfHelpIsCurrent() {
        assertThat(Run.ROOT.resolve("docs/help.svg"))
                .as("write it anew with: demo --aphelper-docs svg files checksum > docs/help.svg")
                .hasContent(bash("demo --aphelper-docs svg files checksum").out());
    }

    @Test
    void aManPageFitsEightyColumnsAndOneRawLineIsAParagraph() throws IOException {
        Run.needs("mandoc");
        Files.writeString(folder.resolve("wide.yaml"), """
        func: test
        formatter_class: RawDescriptionHelpFormatter
        description: One line.
        arguments: [{name: --first-of-several-long-options}, {name: --second-of-them}, {name: --third, choices: [%s]}]
        """.formatted("choice, ".repeat(20)));
        String docs = "COLUMNS=200 demo --aphelper.definition=wide.yaml --aphelper-docs ";
        assertThat(bash(docs + "man | mandoc -T ascii | sed 's/.\\x08//g; /^OPTIONS/q'")
                        .out()
                        .lines())
                .anyMatch(line -> line.contains("choice}]"))
                .allMatch(line -> line.length() <= 80);
        assertThat(bash(docs + "markdown").out()).contains("```\n\nOne line.\n\n**");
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
