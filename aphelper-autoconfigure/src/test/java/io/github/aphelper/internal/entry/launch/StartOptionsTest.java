package io.github.aphelper.internal.entry.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import io.github.aphelper.Lines;
import io.github.aphelper.internal.entry.mcp.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;

/** Options that configure the application, in real SpringApplications. */
@ExtendWith(OutputCaptureExtension.class)
class StartOptionsTest {
    @TempDir
    Path folder;

    private final Map<String, Object> configured =
            new HashMap<>(Map.of("aphelper.definition", "classpath:apps/sets.yaml"));

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        private static final Log LOG = LogFactory.getLog(Application.class);

        @Value("${app.url}")
        String url;

        public String show(Arguments arguments) {
            return "bean " + url + ", option " + arguments.getString("url") + " from " + arguments.source("url");
        }

        public String log() {
            return LOG.isTraceEnabled()
                    ? "trace"
                    : LOG.isDebugEnabled() ? "debug" : LOG.isInfoEnabled() ? "info" : "warn";
        }
    }

    private void start(Consumer<ConfigurableApplicationContext> test, String... words) {
        SpringApplication application = new SpringApplication(Application.class);
        application.setDefaultProperties(configured);
        try (ConfigurableApplicationContext context = application.run(words)) {
            test.accept(context);
        }
    }

    private void start(String... words) {
        start(context -> {}, words);
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void theOptionAndItsPropertyAgree(CapturedOutput output) throws IOException {
        start("show");
        start("show", "--url", "typed", "--spring.application.json={\"app.url\":\"json\"}");
        start("show", "--spring.application.json={\"app.url\":\"json\"}");
        start("--config", file("c.yaml", "url: filed"), "show");
        assertThat(output.getOut().lines())
                .containsExactly(
                        "bean nowhere, option nowhere from DEFAULT",
                        "bean typed, option typed from COMMAND_LINE",
                        "bean json, option json from PROPERTY",
                        "bean filed, option filed from CONFIG_FILE");
    }

    @Test
    void anOptionChoosesProfilesImportsAndLogLevels(CapturedOutput output) throws IOException {
        String more = file(
                "more.properties",
                "app.url=imported\n#---\nspring.config.activate.on-profile=prod\napp.url=production");
        start("--more", more, "show");
        start(
                context -> {
                    assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("prod");
                    assertThat(LogFactory.getLog("app.level").isTraceEnabled()).isTrue();
                },
                "--more",
                more,
                "--level",
                "trace",
                "show",
                "--profile",
                "prod");
        assertThat(output.getOut().lines())
                .containsExactly(
                        "bean imported, option imported from PROPERTY",
                        "bean production, option production from PROPERTY");
    }

    @Test
    void typedValuesBindAsBootReadsThem() {
        start(
                context -> {
                    Binder binder = Binder.get(context.getEnvironment());
                    assertThat(binder.bind("app.wait", Duration.class).get()).hasMinutes(90);
                    assertThat(binder.bind("app.hosts", String[].class).get()).containsExactly("a", "b");
                    assertThat(binder.bind("app.fast", Boolean.class).get()).isTrue();
                    assertThat(context.getEnvironment().containsProperty("wait"))
                            .isFalse();
                },
                "--wait",
                "1h30m",
                "--host",
                "a",
                "--host",
                "b",
                "--fast",
                "show");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${user.home}",
                "a${b:c}d",
                "${",
                "}${x",
                "$",
                "a\\b",
                "\\${user.home}",
                "${a}${b}",
                "{x}",
                "a,b",
                " a "
            })
    void aValueStaysText(String text, CapturedOutput output) {
        start(
                context -> assertThat(Binder.get(context.getEnvironment())
                                .bind("app.url", String.class)
                                .get())
                        .isEqualTo(text),
                "show",
                "--url",
                text);
        assertThat(output.getOut()).startsWith("bean " + text + ", option " + text + " from");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"--url|#{1+1}|#{", "--url|${a${user.home}}|${", "--profile|${user.name}|${", "--host|a,b|comma"})
    void whatCannotStayTextIsRefused(String option, String text, String reason, CapturedOutput output) {
        start(context -> assertThat(context.getBean(Application.class).url).isEqualTo("nowhere"), option, text, "show");
        assertThat(output.getOut()).isEmpty();
        assertThat(output.getErr()).contains("error: argument " + option + ": ", reason);
    }

    @Test
    void aListOrAnEmptyPropertyAgreesWithTheOptionToo(CapturedOutput output) {
        start("show", "--spring.application.json={\"app.url\":[\"listed\"]}");
        assertThat(output.getOut()).endsWith("option listed from PROPERTY\n");
        configured.put("app.url", "");
        start("show");
        assertThat(output.getOut()).endsWith("bean nowhere, option nowhere from DEFAULT\n");
    }

    @Test
    void itWorksWithoutArgumentsForBoot(CapturedOutput output) {
        configured.put("aphelper.boot-arguments", "");
        start("show", "--url", "x");
        assertThat(output.getOut()).startsWith("bean x,");
    }

    @Test
    void aCommandHasItsPropertiesAndThoseAboveIt(CapturedOutput output) {
        start(
                context -> assertThat(Stream.of("app.migrate", "app.steps").map(context.getEnvironment()::getProperty))
                        .containsExactly("true", "2"),
                "db",
                "migrate");
        start("db", "migrate", "--url", "typed");
        start(context -> {
            assertThat(context.getEnvironment().containsProperty("app.migrate")).isFalse();
            assertThat(App.usageError(CliTester.from(context), "db migrate"))
                    .contains("sets the property app.", "cannot change");
        });
        assertThat(output.getOut().lines())
                .containsExactly(
                        "bean fixed, option fixed from PROPERTY", "bean typed, option typed from COMMAND_LINE");
    }

    @Test
    void aContextThatIsUpRefusesAnotherValue() {
        configured.put("app.url", "a");
        configured.put("app.wait", "90s");
        start(context -> {
            CliTester cli = CliTester.from(context);
            assertThat(App.out(cli, "--wait 1m30s show --url a")).startsWith("bean a, option a");
            assertThat(App.usageError(cli, "show --url b"))
                    .startsWith("argument --url: the property app.url cannot change");
            assertThat(App.usageError(cli.withEnv("APP_TEST_URL", "b"), "show")).startsWith("argument --url: ");
            assertThat(cli.withStdin("show --url b").run().err())
                    .contains("give it at the start: app --aphelper-shell --url VALUE");
        });
    }

    @Test
    void toolsOmitSuchOptionsAndCommands() {
        start(context -> assertThatCode(() -> {
                    try (Session agent = new Session(context).initialize()) {
                        assertThat(agent.tools()).containsOnlyKeys("show", "log");
                        assertThat(agent.tools().get("show").at("/inputSchema/properties"))
                                .isEmpty();
                    }
                })
                .doesNotThrowAnyException());
    }

    @Test
    void verbosityLastsForOneLine() {
        configured.put("logging.level.root", "warn");
        start(context -> assertThat(CliTester.from(context)
                        .withStdin("log -v\nlog\n-v log -v\nlog -vvvv\nlog")
                        .run()
                        .out()
                        .lines())
                .containsExactly("info", "warn", "debug", "trace", "warn"));
    }

    @Test
    void explainShowsThePropertiesWithoutSecrets(CapturedOutput output) {
        start("--aphelper-explain", "--key", "hunter2", "db", "migrate", "--url", "x");
        assertThat(output.getOut())
                .contains("\"app.url\": \"x\"", "\"app.steps\": \"2\"", "\"app.key\": \"***\"")
                .doesNotContain("hunter2");
    }

    @Test
    void eachRunIsLoggedWithoutItsSecrets(CapturedOutput output) {
        configured.put("logging.level.io.github.aphelper.run", "info");
        start("--key", "hunter2", "show");
        assertThat(output.getAll())
                .contains(
                        "run 1 (one-shot): started [show] with {", "run 1 (one-shot): ran [show] with exit code 0 in ")
                .doesNotContain("hunter2");
    }

    @Test
    void aMisplacedKeyIsAFault() {
        assertThat(Lines.faults("""
                meta: {function: f, properties: {a: [1]}}
                args:
                  file: {sets: a}
                  b: {long: --b, sets: 'logging.level.*'}
                  c: {long: --c, sets: c, property: d}
                """))
                .contains(
                        "a positional cannot have 'sets'",
                        "is not the name of a property",
                        "reads that property already",
                        "a list as a text with commas");
    }
}
