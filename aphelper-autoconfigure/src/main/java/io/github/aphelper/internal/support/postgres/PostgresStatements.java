package io.github.aphelper.internal.support.postgres;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.support.tx.RunTransaction;
import io.github.aphelper.internal.support.tx.TransactionListener;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Registration;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.ConnectionProxy;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Cancels the SQL statement that a cancelled run's transaction waits for, since no interrupt ends that wait. JDBC can cancel
 * only through the {@code Statement}, which is out of reach; PostgreSQL's driver can do it through the connection.
 */
public final class PostgresStatements implements TransactionListener {
    /**
     * The driver's interface is called by reflection, since the compiler warns about its annotations, which are not on
     * the class path.
     */
    public static final String CONNECTION = "org.postgresql.PGConnection";

    private static final long REPEAT_MILLIS = 250;

    /** How long a virtual thread's interrupt waits for the cancelled statement to end the transaction. */
    private static final long INTERRUPT_DELAY_MILLIS = 750;

    @Override
    public void begun(RunTransaction transaction) {
        List<Connection> connections = transaction.finishesStatements() ? List.of() : boundConnections();
        if (connections.isEmpty()) {
            return;
        }
        Watch watch = new Watch(connections);
        if (Thread.currentThread().getClass().getName().endsWith("VirtualThread")) {
            delayInterrupt(transaction, watch);
        }
        transaction.closeBeforeCompletion(transaction
                .run()
                .whenCancelled(() -> DaemonThreads.start("aphelper-cancel-sql", watch::cancelUntilEnded)));
        transaction.closeBeforeCompletion(watch::end);
    }

    /**
     * Delays a virtual thread's interrupt until the transaction has ended, or for a short time if the thread waits for
     * something else. An interrupt closes the socket that a virtual thread reads from. The statement would then keep
     * running, and the rollback would fail.
     */
    private static void delayInterrupt(RunTransaction transaction, Watch watch) {
        AtomicReference<@Nullable Runnable> delayed = new AtomicReference<>();
        Registration delaying = CurrentRun.interruptThrough(interrupt -> {
            delayed.set(interrupt);
            CompletableFuture.delayedExecutor(INTERRUPT_DELAY_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(() -> watch.unlessEnded(interrupt));
        });
        AtomicBoolean interrupted = new AtomicBoolean();
        transaction.closeBeforeCompletion(() -> {
            watch.end();
            interrupted.set(transaction.run().isCancelled() && Thread.interrupted());
        });
        transaction.closeAfterCompletion(() -> {
            delaying.close();
            Runnable interrupt = delayed.get();
            if (interrupt != null) {
                interrupt.run();
            } else if (interrupted.get()) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static List<Connection> boundConnections() {
        List<Connection> connections = new ArrayList<>();
        for (Object resource :
                TransactionSynchronizationManager.getResourceMap().values()) {
            // Unwrapping a lazy proxy would fetch a connection.
            if (resource instanceof ConnectionHolder holder
                    && holder.getConnectionHandle() != null
                    && !(holder.getConnection() instanceof ConnectionProxy)) {
                connections.add(holder.getConnection());
            }
        }
        return connections;
    }

    /** Cancels the statements of one transaction. Its lock keeps a cancel request from hitting the connection's next user. */
    private static final class Watch {
        private final List<Connection> connections;
        private boolean ended;

        Watch(List<Connection> connections) {
            this.connections = connections;
        }

        /** Sends cancel requests until the transaction ends, because the method may start another statement. */
        synchronized void cancelUntilEnded() {
            try {
                Class<?> postgres = Class.forName(CONNECTION);
                while (!ended) {
                    for (Connection connection : connections) {
                        if (connection.isWrapperFor(postgres)) {
                            postgres.getMethod("cancelQuery").invoke(connection.unwrap(postgres));
                        }
                    }
                    wait(REPEAT_MILLIS);
                }
            } catch (SQLException | InterruptedException | ReflectiveOperationException failure) {
                LogFactory.getLog(PostgresStatements.class).debug("A statement could not be cancelled", failure);
            }
        }

        synchronized void unlessEnded(Runnable action) {
            if (!ended) {
                action.run();
            }
        }

        synchronized void end() {
            ended = true;
            notifyAll();
        }
    }
}
