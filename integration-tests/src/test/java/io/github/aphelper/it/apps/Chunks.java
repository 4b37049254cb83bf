package io.github.aphelper.it.apps;

import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.database.JdbcCursorItemReader;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A Batch job that writes the rows 1 to 9 in chunks of three. A second run goes on where the first has stopped. */
@EnableAutoConfiguration
public class Chunks {
    @Autowired
    ApplicationContext context;

    public static void main(String[] args) {
        SpringApplication.run(Chunks.class, args);
    }

    /**
     * Waits for an interrupt where {@code pause} says: at the job's {@code start}, {@code before} the first chunk,
     * {@code inside} the second, or at the {@code end}, when the step is done.
     */
    public String copy(String pause) throws Exception {
        JobRepository jobs = context.getBean(JobRepository.class);
        Step step = new StepBuilder("step", jobs)
                .<Integer, Integer>chunk(3)
                .transactionManager(context.getBean(PlatformTransactionManager.class))
                .reader(new JdbcCursorItemReader<>(
                        context.getBean(DataSource.class), "select generate_series(1, 9)", (row, n) -> row.getInt(1)))
                .writer(rows -> {
                    rows.forEach(row -> context.getBean(JdbcTemplate.class).update("insert into work values (?)", row));
                    pauseIf(pause.equals("inside") && rows.getItems().contains(5));
                })
                .listener(new StepExecutionListener() {
                    @Override
                    public void beforeStep(StepExecution execution) {
                        pauseIf(pause.equals("before"));
                    }
                })
                .build();
        Job job = new JobBuilder("copy", jobs)
                .start(step)
                .listener(new JobExecutionListener() {
                    @Override
                    public void beforeJob(JobExecution execution) {
                        pauseIf(pause.equals("start"));
                    }

                    @Override
                    public void afterJob(JobExecution execution) {
                        pauseIf(pause.equals("end"));
                    }
                })
                .build();
        return context.getBean(JobOperator.class)
                .start(
                        job,
                        new JobParametersBuilder().addString("by", "command").toJobParameters())
                .getStatus()
                .toString();
    }

    /** The step has Batch's default transaction manager, skips what fails, and writes each item in a transaction of its own. */
    public String process(String pause) throws Exception {
        JobRepository jobs = context.getBean(JobRepository.class);
        TransactionTemplate transaction = context.getBean(TransactionTemplate.class);
        Step step = new StepBuilder("step", jobs)
                .<Integer, Integer>chunk(3)
                .reader(new JdbcCursorItemReader<>(
                        context.getBean(DataSource.class), "select generate_series(1, 9)", (row, n) -> row.getInt(1)))
                .processor(item -> transaction.execute(status -> {
                    context.getBean(JdbcTemplate.class).update("insert into work values (?)", item);
                    pauseIf(!pause.equals("never") && item == 5);
                    if (Thread.interrupted() && pause.equals("throwing")) {
                        throw new IllegalStateException("interrupted");
                    }
                    return item;
                }))
                .writer(rows -> {})
                .faultTolerant()
                .skip(Exception.class)
                .skipLimit(9)
                .build();
        return context.getBean(JobOperator.class)
                .start(
                        new JobBuilder("process", jobs).start(step).build(),
                        new JobParametersBuilder().addString("by", "command").toJobParameters())
                .getStatus()
                .toString();
    }

    /** Like a wait for the database, this throws nothing and leaves the thread interrupted. */
    private static void pauseIf(boolean wanted) {
        if (wanted) {
            System.out.println("> paused");
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }
    }
}
