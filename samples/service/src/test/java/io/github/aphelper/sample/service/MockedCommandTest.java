package io.github.aphelper.sample.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import io.github.aphelper.CliTester;
import io.github.aphelper.CommandTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

/** The mock stands for the bean that the definition names. */
@CommandTest(AccountCommands.class)
class MockedCommandTest {
    @MockitoBean
    Accounts accounts;

    @MockitoBean
    TeamCommands team;

    @Autowired
    CliTester cli;

    @Test
    void aCommandCallsTheMockOfItsBean() {
        when(team.enrol(List.of("ada"))).thenReturn(Stream.of(new Registrar.Opened("ada", "a mock")));
        assertThat(cli.run("enrol", "ada").out()).contains("a mock");
    }
}
