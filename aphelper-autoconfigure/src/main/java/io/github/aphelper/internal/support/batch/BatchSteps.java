package io.github.aphelper.internal.support.batch;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.support.tx.RunTransaction;
import io.github.aphelper.internal.support.tx.TransactionListener;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.scope.context.JobContext;
import org.springframework.batch.core.scope.context.JobSynchronizationManager;
import org.springframework.batch.core.scope.context.StepContext;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.item.ChunkOrientedStep;
import org.springframework.core.Ordered;

/** Makes a cancelled command's Spring Batch job end as {@code STOPPED} with no item lost, so that the next run goes on with it. */
public final class BatchSteps implements TransactionListener, Ordered {
    private static final String JOB_REPOSITORY = "org.springframework.batch.core.repository.";

    /** Batch 6.1 deprecates its constant for this key, but still sets it. */
    private static final String STEP_TYPE_KEY = "batch.stepType";

    /** A step context has this attribute if the commit veto can roll the step's chunks back. */
    private static final String CHUNKS_ROLL_BACK = BatchSteps.class.getName() + ".chunksRollBack";

    /** A step context's attribute with the number of skips when the step last saved its position. */
    private static final String SAVED_SKIPS = BatchSteps.class.getName() + ".savedSkips";

    /** Comes before the listener that cancels statements, which reads what this one has set. */
    @Override
    public int getOrder() {
        return 0;
    }

    @Override
    public void begun(RunTransaction transaction) {
        StepContext step = StepSynchronizationManager.getContext();
        if (step != null) {
            // A step saves its position in the chunk's transaction. To cancel that statement would make the job fail.
            transaction.letStatementsFinish();
            // With any other cause, Batch logs a stack trace and records the job as FAILED.
            transaction.setVetoCause(() -> new JobInterruptedException("the command was cancelled"));
        }
        if (transaction.name().startsWith(JOB_REPOSITORY)) {
            ofJobRepository(transaction, step);
        } else if (step != null && !transaction.isInsideAnother()) {
            step.setAttribute(CHUNKS_ROLL_BACK, true);
        } else if (step != null && hasChunks(step) && !step.hasAttribute(CHUNKS_ROLL_BACK)) {
            finishChunk(transaction, step);
        }
    }

    /**
     * Lets the job repository's transactions commit after a cancellation. The repository has to record that a job has
     * stopped, or the job could never run again. But it must not save a position after a skip, because the cancellation
     * may have caused that skip, and the item would be lost.
     */
    private static void ofJobRepository(RunTransaction transaction, @Nullable StepContext step) {
        transaction.markAsBookkeeping();
        transaction.letStatementsFinish();
        transaction.mayCommitIf(() -> true);
        Run run = transaction.run();
        if (step != null && transaction.isInsideAnother()) {
            Long skips = step.getStepExecution().getSkipCount();
            if (!run.isCancelled()) {
                step.setAttribute(SAVED_SKIPS, skips);
            }
            transaction.mayCommitIf(() -> skips.equals(requireNonNullElse(step.getAttribute(SAVED_SKIPS), 0L)));
        }
        if (run.isCancelled() && step != null) {
            markChunksAsStopped(step);
        }
        if (run.isCancelled() && hasJobEndedEarly()) {
            run.tally().markStopped();
        }
    }

    /**
     * Lets the chunk's items commit after a cancellation, and stops the step after them. Batch's default transaction
     * manager cannot roll a chunk back, so the next run would otherwise repeat half of it.
     */
    private static void finishChunk(RunTransaction transaction, StepContext step) {
        transaction.mayCommitIf(() -> {
            step.getStepExecution().setTerminateOnly();
            return true;
        });
    }

    private static boolean hasChunks(StepContext step) {
        return ChunkOrientedStep.class
                .getName()
                .equals(step.getStepExecution().getExecutionContext().get(STEP_TYPE_KEY));
    }

    /** Whether the current thread's job has ended without completing. Batch throws no exception in that case. */
    private static boolean hasJobEndedEarly() {
        JobContext context = JobSynchronizationManager.getContext();
        BatchStatus status = context == null ? null : context.getJobExecution().getStatus();
        return status != null && !status.isRunning() && status != BatchStatus.COMPLETED;
    }

    /**
     * Marks an interrupted step as stopped. Call this just before the job repository saves the current thread's step.
     * If Batch 6.0 finds the thread interrupted before a chunk, it skips the remaining items and calls the step
     * completed. The job could then never be run again.
     */
    private static void markChunksAsStopped(StepContext context) {
        StepExecution step = context.getStepExecution();
        if (hasChunks(context) && ExitStatus.COMPLETED.equals(step.getExitStatus())) {
            step.setStatus(BatchStatus.STOPPED);
            step.setExitStatus(ExitStatus.STOPPED);
        }
    }
}
