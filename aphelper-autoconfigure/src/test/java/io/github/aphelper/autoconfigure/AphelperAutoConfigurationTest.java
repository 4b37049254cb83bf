package io.github.aphelper.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.entry.launch.DefinitionFailureAnalyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class AphelperAutoConfigurationTest {
    public static class Greetings {
        public record Who(String name) {}

        public record Greeting(String text) {}

        public Greeting greet(Who who) {
            return new Greeting("hello " + who.name());
        }
    }

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(AphelperAutoConfiguration.class))
            .withBean("greetings", Greetings.class);
    private final ApplicationContextRunner configured =
            runner.withPropertyValues("aphelper.definition=classpath:apps/greeter.yaml");

    @Test
    void doesNothingWithoutADefinition() {
        runner.run(context -> assertThat(context)
                .doesNotHaveBean(AphelperAutoConfiguration.class)
                .doesNotHaveBean(CommandLineRunner.class));
    }

    @Test
    void loadsFromTheClassPathAFileOrAPlainPath() throws IOException {
        Path file = new ClassPathResource("apps/greeter.yaml").getFile().toPath();
        for (String location : List.of(
                "classpath:apps/greeter.yaml",
                "classpath:/apps/greeter.yaml",
                "apps/greeter.yaml",
                "file:" + file,
                file.toUri().toString(),
                file.toString())) {
            App.test(
                    runner.withPropertyValues("aphelper.definition=" + location),
                    tester -> assertThat(App.out(tester, "greet x")).isEqualTo("{\"text\":\"hello x\"}"));
        }
    }

    @Test
    void yieldsToTheApplicationsBeans() {
        configured
                .withBean(Cli.class, () -> Cli.fromText("prog: own\nfunc: greet\narguments: [{name: name}]"))
                .withBean("springShellApplicationRunner", ApplicationRunner.class, () -> args -> {})
                .run(context -> {
                    assertThat(context).hasSingleBean(Cli.class).doesNotHaveBean(CommandLineRunner.class);
                    assertThat(context.getBean(CliTester.class).run("-h").out()).startsWith("usage: own ");
                });
    }

    @Test
    void namesTheProgramByPropertyThenApplicationThenFile() {
        assertProg(configured, "greeter");
        assertProg(configured.withPropertyValues("spring.application.name=app"), "app");
        assertProg(configured.withPropertyValues("spring.application.name=app", "aphelper.prog=tool"), "tool");
    }

    @Test
    void explainsABadSettingOrAMissingFile() {
        configured
                .withPropertyValues("aphelper.help.color=blue")
                .run(
                        context -> assertThat(analysis(context.getStartupFailure()))
                                .isEqualTo(
                                        "error: the property aphelper.help.color cannot be 'blue'\n  fix: use one of: auto, always, never"));
        runner.withPropertyValues("aphelper.definition=classpath:none.json")
                .run(context -> assertThat(analysis(context.getStartupFailure()))
                        .startsWith(
                                "classpath:none.json: error: cannot read the definition: it is not on the class path"));
    }

    @Test
    void everyPropertyHasADescriptionAndARowInTheDocs() throws IOException {
        Path root = Path.of(System.getProperty("project.root", ".."));
        JsonNode metadata = new JsonMapper()
                .readTree(root.resolve(
                        "aphelper-autoconfigure/target/classes/META-INF/spring-configuration-metadata.json"));
        String page = Files.readString(root.resolve("docs/properties.md"));
        assertThat(metadata.get("properties").values()).isNotEmpty().allSatisfy(property -> {
            assertThat(property.path("description").asString("")).isNotBlank();
            assertThat(page).contains("| `" + property.get("name").asString());
        });
    }

    @Test
    void propertiesAreBoundAsBootBindsThem() {
        configured
                .withPropertyValues(
                        "aphelper.mode=oneShot",
                        "aphelper.help.headingCase=UPPER",
                        "aphelper.tools=",
                        "aphelper.output=")
                .run(context -> {
                    AphelperProperties properties = context.getBean(AphelperProperties.class);
                    assertThat(properties.mode()).isEqualTo(AphelperProperties.Mode.ONE_SHOT);
                    assertThat(properties.help().headingCase()).isEqualTo(AphelperProperties.HeadingCase.UPPER);
                    assertThat(properties.tools()).isTrue();
                    assertThat(Settings.of(properties, null).output()).isEqualTo("auto");
                });
    }

    private static void assertProg(ApplicationContextRunner app, String prog) {
        App.test(app, tester -> assertThat(App.out(tester, "-h")).startsWith("usage: " + prog + " "));
    }

    private static String analysis(Throwable failure) {
        return new DefinitionFailureAnalyzer().analyze(failure).getDescription();
    }
}
