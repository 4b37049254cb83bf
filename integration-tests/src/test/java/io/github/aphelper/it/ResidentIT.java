package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The launcher and its resident. With TELL set, the program says when a context of its own was created. */
class ResidentIT extends ProcessTest {
    private static final Run WARM = new Run(0, "<nobody>\n", "");
    private static final Run COLD = new Run(0, "<nobody>\n", "created\ndestroyed\n");

    @BeforeEach
    void install() {
        assertThat(run("cp '" + Run.CONSUMER
                        + "' 'my app.jar'; java -jar 'my app.jar' --aphelper-launcher >.bin/app; chmod +x .bin/app"))
                .isEqualTo(new Run(0, "", ""));
    }

    @AfterEach
    void kill() {
        Residents.kill(folder);
    }

    private Run run(String script) {
        return bash("export TELL=1 PATH=$JAVA_HOME/bin:$PATH; " + script);
    }

    @Test
    void linesRunWarmOnlyWhileNothingDiffers() throws IOException {
        assertThat(run("app echo")).isEqualTo(COLD);
        assertThat(run("app --aphelper-resident status")).isEqualTo(new Run(1, "no resident is running\n", ""));

        Files.createDirectory(folder.resolve("sub"));
        Path imported =
                Files.writeString(Files.createDirectory(folder.resolve("conf")).resolve("more.properties"), "a=1");
        Files.writeString(
                folder.resolve("application.properties"),
                "spring.config.import=conf/more.properties,optional:file:late.yaml");
        assertThat(run("app --aphelper-resident start").out())
                .matches("the resident is process \\d+, and logs to .*\n");
        assertThat(run("TERM=vt100 app echo")).isEqualTo(WARM);
        assertThat(run("app --aphelper-complete echo --color ro")).isEqualTo(new Run(0, "rose\t\n", ""));
        assertThat(run("app log").err()).contains("a warning").doesNotContain("created", "some detail");

        assertThat(run("cd sub; app echo")).isEqualTo(COLD);
        assertThat(run("REGION=x app echo")).isEqualTo(COLD);
        assertThat(run("JAVA_OPTS=-Da=2 app echo")).isEqualTo(COLD);
        assertThat(run("app echo --spring.x=y")).isEqualTo(COLD);
        for (String name : List.of("late.yaml", "application.yml")) {
            Path appeared = Files.createFile(folder.resolve(name));
            assertThat(run("app echo")).as(name).isEqualTo(COLD);
            Files.delete(appeared);
        }
        assertThat(run("app echo")).isEqualTo(WARM);
        assertThat(run("REGION=x app --aphelper-resident status").out())
                .endsWith("commands from here start a new JVM: the variable REGION differs from the resident's\n");

        Files.writeString(imported, "a=2");
        assertThat(run("app property a")).isEqualTo(new Run(0, "2\n", COLD.err()));
        run("app --aphelper-resident start");
        assertThat(run("app property a")).isEqualTo(new Run(0, "2\n", ""));
        assertThat(log()).contains("ran [log] with exit code 0");

        run("chmod 750 .local/state/aphelper");
        assertThat(run("app --aphelper-resident status").err()).endsWith("and needs 700\n");
        run("chmod 700 .local/state/aphelper");

        run("touch 'my app.jar'");
        assertThat(run("app echo")).isEqualTo(COLD);
        assertThat(run("app --aphelper-resident stop")).isEqualTo(new Run(0, "the resident has stopped\n", ""));
        assertThat(log()).endsWith("\ndestroyed\n");
    }

    private String log() {
        return run("cat .local/state/aphelper/*.log").out();
    }

    /** A Perl client that only fails shows which client the launcher has chosen. */
    @Test
    void whatPerlWouldGetWrongIsLeftToTheOtherClient() throws IOException {
        Run.needs("perl");
        run("app --aphelper-resident start");
        Files.writeString(folder.resolve(".cache/tool-launcher/latest/client.pl"), "exit 99");
        assertThat(run("app echo").code()).isEqualTo(99);

        assertThat(run("LC_ALL=en_US.ISO-8859-1 app echo").out()).isEqualTo(WARM.out());
        assertThat(run("PERL5LIB=. app echo").out()).isEqualTo(WARM.out());
        assertThat(run("JAVA_TOOL_OPTIONS=-Xss1m app echo").out()).isEqualTo(WARM.out());
        assertThat(run("app echo 2>&-").out()).isEqualTo(WARM.out());
    }

    @Test
    void aProgramCanSayWhatDoesNotMatterAndTheResidentLeavesWhenIdle() {
        // The launcher's first run fills its cache, which can take longer than the resident waits.
        assertThat(run("app echo")).isEqualTo(COLD);
        assertThat(run("""
        export APHELPER_RESIDENT_ANYDIRECTORY=true APHELPER_RESIDENT_IGNOREDVARIABLES='MY_*'
        export APHELPER_RESIDENT_IDLETIMEOUT=10s
        java -jar 'my app.jar' --aphelper-resident start --spring.x=y >/dev/null
        mkdir sub
        cd sub
        echo echo >words
        app --aphelper-resident start --spring.x=y >/dev/null
        MY_X=1 app @words --spring.x=y
        """)).isEqualTo(WARM);
        Tmux.eventually(() -> assertThat(log()).endsWith("destroyed\n"));
    }

    @Test
    @SuppressWarnings("try")
    void aResidentLeavesTheSocketToTheServer() throws IOException {
        String settings =
                "export APHELPER_MODE=service APHELPER_ATTACH_ENABLED=true XDG_RUNTIME_DIR=run XDG_STATE_HOME=state XDG_CACHE_HOME=cache; ";
        assertThat(run(settings + "app --aphelper-resident start >/dev/null; app echo"))
                .isEqualTo(WARM);
        try (Server server = new Server(folder, settings + "exec tool").waitFor("Accepting commands")) {
            assertThat(run(settings + "app --aphelper-attach echo --name served")
                            .out())
                    .isEqualTo("<served>\n");
            assertThat(server.output()).contains("ran [echo --name served]");
        }
        assertThat(List.of("run", "state", "cache")).noneMatch(name -> Files.exists(folder.resolve(name)));
    }

    @Test
    void aResidentThatCannotStartShowsWhy() {
        Run run = run(
                "echo '{meta: {function: nope}}' >a.yaml; app --aphelper-resident start --aphelper.definition=a.yaml");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("public method 'nope'").endsWith("error: the resident did not start\n");
    }

    @Test
    void theDemosScriptIsThePrintedOne() throws IOException {
        assertThat(bash("demo --aphelper-launcher --jar=../target/demo-app.jar hello world test")
                        .out())
                .isEqualTo(Files.readString(Run.ROOT.resolve("demo-app/bin/demo")));
        assertThat(bash("demo --aphelper-launcher --jar=\"/it's \\$(touch ran) @JAR@\" >odd; sh odd; test ! -e ran"))
                .isEqualTo(new Run(0, "", "demo: /it's $(touch ran) @JAR@ was not found\n"));
    }

    /** The second JDK is the first with another release file, and a home of its own in what the shim reports. */
    @Test
    void aShimGetsACacheForEachJdk() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("release"), "JAVA_VERSION=other");
        Run.program(
                folder,
                "java",
                "[ \"$1$JDK\" != -XshowSettings:propertiesother ] || exec echo \"    java.home = $HOME/other\"\nexec '"
                        + Run.JAVA + "' \"$@\"");
        assertThat(bash("unset JAVA_HOME; app echo; JDK=other app echo; ls .cache/tool-launcher/*-*/ready | wc -l")
                        .out())
                .isEqualTo("<nobody>\n<nobody>\n2\n");
    }
}
