package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where Boot has no public hook, the starter relies on how Boot works inside. These tests fail if a supported Boot works otherwise.
 * Other tests cover the same with the Boot that the project builds with.
 */
@ParameterizedClass
@ValueSource(strings = {"4.0", "4.1"})
class BootInternalsIT extends ProcessTest {
    /** Boot's modules that would start a database or a server. */
    private static final String MODULES =
            "spring-boot-(?!autoconfigure|\\d).*|spring-web.*|spring-security.*|spring-data.*";

    @Parameter
    String version;

    private String java;

    @BeforeEach
    void install() throws IOException {
        java = "'" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -cp '"
                + libraries(Run.ROOT.resolve("integration-tests/boot/" + version + "/target/app.jar"), folder, MODULES)
                + "' io.github.aphelper.it.apps.";
        Files.writeString(folder.resolve("cli.yaml"), "func: second");
    }

    /** ConfigurationProbe: Boot takes our resolvers, so the list holds although an import cannot be resolved. */
    @Test
    void theProbeReplacesBootsResolvers() throws IOException {
        Files.writeString(
                folder.resolve("application.properties"),
                "aphelper.definition=cli.yaml\naphelper.boot-arguments=\nspring.config.import=unknown:");
        Files.writeString(folder.resolve("other.properties"), "aphelper.mode=none");
        Run run = bash(java + "Ordinary --spring.config.location=other.properties");
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).contains("unknown:");
    }

    /** ProcessRole: the stack tells the main application from one that a command starts. SpringShellFilter: it leaves Spring Shell out. */
    @Test
    void theStackShowsASecondApplicationAndSpringShellStaysOut() {
        Run run = bash(
                "JDK_JAVA_OPTIONS=-Xlog:class+load:file=classes " + java + "Ordinary --aphelper.definition=cli.yaml");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out())
                .containsSubsequence("> job x", "> job x", "still here")
                .doesNotContain("> profiles");
        assertThat(folder.resolve("classes")).content().doesNotContain("org.jline.terminal.");
    }

    /** SpringShellFilter: Boot asks about a later import alone, so the filter can let that through. */
    @Test
    void springShellIsImportedLaterForAnApplicationThatUsesIt() {
        assertThat(bash("SPRING_SHELL_INTERACTIVE_ENABLED=false " + java + "WithSpringShell\\$Imported hi")
                        .out())
                .contains("> hi");
    }

    /** Boot 4.0.0 brings Jackson 3.0, whose methods differ from those of later versions. */
    @Test
    void jacksonFillsAnObject() throws IOException {
        Files.writeString(folder.resolve("cli.yaml"), "func: send\narguments: [{name: to}, {name: stamp}]");
        assertThat(bash(java + "Ordinary --aphelper.definition=cli.yaml ada 95").out())
                .startsWith("ada 95\n");
    }

    /** A class path of the test applications and a packaged jar's libraries, without those that match a pattern. */
    static String libraries(Path jar, Path folder, String excluded) throws IOException {
        List<String> classPath = new ArrayList<>(List.of(
                Run.ROOT.resolve("integration-tests/target/test-classes").toString()));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace("BOOT-INF/lib/", "");
                if (name.endsWith(".jar") && !name.matches(excluded)) {
                    Path library =
                            Files.createDirectories(folder.resolve("lib")).resolve(name);
                    Files.copy(zip.getInputStream(entry), library);
                    classPath.add(library.toString());
                }
            }
        }
        return String.join(File.pathSeparator, classPath);
    }
}
