package io.github.aphelper.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarlyPropertiesTest {
    @TempDir
    Path classPath;

    @Test
    void readsFilesInBootsOrder() throws IOException {
        write(
                "application.yml",
                "aphelper:\n  prog: yaml\n  bootArguments: [a.*, b]\n  help: {color: never}\n  tools: false");
        write("application.properties", "aphelper.prog=properties\naphelper.output=json");
        write("config/application.yaml", "aphelper.output: table");
        EarlyProperties early = read();
        assertThat(Stream.of("prog", "output", "help.color", "tools", "mode")
                        .map(name -> early.get("aphelper." + name)))
                .containsExactly("properties", "table", "never", "false", null);
        assertThat(early.list("aphelper.boot-arguments")).containsExactly("a.*", "b");
        assertThat(early.with(List.of("--aphelper.prog=given")).get("aphelper.prog"))
                .isEqualTo("given");
        assertThat(early.with(List.of("--spring.profiles.active=x"))).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application.properties    | spring.profiles.active=x
            application.properties    | spring.config.import=other.yml
            application.properties    | aphelper.prog=${name}
            application.properties    | a=1;#---;a=2
            application.yml           | a: 1;---;a: 2
            application.yml           | aphelper.prog: 010
            application.yml           | a: &a {prog: x};aphelper: *a
            application.xml           | <properties/>
            META-INF/spring.factories | org.springframework.boot.EnvironmentPostProcessor=com.example.Own
            """)
    void givesUpOnWhatItMightReadDifferently(String file, String lines) throws IOException {
        write(file, lines.replace(';', '\n'));
        assertThat(read()).isNull();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(classPath.resolve(name).getParent());
        Files.writeString(classPath.resolve(name), text);
    }

    private EarlyProperties read() throws IOException {
        try (URLClassLoader classes =
                new URLClassLoader(new URL[] {classPath.toUri().toURL()}, null)) {
            return EarlyProperties.read(classes);
        }
    }
}
