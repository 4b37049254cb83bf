package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real Batch job, Quartz, an embedded JMS broker, and Kafka and Rabbit clients whose connections are counted. */
class HeldBackWorkIT extends ApplicationTest {
    private static final String[] ALL_WORK = {"> scheduled", "> quartz", "> jms", "> batch", "> runner"};

    private Broker kafka;
    private Broker rabbit;
    private int port;

    /** Accepts connections, and closes them. */
    private static final class Broker {
        final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        final AtomicInteger connections = new AtomicInteger();

        Broker() throws IOException {
            new Thread(() -> {
                        try {
                            while (true) {
                                socket.accept().close();
                                connections.incrementAndGet();
                            }
                        } catch (IOException closed) {
                            return;
                        }
                    })
                    .start();
        }
    }

    @BeforeEach
    void prepare() throws IOException {
        kafka = new Broker();
        rabbit = new Broker();
        port = Server.freePort();
        install(
                "Workers",
                "spring-webmvc",
                "webmvc",
                "tomcat",
                "servlet",
                "web-server",
                "http-converter",
                "jackson",
                "batch",
                "quartz",
                "artemis",
                "jms",
                "kafka",
                "amqp",
                "rabbit",
                "transaction",
                "sql",
                "persistence");
        write("application.properties", """
            aphelper.definition=cli.yaml
            aphelper.mode=service
            server.port=%d
            spring.artemis.mode=embedded
            spring.kafka.bootstrap-servers=127.0.0.1:%d
            spring.rabbitmq.addresses=127.0.0.1:%d
            """.formatted(port, kafka.socket.getLocalPort(), rabbit.socket.getLocalPort()));
        write("cli.yaml", """
            meta: {}
            subcommands:
              idle: {meta: {function: idle}}
              launch: {meta: {function: launch}}
              all: {meta: {function: idle, starts: [listeners, schedules, web, runners]}}
              tick: {meta: {function: idle, starts: schedules}}
            """);
    }

    @AfterEach
    void closeBrokers() throws IOException {
        kafka.socket.close();
        rabbit.socket.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "all", "all --aphelper.beans=needed"})
    void everythingStartsWhenServingOrWhenACommandAsksForIt(String command) throws Exception {
        try (Server app = new Server(folder, "exec app " + command)) {
            app.waitFor(ALL_WORK).waitFor(command.isEmpty() ? "> ready" : "> command");
            assertThat(Server.listens(port)).isTrue();
            await().until(() -> kafka.connections.get() > 0 && rabbit.connections.get() > 0);
        }
    }

    @Test
    void aCommandGetsOnlyWhatItAsksFor() throws Exception {
        try (Server app = new Server(folder, "exec app tick")) {
            app.waitFor("> command", "> scheduled", "> quartz");
            assertThat(Server.listens(port)).isFalse();
            assertThat(app.finish()).isZero();
            assertThat(app.output()).doesNotContain("> jms", "> batch", "> runner", "> ready");
        }
        assertThat(kafka.connections.get() + rabbit.connections.get()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "needed"})
    void aCommandLaunchesAJobItselfAndNothingElseStarts(String beans) {
        assertThat(bash("app launch --aphelper.beans=" + beans).out()).isEqualTo("> batch\nCOMPLETED\n");
    }

    @Test
    void theShellOpensOnTheSameTerms() throws Exception {
        Run.needs("tmux");
        try (Tmux terminal = Tmux.running(folder, "app --aphelper-shell")) {
            terminal.waitFor("cli>").enter("launch").waitFor("COMPLETED");
            assertThat(Server.listens(port)).isFalse();
            assertThat(terminal.screen()).doesNotContain("> scheduled", "> quartz", "> jms", "> runner");
        }
    }

    /** The port is taken, so opening it would fail the start. LaunchPlanTest has the other flags and modes. */
    @Test
    void theCheckStartsNothingInAnotherModeEither() {
        Run run = bash("APHELPER_MODE=auto SERVER_PORT=" + kafka.socket.getLocalPort() + " app --aphelper-check");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContain("> ");
        assertThat(kafka.connections.get() + rabbit.connections.get()).isZero();
    }
}
