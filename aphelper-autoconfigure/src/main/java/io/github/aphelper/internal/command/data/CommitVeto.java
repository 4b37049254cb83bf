package io.github.aphelper.internal.command.data;

import io.github.aphelper.internal.terminal.CommandScope;
import io.github.aphelper.internal.terminal.Signals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.interceptor.RollbackRuleAttribute;
import org.springframework.util.ClassUtils;

/**
 * Throws just before a cancelled command's transaction would commit, and Spring then rolls it back. Marking the transaction as
 * rollback-only would not do: the method would go on as if it had committed, and might delete the file that it had imported.
 */
final class CommitVeto implements TransactionExecutionListener {
    /** Spring Batch has to record that a job has stopped, or the job could never be run again. */
    private static final String JOB_REPOSITORY = "org.springframework.batch.core.repository.";

    private static final boolean HAS_BATCH = isPresent("org.springframework.batch.core.job.JobInterruptedException");
    private static final boolean HAS_POSTGRES = isPresent(PostgresStatements.CONNECTION)
            && isPresent("org.springframework.jdbc.datasource.ConnectionHolder");

    /** For each open transaction, the handle that stops watching its SQL statements. */
    private final Map<TransactionExecution, Signals.Handling> watches = new ConcurrentHashMap<>();

    static void installIn(Object bean) {
        if (bean instanceof ConfigurableTransactionManager manager && bean instanceof PlatformTransactionManager) {
            List<TransactionExecutionListener> listeners = new ArrayList<>(manager.getTransactionExecutionListeners());
            listeners.add(new CommitVeto());
            manager.setTransactionExecutionListeners(listeners);
        } else if (bean instanceof AnnotationTransactionAttributeSource attributes) {
            attributes.addDefaultRollbackRule(new WhenCancelled());
        }
    }

    @Override
    public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        CommandScope scope = scopeOf(transaction);
        // A step saves its progress in the same transaction. To cancel that statement would make the job fail.
        if (HAS_POSTGRES && scope != null && failure == null && !isInBatchStep()) {
            watches.put(transaction, PostgresStatements.cancelWith(scope));
        }
        CommandScope command = isJobRepository(transaction) ? CommandScope.current() : null;
        if (command != null && command.isCancelled()) {
            BatchSteps.markChunksAsStopped();
            if (BatchSteps.hasJobEndedEarly()) {
                command.markWorkAsStopped();
            }
        }
    }

    @Override
    public void beforeCommit(TransactionExecution transaction) {
        endWatch(transaction);
        CommandScope scope = scopeOf(transaction);
        if (scope != null && scope.isCancelled()) {
            CancellationException veto =
                    new CancellationException("the command was cancelled, so its transaction is rolled back");
            veto.initCause(isInBatchStep() ? BatchSteps.interruption() : null);
            throw veto;
        }
    }

    @Override
    public void afterCommit(TransactionExecution transaction, @Nullable Throwable failure) {
        CommandScope scope = scopeOf(transaction);
        if (scope != null && failure == null && !transaction.isReadOnly()) {
            scope.countCommit();
        }
    }

    @Override
    public void beforeRollback(TransactionExecution transaction) {
        endWatch(transaction);
    }

    @Override
    public void afterRollback(TransactionExecution transaction, @Nullable Throwable failure) {
        endWatch(transaction);
        CommandScope scope = scopeOf(transaction);
        if (scope != null && scope.isCancelled()) {
            scope.countRollback();
        }
    }

    private void endWatch(TransactionExecution transaction) {
        Signals.Handling watch = watches.remove(transaction);
        if (watch != null) {
            watch.close();
        }
    }

    /** Null unless the transaction is a command's. A savepoint is left to the transaction around it. */
    private static @Nullable CommandScope scopeOf(TransactionExecution transaction) {
        return transaction.isNewTransaction() && !isJobRepository(transaction) ? CommandScope.current() : null;
    }

    private static boolean isJobRepository(TransactionExecution transaction) {
        return HAS_BATCH && transaction.getTransactionName().startsWith(JOB_REPOSITORY);
    }

    private static boolean isInBatchStep() {
        return HAS_BATCH && BatchSteps.isInStep();
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, CommitVeto.class.getClassLoader());
    }

    /** Without this rule, Spring would try to commit after a checked exception, and log the veto with a stack trace. */
    private static final class WhenCancelled extends RollbackRuleAttribute {
        private static final long serialVersionUID = 1;

        WhenCancelled() {
            super(WhenCancelled.class.getName());
        }

        @Override
        public int getDepth(Throwable exception) {
            return CommandScope.isCurrentCancelled() ? 0 : -1;
        }
    }
}
