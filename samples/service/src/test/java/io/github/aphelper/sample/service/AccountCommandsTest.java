package io.github.aphelper.sample.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ConfigurableApplicationContext;

@SpringBootTest(properties = {"spring.datasource.url=jdbc:h2:mem:test", "aphelper.beans=needed"})
class AccountCommandsTest {
    @Autowired
    CliTester cli;

    @Autowired
    Accounts accounts;

    @Test
    void theCommandsNeedNoSchedule(@Autowired ConfigurableApplicationContext context) {
        assertThat(cli.run("list").exitCode()).isZero();
        assertThat(context.getBeanFactory().getSingletonNames())
                .contains("accountCommands")
                .doesNotContain("census", "signups");
    }

    @BeforeEach
    void empty() {
        accounts.deleteAll();
    }

    @Test
    void theOperatorIsKnownWhileTheRowsAreRead() {
        assertThat(cli.runLine("enrol ada bob").exitCode()).isZero();
        assertThat(accounts.findAll())
                .hasSize(2)
                .extracting(Account::createdBy)
                .containsOnly(System.getProperty("user.name"));
    }

    @Test
    void aDryRunPrintsItsRowsAndRollsBack() {
        CliTester.Result result = cli.runLine("enrol ada bob --dry-run");
        assertThat(result.exitCode()).isZero();
        assertThat(result.out()).contains("ada", "bob");
        assertThat(cli.runLine("--dry-run add cy").out()).isEqualTo("added cy\n");
        assertThat(accounts.count()).isZero();
    }

    @Test
    void aFailedLoadAddsNobody() {
        assertThat(cli.withStdin("ada\nada\n").run("load").exitCode()).isEqualTo(2);
        assertThat(cli.run("list").out()).isEqualTo("[]\n");
    }
}
