package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs applications without each library that the manual says they may exclude. */
class OptionalLibrariesIT extends ProcessTest {
    private static final Map<String, String> JARS = Map.of(
            "shell", "spring-shell-.*|jline-.*|ST4-.*|antlr-runtime-.*|spring-messaging-.*",
            "validation",
                    "hibernate-validator-.*|jakarta.validation-.*|tomcat-embed-el-.*|classmate-.*|jboss-logging-.*",
            "toml", "tomlj-.*",
            "csv", "jackson-dataformat-csv-.*",
            "markdown", "commonmark-.*");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shell      | --aphelper.mode=shell                  | org.springframework.shell:spring-shell-jline
            toml       | --config settings.toml rows            | org.tomlj:tomlj
            csv        | rows --aphelper.output=csv             | jackson-dataformat-csv
            validation | limited 1 --aphelper.prog=constrained  | spring-boot-starter-validation
            markdown   | --aphelper.definition=markdown.yaml -h | commonmark
            """)
    void commandsWorkAndTheFeatureNamesItsDependency(String library, String line, String dependency)
            throws IOException {
        install(JARS.get(library));
        if (!library.equals("validation")) {
            assertThat(bash("app rows")).isEqualTo(new Run(0, "[{\"id\":1}]\n", ""));
        }
        Run run = bash("app " + line);
        assertThat(run.err()).contains(dependency).doesNotContain("\tat ", "NoClassDef");
    }

    @Test
    void theJarThatTheManualsExclusionsGiveRunsCommandsScriptsAndTheCheck() throws IOException {
        Path project = Run.ROOT.resolve("integration-tests/target/it/lean");
        String exclusions =
                Files.readString(Run.ROOT.resolve("docs/dependencies.md")).replaceAll("(?s).*```xml|```.*", "");
        assertThat(Files.readString(project.resolve("pom.xml"))).containsIgnoringWhitespaces(exclusions);
        try (ZipFile jar = new ZipFile(project.resolve("target/lean.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .anyMatch(name -> name.contains("/aphelper-autoconfigure-"))
                    .noneMatch(name -> name.matches("BOOT-INF/lib/(" + String.join("|", JARS.values()) + ")"));
        }
        Run.program(
                folder,
                "lean",
                "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -jar '" + project.resolve("target/lean.jar")
                        + "' \"$@\"");
        assertThat(bash("lean rows")).isEqualTo(new Run(0, "[{\"id\":1}]\n", ""));
        Run script = bash("printf 'help\\n--aphelper-check\\n--aphelper-complete r\\nrosw\\n' | lean");
        assertThat(script.out()).contains("usage: lean", "0 errors, 0 warnings");
        assertThat(script.err()).contains("invalid choice: 'rosw'").doesNotContain("NoClassDef");
    }

    private void install(String excluded) throws IOException {
        String classPath = BootInternalsIT.libraries(Run.DEMO, folder, "mcp-.*|" + excluded);
        Run.program(
                folder,
                "app",
                "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -cp '" + classPath
                        + "' io.github.aphelper.it.apps.Lean \"$@\"");
        Files.writeString(folder.resolve("application.properties"), "aphelper.definition=cli.yaml");
        Files.writeString(folder.resolve("settings.toml"), "");
        Files.writeString(folder.resolve("markdown.yaml"), "{func: rows, markdown: true, description: '**bold**'}");
        Files.writeString(folder.resolve("cli.yaml"), """
                meta: {}
                args: {config: {long: --config, action: config_file}}
                subcommands:
                  rows: {meta: {function: rows}}
                  limited: {meta: {function: limited}, args: {count: {}}}
                """);
    }
}
