package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunHost;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Calls a method of the application while the user is typing. What it prints would land in the line that is being edited. */
final class SilentCall {
    private SilentCall() {}

    /** The result, or null after a failure, which goes to the debug log. */
    static <T> @Nullable T of(String subject, RunHost host, Callable<@Nullable T> method) {
        Caller nobody = Caller.piped(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                name -> null);
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        AtomicReference<@Nullable Exception> problem = new AtomicReference<>();
        Run.of(WayIn.COMPLETION, nobody).perform(host, () -> {
            try {
                result.set(method.call());
            } catch (Exception failure) {
                problem.set(failure);
            }
            return 0;
        });
        if (problem.get() != null) {
            LogFactory.getLog(SilentCall.class).debug(subject + " failed", problem.get());
        }
        return result.get();
    }
}
