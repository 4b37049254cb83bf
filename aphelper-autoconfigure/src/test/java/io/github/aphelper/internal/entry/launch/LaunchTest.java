package io.github.aphelper.internal.entry.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.Arguments;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import java.util.List;
import java.util.Map;
import org.jline.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Starts real SpringApplications, which under JUnit never end the JVM. */
@ExtendWith(OutputCaptureExtension.class)
class LaunchTest {
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Plain {
        public String show(Arguments arguments) {
            return arguments.toString();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class WithBean extends Plain {
        @Bean
        Cli cli() {
            return Cli.fromText("func: show\narguments: [{name: --debug, action: store_true}]");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class WithTerminal extends Plain {
        @Autowired
        ObjectProvider<Terminal> terminal;
    }

    private static final String DEFINITION = "--aphelper.definition=classpath:apps/options.yaml";

    @Test
    void withoutADefinitionTheApplicationIsAsItWas(CapturedOutput output) {
        try (ConfigurableApplicationContext context =
                SpringApplication.run(Plain.class, "--name=x", "--spring.application.name=y")) {
            assertThat(context.getEnvironment().getProperty("name")).isEqualTo("x");
            assertThat(context.getBeanNamesForType(ApplicationRunner.class)).isEmpty();
            assertThat(output.getOut()).contains("Spring Boot");
        }
    }

    @Test
    void onlyBootsOwnArgumentsBecomeProperties(CapturedOutput output) {
        try (ConfigurableApplicationContext context = SpringApplication.run(
                Plain.class,
                DEFINITION,
                "--debug",
                "--spring.profiles.active=x",
                "--name=a",
                "--logging.own=b",
                "--",
                "--spring.late=c")) {
            assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("x");
            assertThat(List.of("debug", "name", "logging.own", "spring.late"))
                    .noneMatch(context.getEnvironment()::containsProperty);
            assertThat(output.getOut()).isEqualTo("{debug=true, name=a, logging.own=b, rest=[--spring.late=c]}\n");
        }
    }

    @Test
    void anEmptyListKeepsEveryArgumentFromBoot(CapturedOutput output) {
        SpringApplication application = new SpringApplication(Plain.class);
        application.setDefaultProperties(Map.of("spring.config.location", "classpath:apps/locked.properties"));
        try (ConfigurableApplicationContext context =
                application.run("--aphelper.boot-arguments=spring.*", "--spring.config.name=other")) {
            assertThat(context.getEnvironment().getProperty("spring.config.name"))
                    .isNull();
            assertThat(output.getErr())
                    .contains("unrecognized arguments: --aphelper.boot-arguments=spring.* --spring.config.name=other");
        }
    }

    @Test
    void modeNoneLeavesAnOrdinaryApplication(CapturedOutput output) {
        try (ConfigurableApplicationContext context =
                SpringApplication.run(Plain.class, DEFINITION, "--aphelper.mode=none", "--name=x")) {
            assertThat(context.getEnvironment().getProperty("name")).isEqualTo("x");
            assertThat(output.getOut()).doesNotContain("name=x");
            assertThat(context.getBean(CliTester.class).run("--name=y").out()).contains("name=y");
        }
    }

    @Test
    void aDefinitionBeanInTheMainClassIsAsQuietAsAFile(CapturedOutput output) {
        try (ConfigurableApplicationContext context = SpringApplication.run(WithBean.class, "--debug")) {
            assertThat(context.getEnvironment().containsProperty("debug")).isFalse();
            assertThat(output.getAll()).isEqualTo("{debug=true}\n");
        }
    }

    @Test
    void aTestOfAPartOfTheApplicationIsToldHowToStart() {
        assertThatThrownBy(
                        () -> SpringApplication.run(Plain.class, "--aphelper.definition=classpath:apps/greeter.yaml"))
                .hasMessageContaining("set aphelper.fail-fast=false");
        SpringApplication.run(
                        Plain.class, "--aphelper.definition=classpath:apps/greeter.yaml", "--aphelper.fail-fast=false")
                .close();
    }

    @Test
    void springShellsBeansAreThereOnlyForAnApplicationThatInjectsThem() {
        try (ConfigurableApplicationContext context = SpringApplication.run(Plain.class, DEFINITION)) {
            assertThat(context.containsBean("terminal")).isFalse();
        }
        try (ConfigurableApplicationContext context = SpringApplication.run(WithTerminal.class, DEFINITION)) {
            assertThat(context.containsBean("terminal")).isTrue();
            assertThat(context.getBeanFactory().containsSingleton("terminal"))
                    .as("created before it is needed")
                    .isFalse();
            assertThat(context.getBeanNamesForType(ApplicationRunner.class)).isEmpty();
        }
    }
}
