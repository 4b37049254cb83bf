package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.outcome.ParsedArguments;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The arguments of the command that a thread works for, so that a message from one of its background tasks can mask its secrets. */
public final class RunningCommand {
    private static final ThreadLocal<@Nullable ParsedArguments> ARGUMENTS = new ThreadLocal<>();

    private RunningCommand() {}

    static <T> T with(ParsedArguments arguments, Callable<T> work) throws Exception {
        ParsedArguments before = ARGUMENTS.get();
        ARGUMENTS.set(arguments);
        try {
            return work.call();
        } finally {
            ARGUMENTS.set(before);
        }
    }

    /** Wraps a task, so that its thread works for the same command as the current thread. */
    public static Runnable passOnTo(Runnable task) {
        ParsedArguments arguments = ARGUMENTS.get();
        return () -> {
            ParsedArguments before = ARGUMENTS.get();
            ARGUMENTS.set(arguments);
            try {
                task.run();
            } finally {
                ARGUMENTS.set(before);
            }
        };
    }

    public static String maskSecrets(String text) {
        return SecretText.mask(text, ARGUMENTS.get());
    }
}
