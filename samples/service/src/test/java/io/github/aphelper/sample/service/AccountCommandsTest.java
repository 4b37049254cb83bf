package io.github.aphelper.sample.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(properties = "spring.datasource.url=jdbc:h2:mem:test")
class AccountCommandsTest {
    @Autowired
    CliTester cli;

    @Test
    void aFailedLoadAddsNobody() {
        assertThat(cli.withStdin("ada\nada\n").run("load").exitCode()).isEqualTo(2);
        assertThat(cli.run("list").out()).isEqualTo("[]\n");
    }
}
