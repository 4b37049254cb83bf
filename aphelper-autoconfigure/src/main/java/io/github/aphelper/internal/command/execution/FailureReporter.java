package io.github.aphelper.internal.command.execution;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.context.ConfigurableApplicationContext;

/** Turns what a command threw into a line on standard error and an exit code. */
public final class FailureReporter {
    /** What a shell reports for a program that SIGINT ended. */
    public static final int INTERRUPTED = 130;

    private static final int MAX_CAUSES = 32;
    private static final int SHORT_SECRET = 3;

    private final ConfigurableApplicationContext context;
    private final boolean stackTrace;

    FailureReporter(ConfigurableApplicationContext context, boolean stackTrace) {
        this.context = context;
        this.stackTrace = stackTrace;
    }

    int report(Throwable failure, @Nullable ParsedArguments arguments, LineInterpreter interpreter, Caller caller) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        // While a signal closes the context, a command fails for that reason alone.
        if (context.isClosed()
                || Thread.currentThread().isInterrupted()
                || caller.out().hasFailed()
                || causes.stream().anyMatch(FailureReporter::isInterruption)) {
            return INTERRUPTED;
        }
        Route route = arguments == null ? interpreter.program().route() : arguments.route();
        Throwable real =
                causes.stream().filter(cause -> !isWrapper(cause)).findFirst().orElse(failure);
        String message = withoutSecrets(describe(real), arguments);
        if (real instanceof UsageException) {
            caller.err().print(interpreter.usageError(route, message));
            return LineInterpreter.USAGE_ERROR;
        }
        caller.err().print(interpreter.message(route, Role.ERROR, message));
        if (stackTrace) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            caller.err().print(ControlCharacters.escape(withoutSecrets(trace.toString(), arguments)));
        }
        return ResultPrinter.exitCode(exitCode(real, causes));
    }

    /** As in Boot: the mappers are asked first, then the exception and its causes. */
    private int exitCode(Throwable real, List<Throwable> causes) {
        IntStream mapped = context.getBeanProvider(ExitCodeExceptionMapper.class)
                .orderedStream()
                .mapToInt(mapper -> mapper.getExitCode(real));
        IntStream own = causes.stream()
                .mapToInt(cause -> cause instanceof ExitCodeGenerator generator ? generator.getExitCode() : 0);
        return IntStream.concat(mapped, own)
                .filter(code -> code != 0)
                .findFirst()
                .orElse(1);
    }

    private static boolean isInterruption(Throwable failure) {
        return failure instanceof InterruptedException
                || failure instanceof ClosedByInterruptException
                || failure instanceof CallerOutput.Closed
                || failure.getClass() == InterruptedIOException.class;
    }

    /** An exception that only carries another one and adds no words. */
    private static boolean isWrapper(Throwable failure) {
        Throwable cause = failure.getCause();
        String message = failure.getMessage();
        // Hibernate Validator's code for a getter that threw.
        return cause != null && (message == null || message.equals(cause.toString()) || message.startsWith("HV000090"));
    }

    private static String describe(Throwable failure) {
        if (failure instanceof FileSystemException file && file.getFile() != null) {
            return file.getFile() + ": " + FileErrors.reason(file);
        }
        String message = failure.getMessage();
        if (message == null || message.isBlank()) {
            return failure.getClass().getSimpleName();
        }
        return failure instanceof Error ? failure.getClass().getSimpleName() + ": " + message : message;
    }

    /**
     * A short secret is masked only as a whole word. For the secret {@code e}, "not found h***r***" would give it
     * away.
     */
    private static String hide(String secret, String text) {
        return secret.length() > SHORT_SECRET
                ? text.replace(secret, Argument.MASK)
                : text.replaceAll("(?<!\\p{Alnum})" + Pattern.quote(secret) + "(?!\\p{Alnum})", Argument.MASK);
    }

    private static String withoutSecrets(String text, @Nullable ParsedArguments arguments) {
        String masked = text;
        for (Value value :
                arguments == null ? List.<Value>of() : arguments.values().values()) {
            Object content = value.isSecret() ? value.content() : null;
            for (Object item : content instanceof Map<?, ?> map
                    ? map.values()
                    : content instanceof List<?> list ? list : Collections.singleton(content)) {
                masked = item == null || item.toString().isEmpty() ? masked : hide(item.toString(), masked);
            }
        }
        return masked;
    }
}
