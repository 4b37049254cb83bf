package io.github.aphelper.it.apps;

import io.github.aphelper.CleanUp;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.integration.jdbc.lock.DefaultLockRepository;
import org.springframework.integration.jdbc.lock.JdbcLockRegistry;
import org.springframework.integration.jdbc.lock.LockRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.transaction.annotation.Transactional;

/** Commands whose {@code @Async} task waits inside its transaction, or that hold a lock in the database. */
@EnableAutoConfiguration
@EnableAsync
@Import(Stalling.Tasks.class)
public class Stalling {
    @Autowired
    ApplicationContext context;

    public static class Tasks {
        @Autowired
        JdbcTemplate jdbc;

        @Async
        @Transactional
        public void stall(boolean inSql) throws InterruptedException {
            jdbc.update("insert into work values (1)");
            System.out.println("> stalling on " + Thread.currentThread());
            if (inSql) {
                jdbc.execute("select pg_sleep(600)");
            }
            Thread.sleep(600_000);
        }
    }

    public static void main(String[] args) {
        SpringApplication.run(Stalling.class, args);
    }

    @Bean
    static DefaultLockRepository lockRepository(DataSource dataSource) {
        return new DefaultLockRepository(dataSource) {
            /** The usual one deletes this process's locks, which would hide a failed unlock. */
            @Override
            public void close() {}
        };
    }

    public void work(String how) throws InterruptedException {
        if (!how.equals("lock")) {
            context.getBean(Tasks.class).stall(how.equals("sql"));
            return;
        }
        Lock lock = new JdbcLockRegistry(context.getBean(LockRepository.class), Duration.ofHours(1)).obtain("import");
        lock.lock();
        try {
            System.out.println("> stalling");
            Thread.sleep(600_000);
        } finally {
            CleanUp.run(lock::unlock);
        }
    }
}
