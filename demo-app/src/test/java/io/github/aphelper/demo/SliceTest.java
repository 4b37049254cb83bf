package io.github.aphelper.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import io.github.aphelper.CommandTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

@CommandTest(FileCommands.class)
class SliceTest {
    @Autowired
    CliTester cli;

    @Test
    void runsACommandWithoutTheOtherCommandsBeans(ApplicationContext context) {
        assertThat(context.getBeanNamesForType(HelloCommands.class)).isEmpty();
        assertThat(cli.withStdin("abc").runLine("files checksum -a MD5").out()).startsWith("90015098");
    }

    @Test
    void aCommandOutsideTheSliceSaysWhatItLacks() {
        CliTester.Result result = cli.runLine("hello world test");
        assertThat(result.exitCode()).isOne();
        assertThat(result.err()).contains("cli.jsonc:", "no bean");
    }
}
