package io.github.aphelper.it.apps;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.quartz.JobBuilder;
import org.quartz.JobDetail;
import org.quartz.JobExecutionContext;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** An application with every kind of work that starts by itself. Each kind says so once. */
@EnableAutoConfiguration
@EnableScheduling
public class Workers {
    private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

    @Autowired
    ApplicationContext context;

    public static void main(String[] args) {
        SpringApplication.run(Workers.class, args);
    }

    static void tell(String what) {
        if (TOLD.add(what)) {
            System.out.println("> " + what);
        }
    }

    /** Gives whatever was started until the end of standard input to show itself. */
    public void idle() throws IOException {
        tell("command");
        System.in.readAllBytes();
    }

    public String launch() throws Exception {
        return context.getBean(JobOperator.class)
                .start(context.getBean(Job.class), new JobParameters())
                .getStatus()
                .toString();
    }

    @Scheduled(fixedRate = 10)
    void tick() {
        tell("scheduled");
    }

    @JmsListener(destination = "queue")
    void jms(String message) {
        tell("jms");
    }

    @KafkaListener(topics = "topic", groupId = "group")
    void kafka(String message) {
        tell("kafka");
    }

    @RabbitListener(queues = "queue")
    void rabbit(String message) {
        tell("rabbit");
    }

    @EventListener(ApplicationStartedEvent.class)
    void send() {
        context.getBean(JmsTemplate.class).convertAndSend("queue", "waiting");
    }

    @EventListener(ApplicationReadyEvent.class)
    void ready() {
        tell("ready");
    }

    @Bean
    CommandLineRunner runner() {
        return args -> tell("runner");
    }

    @Bean
    Job job(JobRepository jobs) {
        return new org.springframework.batch.core.job.builder.JobBuilder("job", jobs)
                .start(new StepBuilder("step", jobs)
                        .tasklet((step, chunk) -> {
                            tell("batch");
                            return RepeatStatus.FINISHED;
                        })
                        .build())
                .build();
    }

    @Bean
    JobDetail quartzJob() {
        return JobBuilder.newJob(QuartzJob.class).storeDurably().build();
    }

    @Bean
    Trigger quartzTrigger(JobDetail job) {
        return TriggerBuilder.newTrigger().forJob(job).startNow().build();
    }

    public static class QuartzJob implements org.quartz.Job {
        @Override
        public void execute(JobExecutionContext context) {
            tell("quartz");
        }
    }
}
