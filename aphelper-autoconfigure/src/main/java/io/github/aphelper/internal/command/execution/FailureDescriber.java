package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import org.jspecify.annotations.Nullable;

/** A listener that turns a library's exceptions into messages for the user. */
public interface FailureDescriber extends RunListener {
    /** Returns the whole text for this exception and its causes, or null if the exception is not this library's. */
    @Nullable
    String describe(Throwable failure, Run run);
}
