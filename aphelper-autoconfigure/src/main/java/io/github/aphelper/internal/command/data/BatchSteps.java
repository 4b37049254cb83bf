package io.github.aphelper.internal.command.data;

import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.scope.context.JobContext;
import org.springframework.batch.core.scope.context.JobSynchronizationManager;
import org.springframework.batch.core.scope.context.StepContext;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.item.ChunkOrientedStep;

/**
 * Makes a cancelled command's Spring Batch job end as {@code STOPPED}, so that the next run goes on with it. Use this class only if
 * Batch is on the class path.
 */
final class BatchSteps {
    /** Batch 6.1 deprecates its constant for this key. Only 6.0 needs the correction that reads it. */
    private static final String STEP_TYPE_KEY = "batch.stepType";

    private BatchSteps() {}

    static boolean isInStep() {
        return StepSynchronizationManager.getContext() != null;
    }

    /** Whether the current thread's job has ended without completing. Batch throws no exception in that case. */
    static boolean hasJobEndedEarly() {
        JobContext context = JobSynchronizationManager.getContext();
        BatchStatus status = context == null ? null : context.getJobExecution().getStatus();
        return status != null && !status.isRunning() && status != BatchStatus.COMPLETED;
    }

    /**
     * The cause to give a step's refused commit. With any other cause, Batch logs a stack trace and records the job as
     * {@code FAILED}.
     */
    static Throwable interruption() {
        return new JobInterruptedException("the command was cancelled");
    }

    /**
     * Call this just before the job repository saves the current thread's step. If Batch 6.0 finds the thread interrupted before a
     * chunk, it skips the remaining items and calls the step completed. The job could then never be run again.
     */
    static void markChunksAsStopped() {
        StepContext context = StepSynchronizationManager.getContext();
        if (context == null) {
            return;
        }
        StepExecution step = context.getStepExecution();
        Object type = step.getExecutionContext().get(STEP_TYPE_KEY);
        if (ChunkOrientedStep.class.getName().equals(type) && ExitStatus.COMPLETED.equals(step.getExitStatus())) {
            step.setStatus(BatchStatus.STOPPED);
            step.setExitStatus(ExitStatus.STOPPED);
        }
    }
}
