package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;

/** Work waits in real brokers on loopback. A command must leave it there, and {@code starts} must take it. */
class BrokersIT extends ApplicationTest {
    /** Debian's script on the PATH would switch to the system's own node and user. */
    /** A new process title would overwrite the variable by which {@link Reaper} finds the server. */
    static final String REDIS = "exec redis-server --set-proc-title no --bind 127.0.0.1 --save '' --port ";

    private static final String RABBIT = """
            export PATH=/usr/lib/rabbitmq/bin:$PATH ERL_EPMD_ADDRESS=127.0.0.1 ERL_EPMD_PORT=%d RABBITMQ_DIST_PORT=%d \\
              RABBITMQ_NODE_PORT=%d RABBITMQ_NODE_IP_ADDRESS=127.0.0.1 RABBITMQ_NODENAME=test@localhost \\
              RABBITMQ_MNESIA_BASE=$PWD/rabbit RABBITMQ_LOG_BASE=$PWD/rabbit RABBITMQ_ENABLED_PLUGINS_FILE=$PWD/rabbit/plugins \\
              RABBITMQ_CONFIG_FILE=$PWD/rabbit/none RABBITMQ_CONF_ENV_FILE=$PWD/rabbit/none \\
              RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS='-kernel inet_dist_use_interface {127,0,0,1}'
            epmd &
            rabbitmq-server""";

    @Test
    @SuppressWarnings("try")
    void theWorkStaysUntilACommandAsksForIt() throws Exception {
        Run.needs("redis-server");
        Run.needs("rabbitmq-server");
        int redisPort = Server.freePort();
        int rabbitPort = Server.freePort();
        EmbeddedKafkaKraftBroker kafka = new EmbeddedKafkaKraftBroker(1, 1, "work");
        kafka.brokerProperty("group.initial.rebalance.delay.ms", "0");
        try (Server redis = new Server(folder, REDIS + redisPort);
                Server rabbit =
                        new Server(folder, RABBIT.formatted(Server.freePort(), Server.freePort(), rabbitPort))) {
            kafka.afterPropertiesSet();
            redis.waitFor("Ready to accept");
            rabbit.waitFor("completed with");
            install(
                    "intake.Brokers",
                    "kafka",
                    "amqp",
                    "rabbit",
                    "data-redis",
                    "data-commons",
                    "netty",
                    "transaction",
                    "persistence");
            write("application.properties", """
                    aphelper.definition=cli.yaml
                    aphelper.mode=service
                    spring.kafka.bootstrap-servers=%s
                    spring.kafka.consumer.auto-offset-reset=earliest
                    spring.rabbitmq.addresses=127.0.0.1:%d
                    spring.data.redis.url=redis://127.0.0.1:%d
                    """.formatted(kafka.getBrokersAsString(), rabbitPort, redisPort));
            write("cli.yaml", """
                    meta: {}
                    subcommands:
                      seed: {meta: {function: brokers.seed}}
                      idle: {meta: {function: brokers.idle}}
                      listen: {meta: {function: brokers.idle, starts: listeners}}
                    """);
            Run seeded = bash("app seed");
            assertThat(seeded.code()).as(seeded.err()).isZero();

            // With needed, the listeners' bean is created after the refresh, when Spring would start them at once.
            for (String beans : List.of("all", "needed")) {
                try (Server command = new Server(folder, "exec app idle --aphelper.beans=" + beans)) {
                    command.waitFor("> subscribers");
                    Thread.sleep(3000);
                    assertThat(command.finish()).isZero();
                    assertThat(command.output()).isEqualTo("> subscribers 0\n");
                }
            }
            assertThat(bash("APHELPER_BEANS=all app --aphelper-check --strict"))
                    .isEqualTo(new Run(0, "checked 3 commands and 0 examples: 0 errors, 0 warnings\n", ""));

            // Each message was sent once, so to get it now proves that nothing took it before.
            try (Server command = new Server(folder, "exec app listen --aphelper.beans=needed")) {
                command.waitFor("> kafka", "> rabbit", "> redis stream", "> redis channel", "> subscribers 1");
                assertThat(command.finish()).isZero();
            }
        } finally {
            kafka.destroy();
        }
    }
}
