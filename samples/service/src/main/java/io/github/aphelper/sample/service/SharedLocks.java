package io.github.aphelper.sample.service;

import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.integration.jdbc.lock.DefaultLockRepository;
import org.springframework.integration.jdbc.lock.JdbcLockRegistry;
import org.springframework.integration.jdbc.lock.LockRepository;

/** With {@code aphelper.lock.registry=databaseLocks}, a locked command runs once among all machines that share the database. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("aphelper.lock.registry")
class SharedLocks {
    @Bean
    DefaultLockRepository lockRepository(DataSource database) {
        return new DefaultLockRepository(database);
    }

    @Bean
    JdbcLockRegistry databaseLocks(LockRepository repository) {
        return new JdbcLockRegistry(repository);
    }
}
