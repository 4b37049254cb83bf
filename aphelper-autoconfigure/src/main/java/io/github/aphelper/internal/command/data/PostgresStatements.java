package io.github.aphelper.internal.command.data;

import io.github.aphelper.internal.terminal.CommandScope;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Signals;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.ConnectionProxy;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Cancels the SQL statement that a cancelled command's transaction waits for, since no interrupt ends that wait. JDBC can cancel
 * only through the {@code Statement}, which is out of reach; PostgreSQL's driver can do it through the connection.
 */
final class PostgresStatements {
    /** Called by reflection, since the compiler warns of annotations in it that are not on the class path. */
    static final String CONNECTION = "org.postgresql.PGConnection";

    private static final long REPEAT_MILLIS = 250;

    private final List<Connection> connections;
    private boolean ended;

    private PostgresStatements(List<Connection> connections) {
        this.connections = connections;
    }

    /** Watches the transaction that has just begun on this thread. Close the result before the transaction ends. */
    static Signals.Handling cancelWith(CommandScope scope) {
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
        PostgresStatements statements = new PostgresStatements(connections);
        Signals.Handling watch =
                scope.whenCancelled(() -> DaemonThreads.start("aphelper-cancel-sql", statements::cancelUntilEnded));
        return () -> {
            watch.close();
            statements.end();
        };
    }

    /** It repeats, because the method may start another statement. The lock keeps a request from hitting the connection's next user. */
    private synchronized void cancelUntilEnded() {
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

    private synchronized void end() {
        ended = true;
        notifyAll();
    }
}
