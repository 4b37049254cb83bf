package io.github.aphelper.internal.support.tx;

import io.github.aphelper.internal.command.binding.FileStreams;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.interceptor.RollbackRuleAttribute;

/**
 * Throws just before a run's transaction would commit, if the run is cancelled or its output cannot be written. Spring then rolls
 * the transaction back. Marking it as rollback-only would not do: the method would go on as if it had committed, and might delete
 * the file that it had imported. A transaction that belongs to no run passes untouched.
 */
final class CommitVeto implements TransactionExecutionListener {
    private final Map<TransactionExecution, RunTransaction> open = new ConcurrentHashMap<>();
    private final Supplier<List<TransactionListener>> listeners;

    private CommitVeto(Supplier<List<TransactionListener>> listeners) {
        this.listeners = listeners;
    }

    static void installIn(Object bean, Supplier<List<TransactionListener>> listeners) {
        if (bean instanceof ConfigurableTransactionManager manager && bean instanceof PlatformTransactionManager) {
            List<TransactionExecutionListener> all = new ArrayList<>(manager.getTransactionExecutionListeners());
            all.add(new CommitVeto(listeners));
            manager.setTransactionExecutionListeners(all);
        } else if (bean instanceof AnnotationTransactionAttributeSource attributes) {
            attributes.addDefaultRollbackRule(new WhenCancelled());
        }
    }

    /** Registers a run's new transaction. A savepoint is left to the transaction around it. */
    @Override
    public void afterBegin(TransactionExecution execution, @Nullable Throwable failure) {
        Run run = CurrentRun.cancellable();
        if (run != null && failure == null && execution.isNewTransaction()) {
            RunTransaction transaction = new RunTransaction(run, execution);
            open.put(execution, transaction);
            listeners.get().forEach(listener -> listener.begun(transaction));
        }
    }

    @Override
    public void beforeCommit(TransactionExecution execution) {
        RunTransaction transaction = open.get(execution);
        if (transaction != null) {
            if (isWork(transaction, execution) && !transaction.run().isCancelled()) {
                flushOutputs(transaction.run());
            }
            transaction.beforeCompletion();
            transaction.refuseCommitIfCancelled();
        }
    }

    @Override
    public void afterCommit(TransactionExecution execution, @Nullable Throwable failure) {
        RunTransaction transaction = complete(execution);
        if (transaction != null && failure == null && isWork(transaction, execution)) {
            transaction.run().tally().countCommit();
        }
    }

    @Override
    public void beforeRollback(TransactionExecution execution) {
        RunTransaction transaction = open.get(execution);
        if (transaction != null) {
            transaction.beforeCompletion();
        }
    }

    @Override
    public void afterRollback(TransactionExecution execution, @Nullable Throwable failure) {
        RunTransaction transaction = complete(execution);
        if (transaction != null && !transaction.isBookkeeping()) {
            transaction.run().tally().countRollback();
        }
    }

    private @Nullable RunTransaction complete(TransactionExecution execution) {
        RunTransaction transaction = open.remove(execution);
        if (transaction != null) {
            transaction.afterCompletion();
        }
        return transaction;
    }

    private static boolean isWork(RunTransaction transaction, TransactionExecution execution) {
        return !transaction.isBookkeeping() && !execution.isReadOnly();
    }

    /**
     * Flushes the run's files before a commit. A method may move rows into a file, and they must not be deleted if that
     * file cannot be written.
     */
    private static void flushOutputs(Run run) {
        FileStreams files = run.attribute(FileStreams.class);
        try {
            if (files != null) {
                files.flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Rolls back on any exception after a cancellation or a failed write. Without this rule, Spring would try to commit
     * after a checked exception, and log the veto with a stack trace.
     */
    private static final class WhenCancelled extends RollbackRuleAttribute {
        private static final long serialVersionUID = 1;

        WhenCancelled() {
            super(WhenCancelled.class.getName());
        }

        @Override
        public int getDepth(Throwable exception) {
            Run run = CurrentRun.cancellable();
            FileStreams files = run == null ? null : run.attribute(FileStreams.class);
            return CurrentRun.isCancelled() || (files != null && files.hasFailedWrite()) ? 0 : -1;
        }
    }
}
