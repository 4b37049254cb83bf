package io.github.aphelper.internal.entry.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;

@Timeout(60)
class CancelledToolCallTest {
    @EnableTransactionManagement
    static class Database {
        @Bean
        JdbcTemplate jdbc() {
            JdbcTemplate jdbc = new JdbcTemplate(
                    new DriverManagerDataSource("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1"));
            jdbc.execute("create table rows(name varchar)");
            return jdbc;
        }

        @Bean
        PlatformTransactionManager manager(JdbcTemplate jdbc) {
            return new DataSourceTransactionManager(jdbc.getDataSource());
        }

        @Bean
        CountDownLatch waiting() {
            return new CountDownLatch(1);
        }
    }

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

    @Test
    void theTransactionOfACancelledCallRollsBack() {
        App.of("meta: {function: insert, mcp: true}\nargs: {name: {}}", Commands.class)
                .withUserConfiguration(Database.class)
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
