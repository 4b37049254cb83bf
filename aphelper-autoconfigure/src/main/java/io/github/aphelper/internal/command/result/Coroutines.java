package io.github.aphelper.internal.command.result;

import java.util.function.Function;
import kotlin.Unit;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;
import kotlinx.coroutines.flow.Flow;
import org.jspecify.annotations.Nullable;

/** Runs coroutines on the command's thread, where an interrupt cancels them. This class is loaded only if a command uses them. */
public final class Coroutines {
    private Coroutines() {}

    /** Waits for a suspending call. */
    public static @Nullable Object await(Function<Continuation<Object>, @Nullable Object> call)
            throws InterruptedException {
        return BuildersKt.<Object>runBlocking(
                EmptyCoroutineContext.INSTANCE, (scope, continuation) -> call.apply(continuation));
    }

    static Rows rows(Object flow) {
        return writer -> await(continuation -> ((Flow<?>) flow)
                .collect(
                        (item, next) -> {
                            Rows.write(item, writer);
                            return Unit.INSTANCE;
                        },
                        continuation));
    }
}
