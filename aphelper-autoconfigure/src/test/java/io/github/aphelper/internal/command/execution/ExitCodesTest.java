package io.github.aphelper.internal.command.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandException;
import io.github.aphelper.ExitCode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.client.RestClient;

class ExitCodesTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            args:
              token: {long: --token, secret: true, global: true}
            subcommands:
              refuse: {meta: {function: commands.refuse}}
              health: {meta: {function: commands.health}, args: {code: {type: int}}}
              both: {meta: {function: commands.both}}
              fetch: {meta: {function: commands.fetch}, args: {url: {}}}
            """;

    public static class Commands {
        public void refuse(String token) {
            throw new CommandException(
                    token + " has expired", 4, "renew " + token + "\u001b[2J", new IOException("401"));
        }

        public Stream<String> health(int code, ExitCode exit) {
            return Stream.of("a", "b").peek(row -> exit.set(row.equals("b") ? code : 0));
        }

        public void both(ExitCode exit) {
            exit.set(3);
            throw new CommandException("worse");
        }

        public String fetch(URI url) {
            return RestClient.create().get().uri(url).retrieve().body(String.class);
        }
    }

    private static void test(Consumer<CliTester> test) {
        App.test(App.of(DEFINITION, Commands.class), test);
    }

    @Test
    void aCommandExceptionHasACodeAndATipAndShowsNoSecret() {
        test(cli -> {
            CliTester.Result result = cli.runLine("refuse --token hunter2");
            assertThat(result.exitCode()).isEqualTo(4);
            assertThat(result.err())
                    .startsWith("app refuse: error: *** has expired: 401\ntip: renew ***")
                    .doesNotContain("\u001b");
            assertThat(result.exception()).containsInstanceOf(CommandException.class);
            assertThat(cli.runLine("health 0").exception()).isEmpty();
        });
        assertThatThrownBy(() -> new CommandException("fine", 0)).hasMessageContaining("from 1 to 255");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3, 3", "256, 255", "-1, 255"})
    void aCodeCanBeSetWhileTheRowsAreRead(int set, int code) {
        test(cli -> assertThat(cli.runLine("health " + set)).satisfies(result -> {
            assertThat(result.exitCode()).isEqualTo(code);
            assertThat(result.out()).contains("a", "b");
            assertThat(result.err()).isEmpty();
        }));
    }

    @Test
    void anExceptionWinsOverTheCode() {
        test(cli -> assertThat(cli.run("both")).isEqualTo(new CliTester.Result(1, "", "app both: error: worse\n")));
    }

    @Test
    void aRefusedConnectionIsOneLineWithoutSecrets() throws IOException {
        int port;
        try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = closed.getLocalPort();
        }
        test(cli -> assertThat(cli.run("fetch", "http://ada:pw@127.0.0.1:" + port + "/a?key=k")
                        .err())
                .isEqualTo("app fetch: error: GET http://127.0.0.1:" + port + "/a: connection refused\n"));
    }
}
