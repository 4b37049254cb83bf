package io.github.aphelper.internal.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records what a run has done and what went wrong, so that its {@link Ending} can be computed. Any thread of the run
 * may add to it.
 */
public final class Tally {
    final AtomicInteger commits = new AtomicInteger();
    final AtomicInteger rollbacks = new AtomicInteger();
    volatile boolean stopped;
    volatile boolean tasksGivenUp;
    volatile boolean failedLate;
    volatile boolean failedBehind;
    volatile boolean writerFailed;
    private volatile @Nullable Throwable failure;

    private final Run run;

    Tally(Run run) {
        this.run = run;
    }

    /** Counts a transaction that has written and committed. */
    public void countCommit() {
        run.withEnclosing().forEach(each -> each.tally().commits.incrementAndGet());
    }

    /** Counts a rollback, if the run is cancelled. */
    public void countRollback() {
        cancelled().forEach(tally -> tally.rollbacks.incrementAndGet());
    }

    /** Records that the cancellation, or the shutdown of the JVM, has kept the run from doing all its work. */
    public void markStopped() {
        stopped = true;
        cancelled().forEach(tally -> tally.stopped = true);
    }

    /** Records a failure that rolls nothing back, such as a file that cannot be written after the method has returned. */
    public void markFailedLate() {
        failedLate = true;
    }

    /** Records a failure that came after the way in had returned. The enclosing runs fail in its place. */
    public void markFailedBehind() {
        run.withEnclosing().forEach(each -> each.tally().failedBehind = true);
    }

    /** Records the exception that the command threw. For a line of a script, the script's run records it too. */
    public void setFailure(Throwable thrown) {
        failure = thrown;
        if (run.wayIn() == WayIn.SCRIPT) {
            run.withEnclosing()
                    .skip(1)
                    .findFirst()
                    .ifPresent(script -> script.tally().setFailure(thrown));
        }
    }

    public @Nullable Throwable failure() {
        return failure;
    }

    /** Whether a task that was using one of the run's output files has failed. */
    public boolean hasWriterFailed() {
        return writerFailed;
    }

    /** Whether some of the run's work has not been done, because it was cancelled or took too long. */
    public boolean isCutShort() {
        return stopped || rollbacks.get() > 0 || tasksGivenUp;
    }

    private Stream<Tally> cancelled() {
        return run.withEnclosing().filter(Run::isCancelled).map(Run::tally);
    }
}
