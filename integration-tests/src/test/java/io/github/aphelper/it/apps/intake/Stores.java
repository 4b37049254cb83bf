package io.github.aphelper.it.apps.intake;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.quartz.JobBuilder;
import org.quartz.JobDetail;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.integration.annotation.InboundChannelAdapter;
import org.springframework.integration.annotation.Poller;
import org.springframework.integration.annotation.ServiceActivator;
import org.springframework.integration.channel.QueueChannel;
import org.springframework.integration.core.MessageSource;
import org.springframework.integration.dsl.IntegrationFlow;
import org.springframework.integration.file.dsl.Files;
import org.springframework.integration.ip.dsl.Tcp;
import org.springframework.integration.ip.tcp.connection.TcpNetServerConnectionFactory;
import org.springframework.integration.jdbc.inbound.JdbcPollingChannelAdapter;
import org.springframework.integration.jdbc.store.JdbcMessageStore;
import org.springframework.integration.store.MessageGroupQueue;
import org.springframework.messaging.MessageChannel;
import org.springframework.messaging.support.GenericMessage;
import org.springframework.modulith.events.ApplicationModuleListener;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A service whose work waits in a database, a folder or on a port. Each consumer says once that it took some. */
@EnableAutoConfiguration
@Import(Stores.Orders.class)
public class Stores {
    private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

    @Autowired
    ApplicationContext context;

    public static void main(String[] args) {
        SpringApplication.run(Stores.class, args);
    }

    static void tell(String what) {
        if (TOLD.add(what)) {
            System.out.println("> " + what);
        }
    }

    /** Leaves work in each store that needs the application's own code for that. */
    public void seed() {
        send("queue");
        send("delayed.input");
        context.getBean(TransactionTemplate.class).executeWithoutResult(status -> context.publishEvent(new Ordered(1)));
    }

    public void pause() throws SchedulerException {
        context.getBean(Scheduler.class).pauseTrigger(TriggerKey.triggerKey("paused"));
        context.getBean(Scheduler.class).unscheduleJob(TriggerKey.triggerKey("deleted"));
    }

    /** Uses a flow of its own, and then gives whatever was started until the end of standard input. */
    public void idle() throws IOException {
        send("direct.input");
        System.in.readAllBytes();
    }

    public String launch(long millis) throws Exception {
        System.setProperty("step.millis", String.valueOf(millis));
        return context.getBean(JobOperator.class)
                .start(
                        context.getBean(Job.class),
                        new JobParametersBuilder().addString("by", "command").toJobParameters())
                .getStatus()
                .toString();
    }

    private void send(String channel) {
        context.getBean(channel, MessageChannel.class).send(new GenericMessage<>("work"));
    }

    @Bean
    @InboundChannelAdapter(channel = "polledRows", poller = @Poller(fixedDelay = "50"))
    MessageSource<Object> rows(DataSource database) {
        JdbcPollingChannelAdapter rows = new JdbcPollingChannelAdapter(database, "select id from work");
        rows.setUpdateSql("delete from work where id in (:id)");
        return rows;
    }

    @ServiceActivator(inputChannel = "polledRows")
    public void row(List<?> rows) {
        tell("row");
    }

    @Bean
    IntegrationFlow supplied() {
        return IntegrationFlow.fromSupplier(() -> "work")
                .handle(message -> tell("supplier"))
                .get();
    }

    @Bean
    IntegrationFlow files() {
        return IntegrationFlow.from(Files.inboundAdapter(new File("inbox")))
                .handle(message -> tell("file " + ((File) message.getPayload()).delete()))
                .get();
    }

    @Bean
    JdbcMessageStore store(DataSource database) {
        return new JdbcMessageStore(database);
    }

    @Bean
    QueueChannel queue(JdbcMessageStore store) {
        return new QueueChannel(new MessageGroupQueue(store, "queue"));
    }

    @Bean
    IntegrationFlow queued() {
        return IntegrationFlow.from("queue").handle(message -> tell("queue")).get();
    }

    @Bean
    IntegrationFlow delayed(JdbcMessageStore store, @Value("${delay:1}") long delay) {
        return flow -> flow.delay(delayer ->
                        delayer.messageGroupId("delayed").messageStore(store).defaultDelay(delay))
                .handle(message -> tell("delayed"));
    }

    @Bean
    IntegrationFlow direct() {
        return flow -> flow.transform(String.class, text -> "direct " + text)
                .handle(message -> tell(message.getPayload().toString()));
    }

    @Bean
    IntegrationFlow gateway(@Value("${gateway}") int port) {
        return IntegrationFlow.from(Tcp.inboundGateway(onLoopback(port, "gatewayServer")))
                .transform(bytes -> bytes)
                .get();
    }

    /** The adapter that replies would start the server too. */
    @Bean
    IntegrationFlow adapters(@Value("${adapters}") int port) {
        TcpNetServerConnectionFactory server = onLoopback(port, "adapterServer");
        return IntegrationFlow.from(Tcp.inboundAdapter(server))
                .handle(Tcp.outboundAdapter(server))
                .get();
    }

    private TcpNetServerConnectionFactory onLoopback(int port, String name) {
        TcpNetServerConnectionFactory server = new TcpNetServerConnectionFactory(port);
        server.setLocalAddress("127.0.0.1");
        ((org.springframework.context.support.GenericApplicationContext) context)
                .registerBean(name, TcpNetServerConnectionFactory.class, () -> server);
        return context.getBean(name, TcpNetServerConnectionFactory.class);
    }

    public record Ordered(int id) implements Serializable {}

    public static class Orders {
        @ApplicationModuleListener
        public void on(Ordered event) {
            if (System.getenv("SEEDING") != null) {
                throw new IllegalStateException("not now");
            }
            tell("event");
        }
    }

    @Bean
    JobDetail quartzJob() {
        return JobBuilder.newJob(QuartzJob.class)
                .withIdentity("job")
                .storeDurably()
                .build();
    }

    @Bean
    Trigger due(JobDetail job) {
        return trigger("due", job);
    }

    @Bean
    Trigger paused(JobDetail job) {
        return trigger("paused", job);
    }

    @Bean
    Trigger deleted(JobDetail job) {
        return trigger("deleted", job);
    }

    private static Trigger trigger(String name, JobDetail job) {
        return TriggerBuilder.newTrigger()
                .withIdentity(name)
                .forJob(job)
                .withSchedule(SimpleScheduleBuilder.repeatSecondlyForever())
                .build();
    }

    public static class QuartzJob implements org.quartz.Job {
        @Override
        public void execute(JobExecutionContext context) {
            tell("quartz " + context.getTrigger().getKey().getName());
        }
    }

    @Bean
    Job job(JobRepository jobs, PlatformTransactionManager transactions) {
        return new org.springframework.batch.core.job.builder.JobBuilder("job", jobs)
                .start(new StepBuilder("step", jobs)
                        .tasklet(
                                (step, chunk) -> {
                                    tell("batch");
                                    // Like most real work, this neither sleeps nor looks at interrupts.
                                    long end = System.nanoTime() + 200_000_000;
                                    while (System.nanoTime() < end) {
                                        Thread.onSpinWait();
                                    }
                                    return RepeatStatus.continueIf(
                                            step.getStepExecution().getCommitCount() * 200
                                                    < Long.getLong("step.millis", 0));
                                },
                                transactions)
                        .build())
                .build();
    }
}
