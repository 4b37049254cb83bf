package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the tutorial to the project that the build compiles and tests from the same files. */
class GettingStartedIT extends ProcessTest {
    static final String PAGE = "docs/getting-started.md";

    private static final Path SOURCES = Run.ROOT.resolve("integration-tests/src/it/getting-started");
    private static final Path BUILT = Run.ROOT.resolve("integration-tests/target/it/getting-started/target");

    @Test
    void theCodeBlocksAreTheProjectsFiles() throws IOException {
        Page page = Page.read(PAGE);
        List<MatchResult> blocks =
                page.find("(?ms)`([\\w./]+)`:\n\n```\\w+\n(.*?)^```").toList();
        assertThat(page.find("(?m)^```(?!console)\\w+"))
                .as("each block follows the name of its file")
                .hasSameSizeAs(blocks);
        for (MatchResult block : blocks) {
            assertThat(SOURCES.resolve(block.group(1))).hasContent(block.group(2));
        }
        try (Stream<Path> files = Files.walk(SOURCES)) {
            assertThat(blocks.stream().map(block -> SOURCES.resolve(block.group(1))))
                    .containsExactlyInAnyOrderElementsOf(
                            files.filter(Files::isRegularFile).toList());
        }
    }

    @Test
    void theProjectsOwnTestsRan() {
        assertThat(BUILT.resolve("surefire-reports/com.example.bill.BillTest.txt"))
                .content()
                .contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
    }

    @Test
    void theTranscriptsReplay() throws IOException {
        String java = "'" + Run.JAVA + "' -XX:TieredStopAtLevel=1";
        Run.program(folder, "bill", "exec " + java + " -jar '" + BUILT.resolve("bill.jar") + "' \"$@\"");
        assertThat(Page.read(PAGE).exchanges()).isNotEmpty().allSatisfy(exchange -> {
            assertThat(bash("exec 2>&1; " + exchange.command()).out()).isEqualTo(exchange.output());
        });
    }
}
