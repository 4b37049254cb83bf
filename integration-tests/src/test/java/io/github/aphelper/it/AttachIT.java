package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Commands in a running application, from the packaged jars. */
class AttachIT extends ProcessTest {
    private static final String SERVE = "APHELPER_MODE=service APHELPER_ATTACH_ENABLED=true exec tool";
    private static final String ATTACH = "./launcher --aphelper-attach ";

    private Server serve() throws IOException {
        assertThat(bash("tool --aphelper-launcher --version >launcher; chmod +x launcher")
                        .code())
                .isZero();
        return new Server(folder, SERVE)
                .waitFor("Accepting commands on " + folder + "/.local/state/aphelper/tool.sock");
    }

    @Test
    void theCallerSeesAOneShotRunAndTheServerLogsIt() throws Exception {
        try (Server server = serve()) {
            for (String line : List.of(
                    "echo --name 'gr\u00f6\u00dfe x'",
                    "fail 3",
                    "crash",
                    "ech",
                    "legacy --word w",
                    "echo >/dev/full")) {
                assertThat(bash(ATTACH + line)).as(line).isEqualTo(bash("tool " + line));
            }
            assertThat(bash("head -c 3000000 /dev/urandom >in; " + ATTACH + "cat <in | cmp - in"))
                    .isEqualTo(new Run(0, "", "reading\n"));
            assertThat(bash("set -o pipefail; " + ATTACH + "yes | head -1")).isEqualTo(new Run(141, "y\n", ""));
            assertThat(bash("TELL=1 tool --aphelper-attach log")).isEqualTo(new Run(0, "logged\n", ""));
            assertThat(bash(ATTACH + "login --user ada --password hunter2").out())
                    .isEqualTo("ada has 7 characters\n");
            assertThat(bash(ATTACH + "property spring.x --spring.x=1").err())
                    .contains("unrecognized arguments: --spring.x=1");
            server.waitFor(
                    "a warning",
                    "started [fail 3]",
                    "ran [fail 3] with exit code 3",
                    "ran [echo] with exit code 1 ",
                    "ran [login --user ada --password ***] with exit code 0");
            assertThat(server.output()).doesNotContain("hunter2", "logged", "reading", "characters");
        }
    }

    @Test
    void ctrlCStopsOneCommandAndADeadApplicationIsReported() throws Exception {
        try (Server server = serve();
                Server other = new Server(folder, "exec " + ATTACH + "sleep").waitFor("sleeping")) {
            try (Server first = new Server(folder, "exec " + ATTACH + "sleep").waitFor("sleeping")) {
                assertThat(first.terminate()).isEqualTo(143);
            }
            server.waitFor("ran [sleep] with no exit code", "the caller has gone; the command was stopped");
            assertThat(server.output()).containsOnlyOnce("ran [sleep]");
            bash("kill -9 $(cat .local/state/aphelper/tool.sock.lock)");
            assertThat(other.finish()).isEqualTo(1);
            assertThat(other.output()).containsOnlyOnce("sleeping").contains("ended before the command did");
            assertThat(bash(ATTACH + "echo"))
                    .isEqualTo(new Run(
                            1,
                            "",
                            "tool: error: no application is listening on " + folder
                                    + "/.local/state/aphelper/tool.sock\n"));
        }
    }

    @Test
    @SuppressWarnings("try")
    void theLaunchersClientLoadsNoSpringAndFollowsTheConfiguration() throws Exception {
        try (Server server = serve()) {
            String logged = "_JAVA_OPTIONS=-Xlog:class+load:file=classes " + ATTACH + "echo";
            assertThat(bash(logged + "; " + logged).out()).isEqualTo("<nobody>\n<nobody>\n");
            assertThat(Files.readString(folder.resolve("classes")))
                    .contains("AttachClient source: shared objects file")
                    .doesNotContain("] org.springframework.", "] tools.jackson.");
            assertThat(bash("echo aphelper.attach.socket=run/other >application.properties; " + logged)
                            .err())
                    .endsWith("listening on " + folder + "/run/other\n");
            assertThat(bash(ATTACH + "--aphelper.attach.socket=.local/state/aphelper/tool.sock echo")
                            .out())
                    .isEqualTo("<nobody>\n");
        }
    }

    @Test
    @SuppressWarnings("try")
    void ctrlCReachesTheShellThroughTheLauncher() throws Exception {
        try (Server server = serve();
                Tmux terminal = Tmux.running(folder, "for i in 1 2; do " + ATTACH + "; done; echo code $?")) {
            terminal.waitForLast("tool>")
                    .enter("echo")
                    .waitFor("<nobody>")
                    .waitForLast("tool>")
                    .enter("exit")
                    .waitFor("tool> exit\ntool>");
            terminal.enter("sleep")
                    .waitForLast("sleeping")
                    .press("C-c")
                    .waitForLast("tool>")
                    .enter("exit 5")
                    .waitFor("code 5");
        }
    }

    @Test
    void aServerThatOverlapsItsPredecessorTakesTheSocket() throws Exception {
        String settings = "export APHELPER_DEFINITION='" + Run.UNRULY + "' SPRING_LIFECYCLE_TIMEOUTPERSHUTDOWNPHASE=";
        try (Server first = new Server(folder, settings + "1s; " + SERVE).waitFor("Accepting commands");
                Server second = new Server(folder, settings + "10m; " + SERVE).waitFor("until the socket is free");
                Server caller = new Server(folder, "exec tool --aphelper-attach deaf never").waitFor("waiting")) {
            assertThat(first.terminate()).isEqualTo(143);
            assertThat(caller.finish()).isOne();
            assertThat(first.output())
                    .contains(
                            "started [deaf never]",
                            "ran [deaf never] with exit code 1 ",
                            "cut off by the application's shutdown");
            second.waitFor("Accepting commands");
            assertThat(bash("tool --aphelper-attach live").out()).startsWith("heap ");
            assertThat(bash(settings + "1s; TELL=1 tool live").err())
                    .endsWith("use: tool --aphelper-attach live\n")
                    .doesNotContain("created");
            assertThat(bash("tool --aphelper-attach apart child").err()).endsWith("use: tool apart child\n");

            // The shutdown must not wait for the command that has asked for it.
            assertThat(bash("tool --aphelper-attach quit").code()).isOne();
            assertThat(second.finish()).isEqualTo(9);
        }
    }

    @Test
    void aServerLogsTheFaultsOfItsDefinitionWhenItOpensTheSocket() throws IOException {
        try (Server server =
                new Server(folder, "echo '{meta: {function: nope}}' >a.yaml; APHELPER_DEFINITION=a.yaml " + SERVE)) {
            server.waitFor("tool.sock will fail", "public method 'nope'");
            assertThat(server.output()).doesNotContain("Accepting commands");
        }
    }

    @Test
    void aServicesCommandSeesTheLiveServer() throws Exception {
        Run.program(
                folder,
                "accounts",
                "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -jar '"
                        + Run.ROOT.resolve("samples/service/target/accounts.jar") + "' \"$@\"");
        int port = Server.freePort();
        try (Server server = new Server(
                        folder,
                        "exec accounts --server.address=127.0.0.1 --server.port=" + port
                                + " --spring.datasource.url=jdbc:h2:mem:live --spring.security.user.password=pw")
                .waitFor("Accepting commands")) {
            assertThat(bash("accounts --aphelper-attach add ada")).isEqualTo(new Run(0, "added ada\n", ""));
            assertThat(Server.get(port, "/accounts", "user:pw")).contains("\"login\":\"ada\"");
            assertThat(server.terminate()).isEqualTo(143);
            assertThat(folder.resolve(".local/state/aphelper/accounts.sock")).doesNotExist();
        }
    }
}
