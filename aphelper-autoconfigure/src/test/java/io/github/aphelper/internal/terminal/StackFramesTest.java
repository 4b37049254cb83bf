package io.github.aphelper.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class StackFramesTest {
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs cat")
    void seesAThreadThatIsBlockedInARead() throws IOException {
        Process silent = new ProcessBuilder("cat").start();
        try {
            Thread reader =
                    new Thread(new FutureTask<>(() -> silent.getInputStream().read()));
            reader.start();

            await().untilAsserted(
                            () -> assertThat(StackFrames.isReading(reader)).isTrue());
        } finally {
            silent.destroy();
        }
    }

    @Test
    void doesNotMistakeAnotherWaitForARead() {
        Semaphore gate = new Semaphore(0);
        Thread waiter = new Thread(gate::acquireUninterruptibly);
        waiter.start();
        try {
            await().until(gate::hasQueuedThreads);

            assertThat(StackFrames.isReading(waiter)).isFalse();
        } finally {
            gate.release();
        }
    }
}
