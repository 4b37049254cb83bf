package io.github.aphelper.internal.entry.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.core.model.Diagnostic;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class UnknownPropertiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "aphelper.definition",
                "aphelper.stackTrace",
                "aphelper.stack_trace",
                "aphelper.boot-arguments[0]",
                "aphelper.help",
                "aphelper.help.styles.flag",
                "aphelper.help.highlights[0].pattern",
                "aphelper.service.command-properties.spring.flyway.enabled",
                "aphelperx.own",
                "APHELPER_STACKTRACE",
                "APHELPER_STACK_TRACE",
                "APHELPER_BOOTARGUMENTS_0_",
                "APHELPER_SERVICE_HOLDBACK",
                "APHELPER_DEMO_TOKEN"
            })
    void whatBootBindsDrawsNoWarning(String key) {
        assertThat(warnings(key)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aphelper.definiton          | did you mean 'aphelper.definition'?
            aphelper.stack.trace        | did you mean 'aphelper.stack-trace'?
            aphelper.help.styles.flags  | did you mean 'aphelper.help.styles.flag'?
            aphelper.service.hold       | did you mean 'aphelper.service.hold-back'?
            aphelper.mode.x             | did you mean 'aphelper.mode'?
            aphelper.zzz                | remove it
            APHELPER_DEFINITON          | did you mean 'aphelper.definition'?
            """)
    void anyOtherKeyDoes(String key, String fix) {
        assertThat(warnings(key))
                .isEqualTo(key + ": warning: there is no such property, so it has no effect\n  fix: " + fix);
    }

    @Test
    void theCheckCountsThemAndStrictFails() {
        App.test(App.of("func: run", Commands.class).withPropertyValues("aphelper.ouput=json"), tester -> {
            CliTester.Result result = tester.run("--aphelper-check", "--strict");
            assertThat(result.out()).contains("1 warning");
            assertThat(result.err()).contains("aphelper.ouput: warning");
            assertThat(result.exitCode()).isOne();
        });
    }

    public static class Commands {
        public void run() {}
    }

    private static String warnings(String key) {
        MockEnvironment environment = new MockEnvironment();
        environment
                .getPropertySources()
                .addLast(
                        key.startsWith("A")
                                ? new SystemEnvironmentPropertySource("variables", Map.of(key, "x"))
                                : new MapPropertySource("file", Map.of(key, "x")));
        return Diagnostic.report(new UnknownProperties(environment).warnings(), "warning");
    }
}
