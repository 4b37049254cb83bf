package io.github.aphelper;

import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** A hand-made transaction manager on an H2 database with the table {@code rows(name)}, and {@code @Async}. */
@EnableAsync(proxyTargetClass = true)
@EnableTransactionManagement
public class Database {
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
}
