package io.github.aphelper.internal.entry.early;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.support.SpringApplicationJsonEnvironmentPostProcessor;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import tools.jackson.databind.json.JsonMapper;

/** Holds the reader that runs before Spring equal to Boot's own loading and binding. */
class EarlyPropertiesTest {
    private static final List<String> KEYS = List.of(
            "aphelper.definition",
            "aphelper.prog",
            "aphelper.mode",
            "aphelper.output",
            "aphelper.boot-arguments",
            "aphelper.stack-trace",
            "aphelper.tools",
            "aphelper.help.color",
            "aphelper.help.heading-case",
            "aphelper.help.styles.flag",
            "aphelper.shell.history-size",
            "aphelper.shell.history-file",
            "aphelper.attach.enabled",
            "aphelper.attach.socket",
            "aphelper.resident.idle-timeout",
            "aphelper.resident.ignored-variables",
            "spring.application.name",
            "other");
    private static final List<List<String>> USUAL_VALUES = Stream.of(
                    "a.yaml|classpath:b.json",
                    "one|two words",
                    "auto|one-shot|NONE",
                    "json|table",
                    "|a.*|a, b.*",
                    "true|false",
                    "true|false",
                    "never|always",
                    "title|as-written",
                    "bold|red",
                    "0|12",
                    "/h|h",
                    "true|false",
                    "/s|s",
                    "90s|5m|2h",
                    "A|A_*, B",
                    "app|other",
                    "x|${y}")
            .map(values -> List.of(values.split("\\|")))
            .toList();
    private static final List<String> ODD_KEYS = List.of(
            "aphelper.bootArguments",
            "aphelper.boot_arguments",
            "aphelper.boot-arguments[0]",
            "Aphelper.Prog",
            "aphelper[prog]",
            "aphelper.early-answers",
            "aphelper.help.highlights[0].pattern",
            "aphelper.help.styles.FLAG",
            "spring.profiles.active",
            "spring.profiles.default",
            "spring.config.import",
            "spring.config.activate.on-profile",
            "spring.config.name",
            "spring.application.json",
            "aphelper",
            "aphelper.help");
    private static final List<String> ODD_VALUES = List.of(
            "",
            " ",
            "oneShot",
            "${other}",
            "${none:json}",
            "010",
            "0x10",
            "1.10",
            "1_0",
            "yes",
            "off",
            "null",
            "~",
            "[]",
            "[a, b]",
            "{}",
            "gr\u00f6\u00dfe",
            "a\\",
            "a\\tb",
            "'q'",
            "a #b",
            "a ",
            "a,,b",
            "p",
            "-1",
            "2026-01-31",
            "&x y",
            "optional:classpath:application-p.properties",
            "{\"aphelper\":{\"prog\":\"j\"}}");
    private static final List<String> PLACES = List.of("classes/", "classes/config/", "work/", "work/config/");

    @TempDir
    Path folder;

    @Test
    void whateverItIsSureOfIsWhatBootBinds() throws IOException {
        int cases = 600;
        int sure = 0;
        for (int seed = 0; seed < cases; seed++) {
            Random random = new Random(seed);
            Path root = folder.resolve("case" + seed);
            StringBuilder story = new StringBuilder("seed " + seed);
            write(root.resolve("classes/application-p.properties"), "aphelper.prog=profile");
            for (int i = random.nextInt(4); i >= 0; i--) {
                String name = (odd(random) ? "work/config/sub/" : pick(random, PLACES))
                        + pick(random, List.of("application", "application", "application-default"))
                        + pick(random, List.of(".properties", ".yml", ".yaml"));
                String text = text(random, name.endsWith(".properties"));
                write(root.resolve(name), text);
                story.append("\n").append(name).append(":\n").append(text);
            }
            Map<String, String> variables = new HashMap<>();
            entries(random)
                    .forEach((key, value) -> variables.put(
                            key.toUpperCase(Locale.ROOT)
                                    .replace("-", pick(random, List.of("", "_")))
                                    .replaceAll("[.\\[\\]]", "_"),
                            value));
            Map<String, String> system = entries(random);
            List<String> arguments = entries(random).entrySet().stream()
                    .map(entry -> "--" + entry)
                    .toList();
            story.append("\n").append(List.of(variables, system, arguments));
            try (URLClassLoader classes = new URLClassLoader(
                    new URL[] {root.resolve("classes").toUri().toURL()},
                    getClass().getClassLoader())) {
                List<Map<?, ?>> files =
                        EarlyProperties.files(classes, root.resolve("work").toFile());
                Settings early = files == null ? null : EarlyProperties.bind(files, variables, system, arguments);
                if (early != null) {
                    sure++;
                    assertThatCode(() -> assertThat(facts(early))
                                    .isEqualTo(facts(boot(root, classes, variables, system, arguments))))
                            .as(story.toString())
                            .doesNotThrowAnyException();
                }
            }
        }
        assertThat(sure).as("the cases that it was sure of").isBetween(cases / 4, cases * 3 / 4);
    }

    @Test
    void aLibraryWithAHookOfItsOwnMayAddProperties() throws IOException {
        try (URLClassLoader classes =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            assertThat(StartupHooks.mayAddProperties(classes)).isFalse();
            write(
                    folder.resolve("META-INF/spring.factories"),
                    "org.springframework.boot.EnvironmentPostProcessor=com.example.Own");
            assertThat(StartupHooks.mayAddProperties(classes)).isTrue();
        }
    }

    private static Settings boot(
            Path root,
            ClassLoader classes,
            Map<String, String> variables,
            Map<String, String> system,
            List<String> arguments) {
        ConfigurableEnvironment environment = new AbstractEnvironment() {};
        environment.getPropertySources().addLast(new SimpleCommandLinePropertySource(arguments.toArray(String[]::new)));
        environment.getPropertySources().addLast(new MapPropertySource("systemProperties", new HashMap<>(system)));
        environment
                .getPropertySources()
                .addLast(new SystemEnvironmentPropertySource("systemEnvironment", new HashMap<>(variables)));
        ConfigurationPropertySources.attach(environment);
        new SpringApplicationJsonEnvironmentPostProcessor()
                .postProcessEnvironment(environment, new SpringApplication());
        ResourceLoader inWorkingDirectory = new DefaultResourceLoader(classes) {
            @Override
            public Resource getResource(String location) {
                return location.startsWith("file:")
                        ? new FileSystemResource(root.resolve("work").resolve(location.substring(5)))
                        : super.getResource(location);
            }
        };
        ConfigDataEnvironmentPostProcessor.applyTo(environment, inWorkingDirectory, null, List.of());
        return new SettingsBinder().bind(environment);
    }

    private static String facts(Settings settings) {
        return JsonMapper.shared().writeValueAsString(settings.properties()) + settings.prog() + settings.display();
    }

    private static String text(Random random, boolean properties) {
        StringBuilder text = new StringBuilder(odd(random) ? "\uFEFF" : "");
        entries(random).forEach((key, value) -> {
            String yamlKey = odd(random) ? key.replaceFirst("\\.", ":\n  ") : key;
            text.append(properties ? key + pick(random, List.of("=", " = ", ": ")) + value : yamlKey + ": " + value)
                    .append(odd(random) ? "\r\n" : "\n");
            text.append(odd(random) ? pick(random, List.of("#---\n", "---\n", "# note \\\n", "! note\n")) : "");
        });
        return text.toString();
    }

    private static Map<String, String> entries(Random random) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            int key = random.nextInt(KEYS.size());
            entries.put(
                    odd(random) ? pick(random, ODD_KEYS) : KEYS.get(key),
                    pick(random, odd(random) || odd(random) ? ODD_VALUES : USUAL_VALUES.get(key)));
        }
        return entries;
    }

    private static boolean odd(Random random) {
        return random.nextInt(25) == 0;
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
