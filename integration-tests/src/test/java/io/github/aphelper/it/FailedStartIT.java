package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A start that cannot do what it was asked says why on standard error, and ends with 1. */
class FailedStartIT extends ApplicationTest {
    @BeforeEach
    void prepare() throws IOException {
        install("Ordinary");
        write("cli.yaml", "func: log");
        write("application.properties", "aphelper.definition=cli.yaml\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aphelper.definiton=cli.yaml | --aphelper-check             | has no definition;did you mean 'aphelper.definition'?
            x=1                         | --spring.x=1 --aphelper-docs | --aphelper-docs: error: this application has no definition
            aphelper.mode=service       | --aphelper-launcher          | has no definition
            aphelper.mode=none          | --aphelper-check             | aphelper.mode is none
            """)
    void aHiddenFlagNeverDoesNothing(String property, String line, String expected) throws IOException {
        write("application.properties", property);
        assertFails(bash("app " + line), expected.split(";"));
    }

    @Test
    void anUnknownPropertyDrawsAWarningOnEveryRun() {
        assertThat(bash("app --aphelper.ouput=json").err())
                .startsWith("aphelper.ouput: warning: there is no such property");
    }

    @Test
    void aConfigurationThatDoesNotLoadIsNamed() throws IOException {
        assertFails(bash("app --spring.config.location=nope.yml"), "nope.yml", "does not exist");
        write("application.yml", "a: 1\nb: [");
        assertFails(bash("app"), "application.yml", "line 2", "aphelper.stack-trace=true");
        assertThat(bash("app --aphelper.stack-trace=true").err()).contains("\tat org.springframework");
    }

    @Test
    void devtoolsDoNotTurnAFailureIntoASuccess() throws IOException {
        install("Ordinary", "devtools", "jdbc", "sql", "transaction", "persistence");
        write("classes/schema.sql", "select 1");
        assertFails(
                bash("app --spring.sql.init.mode=always --spring.datasource.url=jdbc:postgresql://127.0.0.1:"
                        + Server.freePort() + "/none"),
                "cli: error: cannot start",
                "refused");
        install("Ordinary", "devtools");
        write("cli.yaml", "func: missing");
        assertFails(bash("app --aphelper-check"), "missing");
    }

    private static void assertFails(Run run, String... texts) {
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).contains(texts).doesNotContain("\tat ");
    }
}
