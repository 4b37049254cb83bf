package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.it.apps.Portable;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that is run inside another project. */
class StandaloneIT extends ProcessTest {

    private static final String FOREIGN = """
            mkdir -p config/deep; echo 'a: [' >application.yml; echo spring.config.import=missing.yml >config/application.properties
            echo spring.main.banner-mode=console >application-default.properties; echo 'b: [' >config/deep/application.yaml
            export DEBUG='express:*' TRACE=1 debug=0
            """;

    @BeforeEach
    void install() throws IOException {
        Packaged.jar(folder.resolve("app.jar"), Portable.class, "portable.yaml");
        Run.program(folder, "app", "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -jar ~/app.jar \"$@\"");
    }

    @Test
    void itIgnoresTheProjectsFilesAndVariables() {
        Run help = bash("demo --help");
        assertThat(bash(FOREIGN + "demo hello world test")).isEqualTo(new Run(0, "test\n", ""));
        assertThat(bash(FOREIGN + "APHELPER_EARLYANSWERS=false demo --help")).isEqualTo(help);
        assertThat(bash(FOREIGN + "JAVA_OPTS=-Xlog:class+load:file=loaded demo --help"))
                .isEqualTo(help);
        assertThat(folder.resolve("loaded"))
                .as("the answer is an early one")
                .content()
                .doesNotContain("boot.SpringApplication ");
    }

    @Test
    void anEarlyAnswerAgreesWithBoot() {
        assertThat(
                        bash("echo aphelper.definition=git.json >application.properties; demo -h; APHELPER_EARLYANSWERS=false demo -h")
                                .out())
                .startsWith("usage: demo ")
                .doesNotContain("minigit");
    }

    @Test
    void itsUserCanStillNameAFileAndAskForTheLog() {
        String own = FOREIGN + "echo aphelper.definition=git.json >mine.properties; ";
        assertThat(bash(own + "demo -h --spring.config.additional-location=mine.properties")
                        .out())
                .startsWith("usage: minigit ");
        assertThat(bash(own + "SPRING_CONFIG_LOCATION=classpath:/,file:mine.properties demo -h")
                        .out())
                .startsWith("usage: minigit ");
        assertThat(bash(own + "JAVA_OPTS=-Ddebug demo hello world test").err())
                .contains("CONDITIONS EVALUATION REPORT");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mkdir -p config/a; echo 'aphelper: {definition: git.json}' >config/a/application.yaml; app -h",
                "echo aphelper.definition=git.json >application-x.properties; SPRING_PROFILES_ACTIVE=x app -h",
                "echo aphelper.definition=git.json >application-default.properties; app -h",
                "echo 'aphelper.definition=${WHICH}' >application.properties; WHICH=git.json app -h"
            })
    void anyOtherProgramReadsTheWorkingDirectory(String script) {
        assertThat(bash(script).out()).startsWith("usage: minigit ");
    }

    @Test
    void itsResidentIgnoresThemToo() {
        Run run = bash("export STANDALONE=1; app --aphelper-launcher poem >launch; chmod +x launch\n"
                + "trap './launch --aphelper-resident stop >/dev/null' EXIT; ./launch --aphelper-resident start >/dev/null; ./launch pid\n"
                + FOREIGN + "./launch pid");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).matches("(\\d+\n)\\1");
    }
}
