package io.github.aphelper.internal.support.tx;

import io.github.aphelper.internal.run.RunListener;

/** A listener that adapts the transactions of a run to another project, such as Spring Batch. */
public interface TransactionListener extends RunListener {
    /** Is called when a run's thread has begun a new transaction. */
    void begun(RunTransaction transaction);
}
