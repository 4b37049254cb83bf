package io.github.aphelper.internal.command.result;

import java.util.Timer;
import java.util.TimerTask;

/** Runs a task again and again on a thread of its own, until it is closed. */
final class Ticker implements AutoCloseable {
    private final Timer timer = new Timer("aphelper-output", true);

    Ticker(long millis, Runnable task) {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        task.run();
                    }
                },
                millis,
                millis);
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
