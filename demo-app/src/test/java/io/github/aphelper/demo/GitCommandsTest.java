package io.github.aphelper.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(properties = "aphelper.definition=classpath:git.json")
class GitCommandsTest {
    @Autowired
    CliTester cli;

    @Test
    void runsEachCommand() {
        assertThat(cli.runLine("add --update a").out()).isEqualTo("would stage a, tracked files only\n");
        assertThat(cli.runLine("ci --amend -m 'a b'").out()).isEqualTo("would amend the last commit: a b\n");
        assertThat(cli.runLine("--debug push --tags"))
                .isEqualTo(new CliTester.Result(
                        0,
                        "would push commits and tags to origin\n",
                        "debug: push {debug=true, tags=true, remote=origin}\n"));
    }
}
