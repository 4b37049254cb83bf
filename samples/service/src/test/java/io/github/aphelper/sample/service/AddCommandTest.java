package io.github.aphelper.sample.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import io.github.aphelper.CliTester;
import io.github.aphelper.CommandTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@CommandTest(AccountCommands.class)
class AddCommandTest {
    @MockitoBean
    Accounts accounts;

    @Autowired
    CliTester cli;

    @Test
    void refusesALoginThatIsTaken() {
        when(accounts.existsById("ada")).thenReturn(true);
        assertThat(cli.run("add", "ada").err()).contains("the account ada exists already");
    }
}
