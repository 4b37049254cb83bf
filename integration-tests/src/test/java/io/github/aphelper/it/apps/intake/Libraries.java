package io.github.aphelper.it.apps.intake;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.util.List;
import javax.sql.DataSource;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;

/** A service in which Camel takes files, and db-scheduler runs stored tasks. Neither starts through a SmartLifecycle bean. */
@EnableAutoConfiguration
public class Libraries {
    public static void main(String[] args) {
        SpringApplication.run(Libraries.class, args);
    }

    @Bean
    RouteBuilder routes() {
        return new RouteBuilder() {
            @Override
            public void configure() {
                from("file:inbox?delete=true&initialDelay=0&delay=20")
                        .routeId("inbox")
                        .to("log:taken");
                from("direct:shout").routeId("shout").transform(simple("${uppercase()}"));
            }
        };
    }

    /** db-scheduler's starter is built for Boot 3, and looks for a DataSource before Boot 4 has defined its own. */
    @Bean
    DataSource dataSource(org.springframework.core.env.Environment environment) {
        return org.springframework.boot.jdbc.DataSourceBuilder.create()
                .url(environment.getProperty("spring.datasource.url"))
                .build();
    }

    @Bean
    Task<Void> task() {
        return Tasks.oneTime("task").execute((instance, context) -> {});
    }

    @Bean
    Commands commands(ApplicationContext context) {
        return new Commands(context);
    }

    public record Commands(ApplicationContext context) {
        /** Gives whatever has started the time to take its work. */
        public void idle(String name) throws InterruptedException {
            context.publishEvent("an event for every listener");
            Thread.sleep(2000);
        }

        public List<String> names() {
            return context.getBean(JdbcTemplate.class)
                    .queryForList("select min(task_name) from scheduled_tasks", String.class);
        }

        public int due() throws InterruptedException {
            Scheduler scheduler = context.getBean(Scheduler.class);
            idle(null);
            System.out.println(scheduler.getScheduledExecutions().size() + " due");
            return 0;
        }

        public Object shout() throws InterruptedException {
            idle(null);
            return context.getBean(ProducerTemplate.class).requestBody("direct:shout", "hi");
        }
    }
}
