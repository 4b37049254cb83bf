package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a start does not do, shown by what it creates and loads. */
class StartupIT extends ProcessTest {
    private static final String LOG_CLASSES = "export JAVA_OPTS=-Xlog:class+load:file=classes; ";

    @ParameterizedTest
    @ValueSource(strings = {"--help", "--version", "hello world test --foo1", "files largest -n 0", "--=x"})
    void anEarlyAnswerLoadsNoSpringAndIsTheSameAsALateOne(String line) throws IOException {
        Run early = bash(LOG_CLASSES + "demo " + line);
        assertThat(loaded())
                .noneMatch(name -> name.equals("org.springframework.boot.SpringApplication")
                        || name.startsWith("org.commonmark")
                        || name.startsWith("tools.jackson.databind"));
        assertThat(bash(LOG_CLASSES + "APHELPER_EARLYANSWERS=false demo " + line))
                .isEqualTo(early);
        assertThat(loaded()).contains("io.github.aphelper.internal.command.execution.LineExecutor");
    }

    @Test
    void aPlainMainAnswersWithoutCreatingABean() {
        Run run = bash("TELL=1 tool --help");
        assertThat(run).isEqualTo(new Run(0, run.out(), ""));
        assertThat(run.out()).startsWith("usage: tool ");
        assertThat(bash("TELL=1 tool --help --spring.profiles.active=other"))
                .satisfies(other -> assertThat(other.err() + other.out()).startsWith("usage: renamed "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "demo -h --aphelper.definition=classpath:git.json",
                "APHELPER_DEFINITION=classpath:git.json demo -h",
                "JAVA_OPTS=-Daphelper.definition=classpath:git.json demo -h",
                "SPRING_APPLICATION_JSON='{\"aphelper\": {\"definition\": \"git.json\"}}' demo -h"
            })
    void anEarlyAnswerHonoursWhereverAPropertyIsSet(String script) {
        assertThat(bash(script).out()).startsWith("usage: minigit ");
    }

    @Test
    void anEarlyAnswerOpensOnlyTheLibrariesThatMayHoldSettings() {
        Run run = bash(
                "mkdir 'my \u00e4pps'; cp '" + Run.DEMO
                        + "' 'my \u00e4pps'; ln -s my*/*.jar link.jar; $JAVA_HOME/bin/java -Dloader.debug=true -jar link.jar -h");
        assertThat(run.out()).startsWith("usage: demo ");
        assertThat(run.err()).contains("/aphelper-autoconfigure-").doesNotContain("/jline-", "/hibernate-validator-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application.yml", "config/application-default.yaml"})
    void anEarlyAnswerHonoursAConfigurationFileInALibrary(String file) {
        Run run = bash(
                "PATH=$JAVA_HOME/bin:$PATH; mkdir -p lib/config BOOT-INF/lib; echo 'aphelper.help.color: always' >lib/"
                        + file + "; jar cf BOOT-INF/lib/z.jar -C lib .; cp '" + Run.DEMO
                        + "' app.jar; jar u0f app.jar BOOT-INF/lib/z.jar; java -jar app.jar -h");
        assertThat(run.out()).contains("usage:", "\033[");
    }

    @Test
    void anEarlyAnswerWaitsForTheHookOfALibrary() {
        Run run = bash("PATH=$JAVA_HOME/bin:$PATH; mkdir -p lib/META-INF BOOT-INF/lib;"
                + " echo org.springframework.boot.EnvironmentPostProcessor=a.Hook >lib/META-INF/spring.factories;"
                + " jar cf BOOT-INF/lib/z.jar -C lib .; cp '" + Run.DEMO
                + "' app.jar; jar u0f app.jar BOOT-INF/lib/z.jar; java -jar app.jar -h");
        assertThat(run.out() + run.err()).contains("a.Hook").doesNotContain("usage:");
    }

    @Test
    void aOneShotRunLoadsOnlyWhatItNeeds() throws IOException {
        assertThat(bash(LOG_CLASSES + "demo hello world test")).isEqualTo(new Run(0, "test\n", ""));
        assertThat(loaded())
                .noneMatch(
                        name -> name.matches(
                                "(org.jline|org.springframework.shell.core.autoconfigure|tools.jackson.databind|org.springframework.objenesis.strategy|org.hibernate.validator|io.modelcontextprotocol)\\..*"));
        assertThat(bash(LOG_CLASSES + "tool fail 0").code()).isZero();
        assertThat(loaded())
                .noneMatch(name -> name.matches(
                        "(org.jline|org.springframework.shell.core.autoconfigure|tools.jackson.databind)\\..*"));
    }

    /** If this fails after an upgrade, `benchmarks/run classes` records the lists again. */
    @Test
    void theClassesThatAreLoadedAheadAreThoseThatACommandNeeds() throws IOException {
        assertThat(bash(LOG_CLASSES
                                + "JAVA_OPTS+=' -Dspring.backgroundpreinitializer.ignore=true'; demo hello world test")
                        .out())
                .isEqualTo("test\n");
        Set<String> needed = Set.copyOf(loaded());
        for (String stage : List.of("environment", "context")) {
            List<String> listed = classList(stage);
            assertThat(listed.stream().filter(name -> !needed.contains(name))).hasSizeLessThan(listed.size() / 20);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-XX:ActiveProcessorCount=2, true",
        "-XX:ActiveProcessorCount=1, false",
        "-XX:ActiveProcessorCount=2 -Dspring.backgroundpreinitializer.ignore=true, false"
    })
    void classesAreLoadedAheadOnlyWithASecondCoreAndUnlessTurnedOff(String options, boolean ahead) throws IOException {
        bash("JAVA_OPTS='-Xlog:class+load:file=classes:tid " + options + "' demo hello world test");
        Set<String> listed = Set.copyOf(classList("context"));
        List<String> lines = Files.readAllLines(folder.resolve("classes"));
        String mainThread = lines.get(0).substring(0, lines.get(0).indexOf(']'));
        long elsewhere = lines.stream()
                .filter(line -> !line.startsWith(mainThread) && listed.contains(className(line)))
                .count();
        assertThat(elsewhere > listed.size() / 20)
                .as("%d classes came from another thread", elsewhere)
                .isEqualTo(ahead);
    }

    @Test
    void theLauncherUsesItsArchiveAndSurvivesABrokenOne() throws IOException {
        String launcher = "'" + Run.ROOT.resolve("demo-app/bin/demo") + "' hello world test";
        Run expected = new Run(0, "test\n", "");
        assertThat(bash("echo 'hello world test' | " + launcher.replace(" hello world test", "")))
                .isEqualTo(expected);
        assertThat(bash(LOG_CLASSES + launcher)).isEqualTo(expected);
        assertThat(Files.readAllLines(folder.resolve("classes")))
                .anyMatch(line -> line.contains("SpringApplication source: shared objects file"));
        assertThat(bash("for archive in .cache/demo-launcher/*-*/app.[ja][so][at]; do chmod u+w $archive; "
                        + "dd if=/dev/zero of=$archive bs=1M seek=2 count=4 conv=notrunc status=none; done; JAVA_OPTS=-XX:+VerifySharedSpaces "
                        + launcher))
                .isEqualTo(expected);
        assertThat(bash(
                        "for archive in .cache/demo-launcher/*-*/app.[ja][so][at]; do rm -f $archive; echo stale >$archive; done; "
                                + launcher))
                .isEqualTo(expected);
        assertThat(bash("XDG_CACHE_HOME=/dev/null/none " + launcher)).isEqualTo(expected);
    }

    @Test
    void theLauncherPreparesAgainAfterAFirstRunThatWasKilled() {
        String launcher = "'" + Run.ROOT.resolve("demo-app/bin/demo") + "' hello world test; ";
        String ready = "find .cache -name ready | wc -l; ";
        assertThat(bash(launcher + "rm .cache/demo-launcher/*-*/ready; " + launcher + ready)
                        .out())
                .isEqualTo("test\ntest\n0\n");
        assertThat(bash("touch -d '1 hour ago' .cache/demo-launcher/*-*; " + launcher + ready)
                        .out())
                .isEqualTo("test\n1\n");
    }

    private List<String> loaded() throws IOException {
        return Files.readAllLines(folder.resolve("classes")).stream()
                .map(StartupIT::className)
                .toList();
    }

    private static String className(String line) {
        return line.replaceAll(".*] | source.*", "");
    }

    private static List<String> classList(String stage) throws IOException {
        Path lists =
                Run.ROOT.resolve("aphelper-autoconfigure/src/main/resources/io/github/aphelper/internal/entry/early");
        return Files.readString(lists.resolve(stage + ".classlist"))
                .replace("+", "")
                .lines()
                .toList();
    }

    /** Each parse reads the @file, which the JVM's flight recorder sees. */
    @ParameterizedTest
    @ValueSource(strings = {"demo", "tool"})
    void aLineIsParsedAtMostTwiceOnItsWayToTheMethod(String program) throws IOException {
        Files.writeString(folder.resolve("words"), "--name=x");
        Files.writeString(
                folder.resolve("a.yaml"),
                "{fromfile_prefix_chars: '@', arguments: [{name: --name}], func: "
                        + (program.equals("demo") ? "test}" : "log}"));
        Files.writeString(folder.resolve("reads.jfc"), """
<configuration version="2.0"><event name="jdk.FileRead">
  <setting name="enabled">true</setting><setting name="threshold">0 ms</setting>
</event></configuration>""");
        assertThat(bash("JAVA_OPTS=-XX:StartFlightRecording=settings=reads.jfc,filename=run.jfr " + program
                                + " --aphelper.definition=a.yaml --name=y @words")
                        .code())
                .isZero();
        assertThat(RecordingFile.readAllEvents(folder.resolve("run.jfr")).stream()
                        .filter(event -> event.hasField("bytesRead")
                                && "words".equals(event.getString("path"))
                                && event.getLong("bytesRead") > 0))
                .hasSize(2);
    }
}
