package io.github.aphelper.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class DemoCommandsTest {
    @Autowired
    CliTester cli;

    @Test
    void printsTest() {
        assertThat(cli.run("hello", "world", "test")).isEqualTo(new CliTester.Result(0, "test\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "--foo1 --bar1 --bar2, --foo1 --bar1", "--foo2 --bar2, --foo2", "--foo3 --bar1, --foo3 --bar1 --bar2",
        "--foo4, --foo4 --bar2", "--foo5 --bar2, --foo5 --bar1", "--foo6 --bar1, --foo6 --bar1 --bar2"
    })
    void eachRuleHoldsOrFails(String good, String bad) {
        assertThat(cli.runLine("hello world test " + good).exitCode()).isZero();
        CliTester.Result refused = cli.runLine("hello world test " + bad);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("error: " + bad.substring(0, 6));
    }

    @Test
    void checksumsStandardInput() {
        assertThat(cli.withStdin("abc")
                        .withEnv("DEMO_ALGORITHM", "MD5")
                        .runLine("files checksum")
                        .out())
                .isEqualTo("900150983cd24fb0d6963f7d28e17f72  -\n");
    }

    @Test
    void goesOnAfterAMissingFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "abc");
        assertThat(cli.run("files", "sum", "-a", "SHA-1", "missing", file.toString()))
                .isEqualTo(new CliTester.Result(
                        1,
                        "a9993e364706816aba3e25717850c26c9cd0d89d  " + file + "\n",
                        "demo: missing: No such file or directory\n"));
    }

    @Test
    void listsTheLargestFiles(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("small.txt"), "1");
        Files.writeString(folder.resolve("huge.log"), "12345");
        Path big =
                Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("big.txt"), "123");
        assertThat(cli.run("files", "largest", "-n", "1", "-e", "txt", folder.toString())
                        .out())
                .isEqualTo("[{\"bytes\":3,\"path\":\"" + big + "\"}]\n");
        assertThat(cli.run("--aphelper-complete", "files", "largest", folder.toString(), "-e", "")
                        .out())
                .isEqualTo("log\t1 file\ntxt\t2 files\n");
    }

    @Test
    void theDefinitionHasNothingSuspect() {
        assertThat(cli.run("--aphelper-check").out()).endsWith("0 errors, 0 warnings\n");
    }

    @Test
    void tidiesOnlyOnceThatIsConfirmed(@TempDir Path folder) throws IOException {
        Path empty = Files.createFile(folder.resolve("empty"));
        Path full = Files.writeString(folder.resolve("full"), "x");
        assertThat(cli.withAnswers("n").run("files", "tidy", folder.toString()).exitCode())
                .isEqualTo(1);
        assertThat(cli.withAnswers("y").run("files", "tidy", folder.toString()).out())
                .isEqualTo("deleted " + empty + "\n");
        assertThat(folder.toFile().listFiles()).containsExactly(full.toFile());
    }
}
