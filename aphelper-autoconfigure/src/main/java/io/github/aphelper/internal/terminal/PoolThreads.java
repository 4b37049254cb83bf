package io.github.aphelper.internal.terminal;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.stream.Stream;

/** Tells the threads of pools from others. Nothing in the JDK says so directly, so this goes by their stacks. */
final class PoolThreads {
    private PoolThreads() {}

    /** Whether the current thread is one of those that parallel streams run on. */
    static boolean isOfCommonPool() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread worker
                && worker.getPool().equals(ForkJoinPool.commonPool());
    }

    static boolean isOfAnyPool() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("runWorker")));
    }

    /** Whether a thread has handed work to the common pool, as a parallel stream does, and is helping or waiting. */
    static boolean waitsForParallelWork(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(ForkJoinTask.class.getName()));
    }
}
