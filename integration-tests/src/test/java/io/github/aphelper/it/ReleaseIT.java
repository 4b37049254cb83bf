package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Makes a release as docs/releasing.md says, with a throwaway key, and builds the tutorial from its bundle. */
class ReleaseIT {
    /** No repository or cache has this version, so a build can get it only from the bundle. */
    private static final String VERSION = "0.0." + System.currentTimeMillis();

    private static final List<String> MODULES = List.of("aphelper-autoconfigure", "aphelper-spring-boot-starter");
    private static final List<String> ENDINGS = List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar");
    private static final Path TARGET = Run.ROOT.resolve("integration-tests/target");

    /** The build around this test has run the tests and the style checks on the same sources. */
    private static final String WITHOUT_CHECKS = " -B -q -DskipTests -Dmaven.test.skip -Dspotless.check.skip"
            + " -Dcheckstyle.skip -Dmaven.repo.local='" + System.getProperty("local.repository") + "'";

    @TempDir
    static Path home;

    @BeforeAll
    static void release() throws IOException {
        for (String program : List.of("bash", "mvn", "gpg", "gpg-agent")) {
            Run.needs(program);
        }
        succeed("gpg --batch --passphrase '' --quick-generate-key throwaway@example.invalid ed25519 sign never");
        releaseFromACopy("first");
    }

    @AfterAll
    static void stopTheKeyAgent() {
        if (Files.exists(home.resolve(".gnupg"))) {
            succeed("gpgconf --kill all");
        }
    }

    /** Runs the manual's command, and unpacks the bundle into {@code NAME-bundle}. */
    private static void releaseFromACopy(String name) throws IOException {
        copySources(name);
        String command = Page.read("docs/releasing.md")
                .find("(?ms)^```sh\n(mvn .*?)\n```")
                .findFirst()
                .orElseThrow()
                .group(1)
                .replace("0.1.0", VERSION);
        succeed("""
                URL=https://example.invalid/aphelper NAME=Publisher EMAIL=throwaway@example.invalid
                mkdir %1$s-bundle; cd %1$s
                %2$s
                cd ../%1$s-bundle; jar xf ../%1$s/target/aphelper-%3$s-bundle.zip
                """.formatted(name, command + WITHOUT_CHECKS, VERSION));
    }

    private static void copySources(String name) throws IOException {
        List<String> parts = new ArrayList<>(List.of("pom.xml", "LICENSE", ".mvn", "demo-app/pom.xml"));
        MODULES.forEach(module -> parts.add(module + "/pom.xml"));
        parts.add("aphelper-autoconfigure/src/main");
        for (String part : parts) {
            Path copy = home.resolve(name).resolve(part);
            Files.createDirectories(copy.getParent());
            FileSystemUtils.copyRecursively(Run.ROOT.resolve(part), copy);
        }
    }

    private static Run succeed(String script) {
        Run run = Run.bash(home, "set -e; PATH=$JAVA_HOME/bin:$PATH\n" + script);
        assertThat(run.code()).as("%s\n%s", script, run).isZero();
        return run;
    }

    private static Path artifact(String build, String module, String ending) {
        return home.resolve(
                "%s-bundle/io/github/aphelper/%2$s/%3$s/%2$s-%3$s".formatted(build, module, VERSION) + ending);
    }

    @Test
    void theBundleHasEachFileWithItsSignatureAndChecksums() throws IOException {
        List<Path> expected = new ArrayList<>();
        for (String module : MODULES) {
            for (String ending : ENDINGS) {
                Path file = artifact("first", module, ending);
                succeed("""
                        f='%s'; gpg --verify "$f.asc" "$f"
                        echo "$(cat "$f.sha1")  $f" | sha1sum -c; echo "$(cat "$f.md5")  $f" | md5sum -c
                        """.formatted(file));
                expected.add(file);
            }
        }
        try (Stream<Path> files = Files.walk(home.resolve("first-bundle"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> !file.toString().matches(".*\\.(asc|md5|sha1)")))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void aPomHasTheFieldsThatCentralRequiresAndNothingOfThisBuild() {
        for (String module : MODULES) {
            assertThat(artifact("first", module, ".pom"))
                    .content()
                    .contains("<version>" + VERSION + "<", "<description>", "<name>MIT<", "<name>Publisher<")
                    .contains(
                            "<url>https://example.invalid/aphelper<", ">scm:git:https://example.invalid/aphelper.git<")
                    .doesNotContain("<parent>", "<build>", "<profiles>", "${", "SNAPSHOT", "spring.io", "<scope>test");
        }
    }

    @Test
    void aSecondBuildInAnotherFolderGivesTheSameBytes() throws IOException {
        releaseFromACopy("second");
        for (String module : MODULES) {
            for (String ending : ENDINGS) {
                assertThat(artifact("second", module, ending))
                        .hasSameBinaryContentAs(artifact("first", module, ending));
            }
        }
    }

    @Test
    void theProfileNamesEveryMissingField() throws IOException {
        copySources("incomplete");
        Run run = Run.bash(
                home, "cd incomplete; mvn -Prelease deploy -Drelease.url=https://example.invalid" + WITHOUT_CHECKS);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "Set -Drevision",
                        "Set -Drelease.scm",
                        "Set -Drelease.developer.name",
                        "Set -Drelease.developer.email")
                .doesNotContain("Set -Drelease.url");
    }

    /** The tests' repository has the tutorial's other dependencies already. */
    @Test
    void mavenBuildsTheTutorialFromTheBundle() throws IOException {
        tutorial(
                "maven",
                "pom.xml",
                "<build>",
                "<repositories><repository><id>bundle</id><url>%s</url></repository></repositories><build>");
        assertThat(succeed("""
                cd maven; mvn -B -q -Daether.enhancedLocalRepository.trackingFilename=none -Dmaven.repo.local='%s' package >&2
                java -jar target/bill.jar split 100
                """.formatted(TARGET.resolve("repository"))).out()).isEqualTo("Each pays 50.00\n");
    }

    /** A daemon registry of its own keeps ShippingIT, which may run at the same time, from stopping this build. */
    @Test
    void gradleBuildsTheTutorialFromTheBundle() throws IOException {
        Run.needs("gradle");
        tutorial("gradle", "build.gradle.kts", "mavenLocal()", "maven(\"%s\")");
        assertThat(succeed("""
                cd gradle; GRADLE_USER_HOME='%s' gradle --no-daemon -Dorg.gradle.daemon.registry.base="$HOME/daemons" build >&2
                java -jar build/libs/bill.jar split 100
                """.formatted(TARGET.resolve("gradle"))).out()).isEqualTo("Each pays 50.00\n");
    }

    /** Copies the tutorial, and points its build file at the released version and the unpacked bundle. */
    private static void tutorial(String name, String buildFile, String place, String repository) throws IOException {
        FileSystemUtils.copyRecursively(
                Run.ROOT.resolve("integration-tests/src/it/getting-started"), home.resolve(name));
        Path file = home.resolve(name).resolve(buildFile);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("0.1.0-SNAPSHOT", VERSION)
                        .replace(
                                place,
                                repository.formatted(
                                        home.resolve("first-bundle").toUri())));
    }
}
