package io.github.aphelper.internal.entry.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Database;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

@Timeout(60)
class CancelledToolCallTest {

    public static class Commands {
        @Autowired
        JdbcTemplate jdbc;

        @Autowired
        CountDownLatch waiting;

        /** It swallows the interrupt and returns, so Spring alone would commit. */
        @Transactional
        public void insert(String name) {
            jdbc.update("insert into rows values (?)", name);
            if (name.equals("cancelled")) {
                waiting.countDown();
                try {
                    Thread.sleep(Long.MAX_VALUE);
                } catch (InterruptedException ignored) {
                    jdbc.update("insert into rows values ('late')");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/stdin", "/dev/../dev/fd/1", "/proc/thread-self/fd/0"})
    @EnabledOnOs(OS.LINUX)
    void theServersOwnStreamsAreRefused(String path) {
        App.of("meta: {function: insert, mcp: true}\nargs: {name: {}}", Commands.class)
                .withUserConfiguration(Database.class)
                .withBean(CountDownLatch.class, () -> new CountDownLatch(1))
                .run(context -> {
                    try (Session session = new Session(context).initialize()) {
                        assertThat(Session.text(session.call("run", "{\"name\":\"" + path + "\"}")))
                                .contains(path + " cannot be opened by the running application", "exit code 2");
                    }
                });
    }

    @Test
    void theTransactionOfACancelledCallRollsBack() {
        App.of("meta: {function: insert, mcp: true}\nargs: {name: {}}", Commands.class)
                .withUserConfiguration(Database.class)
                .withBean(CountDownLatch.class, () -> new CountDownLatch(1))
                .run(context -> {
                    try (Session session = new Session(context).initialize()) {
                        session.call("run", "{\"name\":\"kept\"}");
                        session.send("""
                                {"jsonrpc":"2.0","id":77,"method":"tools/call","params":{"name":"run","arguments":{"name":"cancelled"}}}""");
                        context.getBean(CountDownLatch.class).await();
                        session.send("""
                                {"jsonrpc":"2.0","method":"notifications/cancelled","params":{"requestId":77}}""");
                        session.ask("ping", "{}");
                    }
                    assertThat(context.getBean(JdbcTemplate.class).queryForList("select name from rows", String.class))
                            .containsExactly("kept");
                });
    }
}
