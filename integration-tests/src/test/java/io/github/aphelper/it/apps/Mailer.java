package io.github.aphelper.it.apps;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Profile;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

/** An application whose commands leave work to {@code @Async} methods. */
@EnableAutoConfiguration
@EnableAsync
@Import(Mailer.Sender.class)
public class Mailer {
    @Autowired
    @Lazy
    Sender sender;

    public static void main(String[] args) {
        SpringApplication application = new SpringApplication(Mailer.class);
        application.addListeners(new ApplicationPidFileWriter("server.pid"));
        application.run(args);
    }

    public void mail(int count, long millis) {
        IntStream.range(0, count).forEach(i -> sender.prepare(millis));
    }

    @Bean
    @Profile("pool")
    static ThreadPoolTaskExecutor pool() {
        return new ThreadPoolTaskExecutor();
    }

    @Bean
    @Profile("threads")
    static SimpleAsyncTaskExecutor threads() {
        return new SimpleAsyncTaskExecutor();
    }

    public static class Sender {
        @Autowired
        @Lazy
        Sender self;

        @Async
        public void prepare(long millis) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
            self.send();
        }

        @Async
        public void send() {
            System.out.println("sent");
        }
    }
}
