package io.github.aphelper.autoconfigure;

import io.github.aphelper.internal.command.binding.BackgroundStarter;
import io.github.aphelper.internal.command.binding.MethodListener;
import io.github.aphelper.internal.command.execution.ProcessKind;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.launch.OnStarterActive;
import io.github.aphelper.internal.entry.service.QuietLogs;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.support.async.AsyncMethods;
import io.github.aphelper.internal.support.async.AsyncTasks;
import io.github.aphelper.internal.support.async.ExecutorBeans;
import io.github.aphelper.internal.support.batch.BatchSteps;
import io.github.aphelper.internal.support.http.HttpFailures;
import io.github.aphelper.internal.support.http.Requests;
import io.github.aphelper.internal.support.jpa.OpenEntityManager;
import io.github.aphelper.internal.support.lock.RegistryLock;
import io.github.aphelper.internal.support.lock.RunLocks;
import io.github.aphelper.internal.support.logging.RunLog;
import io.github.aphelper.internal.support.logging.Verbosity;
import io.github.aphelper.internal.support.observation.CommandObservation;
import io.github.aphelper.internal.support.postgres.PostgresStatements;
import io.github.aphelper.internal.support.scope.CommandScopes;
import io.github.aphelper.internal.support.tx.StreamTransaction;
import io.github.aphelper.internal.support.tx.TransactionListener;
import io.github.aphelper.internal.support.tx.TransactionManagers;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.AsyncConfigurer;

/**
 * Declares the beans that integrate each run with other libraries, such as transactions, JPA and Micrometer. The
 * conditions are on the methods, because each nested configuration would slow every start. A method returns an
 * interface where the bean's class needs a library that may be missing.
 */
@Configuration(proxyBeanMethods = false)
final class RunListenerConfiguration {
    private static final String TRANSACTIONS = "org.springframework.transaction.TransactionManager";

    /** Applications inject the decorator by this name. */
    private static final String ASYNC_TASKS = "aphelperAsyncTasks";

    @Bean(ASYNC_TASKS)
    @Fallback
    @Conditional(OnStarterActive.class)
    AsyncTasks aphelperAsyncTasks(Environment environment) {
        return new AsyncTasks(environment);
    }

    /** When the starter is off, the decorator can be injected only by name, so Boot does not set it on its executors. */
    @Bean(name = ASYNC_TASKS, defaultCandidate = false)
    @Conditional(OnStarterActive.Not.class)
    AsyncTasks aphelperUnusedAsyncTasks(Environment environment) {
        return new AsyncTasks(environment);
    }

    @Bean
    @Conditional(OnStarterActive.class)
    static ExecutorBeans aphelperExecutorBeans(ObjectProvider<AsyncTasks> tasks) {
        return new ExecutorBeans(tasks);
    }

    @Bean
    @Conditional(OnStarterActive.class)
    static AsyncMethods aphelperAsyncMethods(
            ObjectProvider<AsyncTasks> tasks,
            ObjectProvider<AsyncConfigurer> configurers,
            ObjectProvider<AphelperProperties> properties,
            ConfigurableEnvironment environment) {
        return new AsyncMethods(
                tasks,
                configurers,
                () -> !environment.getPropertySources().contains(QuietLogs.SOURCE)
                        || properties.getObject().stackTrace());
    }

    @Bean
    @Conditional(OnStarterActive.class)
    @ConditionalOnClass(name = TRANSACTIONS)
    static TransactionManagers aphelperTransactionManagers(ObjectProvider<TransactionListener> listeners) {
        return new TransactionManagers(listeners);
    }

    @Bean
    @ConditionalOnClass(name = TRANSACTIONS)
    MethodListener aphelperStreamTransactions(BeanFactory beans) {
        return StreamTransaction.listener(beans);
    }

    @Bean
    @ConditionalOnClass(name = {"org.springframework.orm.jpa.EntityManagerHolder", "jakarta.persistence.EntityManager"})
    MethodListener aphelperOpenEntityManager(ConfigurableListableBeanFactory beans, Environment environment) {
        return new OpenEntityManager(beans, environment);
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.batch.core.job.JobInterruptedException")
    TransactionListener aphelperBatchSteps() {
        return new BatchSteps();
    }

    @Bean
    @ConditionalOnClass(name = {PostgresStatements.CONNECTION, "org.springframework.jdbc.datasource.ConnectionHolder"})
    TransactionListener aphelperPostgresStatements() {
        return new PostgresStatements();
    }

    @Bean
    @ConditionalOnClass(name = "io.micrometer.observation.ObservationRegistry")
    RunListener aphelperObservation(
            ObjectProvider<ObservationRegistry> registries,
            ConfigurableListableBeanFactory beans,
            ObjectProvider<BackgroundStarter> starters) {
        return new CommandObservation(registries, beans, starters);
    }

    @Bean
    static CommandScopes aphelperCommandScopes(Environment environment) {
        return new CommandScopes(SettingsBinder.mode(environment) != AphelperProperties.Mode.NONE);
    }

    @Bean
    RunLog aphelperRunLog() {
        return new RunLog();
    }

    @Bean
    Verbosity aphelperVerbosity(BeanFactory beans, ObjectProvider<ProcessKind.Source> process) {
        return new Verbosity(beans, process);
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.web.client.RestClientException")
    RunListener aphelperHttpFailures() {
        return new HttpFailures();
    }

    /** The method's return type needs Boot's module for {@code RestClient}, so this class is read only where that is present. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "org.springframework.boot.restclient.RestClientCustomizer")
    @Conditional(OnStarterActive.class)
    static class RestClients {
        @Bean
        Requests.Recorder aphelperRequestRecorder() {
            return new Requests.Recorder();
        }
    }

    @Bean
    RunLocks aphelperLocks(AphelperProperties properties, ObjectProvider<RunLocks.SharedLocks> shared) {
        return new RunLocks(properties, shared);
    }

    @Bean
    @ConditionalOnClass(name = "org.springframework.integration.support.locks.LockRegistry")
    RunLocks.SharedLocks aphelperRegistryLocks(BeanFactory beans) {
        return new RegistryLock(beans);
    }
}
