package io.github.aphelper.internal.support.tx;

import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.terminal.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** An open transaction of a run. A {@link TransactionListener} can change what a cancellation does to it. */
public final class RunTransaction {
    private final Run run;
    private final TransactionExecution execution;
    private final List<Registration> untilCompletion = new ArrayList<>();
    private final List<Registration> untilEnd = new ArrayList<>();
    private BooleanSupplier mayStillCommit = () -> false;
    private @Nullable Supplier<Throwable> vetoCause;
    private boolean bookkeeping;
    private boolean finishesStatements;

    RunTransaction(Run run, TransactionExecution execution) {
        this.run = run;
        this.execution = execution;
    }

    public Run run() {
        return run;
    }

    public String name() {
        return execution.getTransactionName();
    }

    /** Returns whether this transaction has suspended another one, which may belong to another manager. */
    public boolean isInsideAnother() {
        return execution instanceof DefaultTransactionStatus status && status.getSuspendedResources() != null;
    }

    /** Marks the transaction as a library's own bookkeeping, which is not counted as the command's work. */
    public void markAsBookkeeping() {
        bookkeeping = true;
    }

    /** Lets the transaction commit after a cancellation if the test passes at that moment. */
    public void mayCommitIf(BooleanSupplier test) {
        mayStillCommit = test;
    }

    /** Sets the cause of the exception that refuses its commit. */
    public void setVetoCause(Supplier<Throwable> cause) {
        vetoCause = cause;
    }

    /** Keeps a cancellation from cancelling its SQL statements. */
    public void letStatementsFinish() {
        finishesStatements = true;
    }

    public boolean finishesStatements() {
        return finishesStatements;
    }

    /** Closes the registration just before the transaction commits or rolls back. */
    public void closeBeforeCompletion(Registration registration) {
        untilCompletion.add(registration);
    }

    /** Closes the registration once the transaction has committed or rolled back. */
    public void closeAfterCompletion(Registration registration) {
        untilEnd.add(registration);
    }

    void afterCompletion() {
        beforeCompletion();
        untilEnd.forEach(Registration::close);
    }

    boolean isBookkeeping() {
        return bookkeeping;
    }

    void beforeCompletion() {
        untilCompletion.forEach(Registration::close);
        untilCompletion.clear();
    }

    void refuseCommitIfCancelled() {
        if (run.isCancelled() && !mayStillCommit.getAsBoolean()) {
            CancellationException veto =
                    new CancellationException("the command was cancelled, so its transaction is rolled back");
            veto.initCause(vetoCause == null ? null : vetoCause.get());
            throw veto;
        }
    }
}
