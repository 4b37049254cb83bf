package io.github.aphelper.internal.command.execution;

import io.github.aphelper.CommandException;
import io.github.aphelper.CommandExceptionHandler;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.UsageException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.result.CallerStreams;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.SecretText;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.Signals;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.context.ConfigurableApplicationContext;

/** Turns what a command threw into a line on standard error and an exit code. */
final class FailureReporter {

    private final ConfigurableApplicationContext context;
    private final AphelperProperties properties;

    private final Supplier<List<RunListener>> listeners;

    FailureReporter(
            ConfigurableApplicationContext context,
            AphelperProperties properties,
            Supplier<List<RunListener>> listeners) {
        this.listeners = listeners;
        this.context = context;
        this.properties = properties;
    }

    /**
     * Prints the failure and returns the exit code. After a cancellation or a closed pipe, the failure is only a
     * consequence, so nothing is printed and the run's {@code Ending} decides the code.
     */
    int report(Throwable failure, Run run, Responder responder) {
        Caller caller = responder.caller();
        ParsedArguments arguments = run.arguments();
        LineInterpreter interpreter = responder.interpreter();
        if (!(failure instanceof RunListener.Refusal || failure instanceof CallerOutput.Closed)) {
            run.tally().setFailure(ErrorText.withoutWrappers(failure));
        }
        if (run.isCancelled() || Signals.isShuttingDown()) {
            run.tally().markStopped();
            return 1;
        } else if (caller.out().hasFailed()) {
            return 1;
        } else if (failure instanceof RunListener.Refusal refusal) {
            run.message(Role.ERROR, String.valueOf(refusal.getMessage()));
            return refusal.exitCode();
        }
        Throwable unhandled = failure;
        try {
            OptionalInt code = arguments == null ? OptionalInt.empty() : handle(failure, arguments, caller);
            if (code.isPresent()) {
                return ResultPrinter.exitCode(code.getAsInt());
            }
        } catch (Exception | CallerOutput.Closed instead) {
            unhandled = instead;
        }
        return caller.out().hasFailed() ? 1 : print(unhandled, run, interpreter, caller);
    }

    private OptionalInt handle(Throwable failure, ParsedArguments arguments, Caller caller) throws Exception {
        for (CommandExceptionHandler handler :
                beans(CommandExceptionHandler.class).toList()) {
            OptionalInt code = handler.handle(
                    ErrorText.withoutWrappers(failure), arguments.route().names(), new CallerStreams(caller));
            if (code.isPresent()) {
                return code;
            }
        }
        return OptionalInt.empty();
    }

    private int print(Throwable failure, Run run, LineInterpreter interpreter, Caller caller) {
        ParsedArguments arguments = run.arguments();
        Route route = arguments == null ? interpreter.program().route() : arguments.route();
        Throwable real = ErrorText.withoutWrappers(failure);
        boolean usage = real instanceof UsageException;
        String message = SecretText.mask(
                usage ? ErrorText.describe(real) : ErrorText.withCauses(real, cause -> describe(cause, run)),
                arguments);
        caller.err()
                .printText(
                        usage
                                ? interpreter.usageError(route, message)
                                : interpreter.message(route, Role.ERROR, message));
        if (real instanceof CommandException own && own.getTip() != null) {
            caller.err()
                    .printText(interpreter.ownTip(
                            route, ControlCharacters.escape(SecretText.mask(own.getTip(), arguments))));
        }
        if (properties.stackTrace() && (!usage || real.getCause() != null)) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            caller.err().printText(ControlCharacters.escape(SecretText.mask(trace.toString(), arguments)));
        } else if (!usage
                && !(real instanceof DefinitionException || real instanceof CommandException)
                && real.getStackTrace().length > 0) {
            caller.err().printText(interpreter.tip(route, traceAdvice()));
        }
        return usage
                ? LineInterpreter.USAGE_ERROR
                : real instanceof CommandException own
                        ? own.getExitCode()
                        : ResultPrinter.exitCode(exitCode(real, ErrorText.causes(failure)));
    }

    private @Nullable String describe(Throwable failure, Run run) {
        if (failure instanceof BeanCreationException) {
            return BeanFailures.describe(failure);
        }
        return (context.isActive() ? listeners.get() : List.<RunListener>of())
                .stream()
                        .map(listener -> listener instanceof FailureDescriber describer
                                ? describer.describe(failure, run)
                                : null)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private String traceAdvice() {
        return "for the stack trace, start the program with "
                + (properties.bootArguments().contains("aphelper.*") ? "--" : "the property ")
                + "aphelper.stack-trace=true";
    }

    /** Returns the beans of a type, or none if the command closed the context before it failed. */
    private <T> Stream<T> beans(Class<T> type) {
        return context.isActive() ? context.getBeanProvider(type).orderedStream() : Stream.empty();
    }

    /** Finds the exit code as Boot does: it asks the mappers first, then the exception and its causes. */
    private int exitCode(Throwable real, List<Throwable> causes) {
        IntStream mapped = beans(ExitCodeExceptionMapper.class).mapToInt(mapper -> mapper.getExitCode(real));
        IntStream own = causes.stream()
                .mapToInt(cause -> cause instanceof ExitCodeGenerator generator ? generator.getExitCode() : 0);
        return IntStream.concat(mapped, own)
                .filter(code -> code != 0)
                .findFirst()
                .orElse(1);
    }
}
