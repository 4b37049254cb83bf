package io.github.aphelper.internal.entry.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;

/** An empty {@code aphelper.boot-arguments} keeps an argument from redirecting the configuration, however that is written or broken. */
class ArgumentFilterTest {
    private static final String DEFINITION = "aphelper.definition=classpath:apps/options.yaml\n";

    @TempDir
    Path folder;

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration(AphelperAutoConfiguration.class)
    static class Commands {
        public void show() {}
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFaphelper.boot-arguments=",
                "aphelper.bootArguments=\nspring.config.import=missing.properties",
                "aphelper.boot_arguments=\nspring.config.import=bad.yaml",
                "aphelper.boot-arguments=\nspring.config.import=unknown:",
                "aphelper.boot-arguments=\nspring.profiles.active=${unset}",
                "spring.config.import=utf16.yaml",
                "spring.config.import=configtree:FOLDER/tree/"
            })
    void theListHolds(String properties) throws IOException {
        Files.writeString(folder.resolve("bad.yaml"), "a: [");
        Files.writeString(folder.resolve("utf16.yaml"), "aphelper: {boot-arguments: []}", UTF_16);
        Files.createFile(Files.createDirectory(folder.resolve("tree")).resolve("aphelper.boot-arguments"));
        assertThat(isRedirected(properties.replace("FOLDER", folder.toString()) + "\n" + DEFINITION))
                .isFalse();
    }

    @Test
    void theListHoldsWhenTheDefinitionMayBeInAPartThatDoesNotLoad() throws IOException {
        assertThat(isRedirected("aphelper.boot-arguments=\nspring.config.import=missing.properties"))
                .isFalse();
    }

    @Test
    void withoutTheListTheArgumentTakesEffect() throws IOException {
        assertThat(isRedirected(DEFINITION)).isTrue();
    }

    /** The other file is sound, so a start that fails has read the application's own. */
    private boolean isRedirected(String properties) throws IOException {
        Path own = Files.writeString(folder.resolve("own.properties"), properties);
        Path other = Files.writeString(folder.resolve("other.properties"), "aphelper.mode=none\nredirected=yes");
        SpringApplication application = new SpringApplication(Commands.class);
        application.setDefaultProperties(
                Map.of("spring.config.location", "file:" + own, "spring.main.web-application-type", "none"));
        try (ConfigurableApplicationContext context = application.run("--spring.config.location=file:" + other)) {
            return context.getEnvironment().containsProperty("redirected");
        } catch (RuntimeException ownConfigurationIsBroken) {
            return false;
        }
    }
}
