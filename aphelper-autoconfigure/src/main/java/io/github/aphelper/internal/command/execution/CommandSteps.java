package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.ExitCode;
import io.github.aphelper.Outcome;
import io.github.aphelper.Progress;
import io.github.aphelper.Prompter;
import io.github.aphelper.Streams;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.command.binding.MethodListener;
import io.github.aphelper.internal.command.binding.ResultResources;
import io.github.aphelper.internal.command.result.CallerPrompter;
import io.github.aphelper.internal.command.result.CallerStreams;
import io.github.aphelper.internal.command.result.OutputOptions;
import io.github.aphelper.internal.command.result.ProgressLine;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.command.result.UnwritableResultException;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.SecretText;
import io.github.aphelper.internal.terminal.Caller;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Takes a parsed command through its run, in the same order for every entry point. The filters are outermost. Inside
 * them come the availability check and the confirmation, the listeners such as the lock, the interceptors and the
 * method, the printing, the wait for tasks, and the closing of files.
 */
final class CommandSteps {
    private final Services services;
    private final Run run;
    private final ParsedArguments arguments;
    private final Responder responder;
    private final Caller caller;
    private final @Nullable ToolCall tool;
    private final RunFiles files;
    private final AtomicInteger chosenCode = new AtomicInteger();
    private boolean methodReturned;

    /** The services that all commands of a program share. */
    record Services(
            MethodInvoker invoker,
            ResultPrinter results,
            FailureReporter failures,
            Supplier<List<RunListener>> listeners,
            AphelperProperties.ProgressMode progress) {}

    CommandSteps(Services services, Run run, Responder responder, @Nullable ToolCall tool) {
        this.services = services;
        this.run = run;
        this.arguments = requireNonNull(run.arguments());
        this.responder = responder;
        this.caller = responder.caller();
        this.tool = tool;
        this.files = new RunFiles(run, failure -> services.failures().report(failure, run, responder));
    }

    /** Runs the command and returns the exit code. It throws only before the filters are called. */
    int run() throws Exception {
        MethodBinding binding =
                services.invoker().bindings().of(arguments.route().command());
        OutputOptions options = tool == null
                ? services.results().options(arguments, binding.result())
                : OutputOptions.json(binding.result());
        files.refuseProcessFiles();
        services.invoker().createBeansOf(arguments.route().command());
        return Filters.around(
                run,
                services.invoker().filters(),
                () -> runFiltered(binding, options),
                failure -> services.failures().report(failure, run, responder));
    }

    private int runFiltered(MethodBinding binding, OutputOptions options) throws Exception {
        Outcome.Exit unavailable =
                CommandAvailability.refusal(arguments.route(), services.invoker(), responder.interpreter());
        Outcome.Exit refusal =
                unavailable != null ? unavailable : Confirmation.refusal(arguments, responder.interpreter(), caller);
        if (refusal != null) {
            return responder.print(refusal);
        }
        for (RunListener listener : services.listeners().get()) {
            listener.starting(run);
        }
        if (run.isCancelled()) {
            throw new CancellationException();
        }
        files.open(binding);
        return files.finish(callAndWait(options));
    }

    private int callAndWait(OutputOptions options) {
        try (ProgressLine progress =
                new ProgressLine(caller, services.progress() == AphelperProperties.ProgressMode.LINES)) {
            int code = callAndPrint(options, progress);
            run.awaitOwnTasks();
            return code != 0 ? code : ResultPrinter.exitCode(chosenCode.get());
        } catch (Throwable failure) {
            int code = files.fail(failure, methodReturned);
            run.awaitOwnTasks();
            return code;
        }
    }

    private int callAndPrint(OutputOptions options, ProgressLine progress) throws Exception {
        Streams streams = new CallerStreams(run.caller(), files.streams()::standardReader);
        Map<Class<?>, Object> handles = Map.of(
                Streams.class,
                streams,
                ExitCode.class,
                (ExitCode) chosenCode::set,
                Progress.class,
                tool == null ? progress : tool.progress(),
                Prompter.class,
                new CallerPrompter(caller, progress));
        List<MethodListener> around = services.listeners().get().stream()
                .filter(MethodListener.class::isInstance)
                .map(MethodListener.class::cast)
                .toList();
        try (ResultResources resources = new ResultResources(around)) {
            Object result = services.invoker().invoke(arguments, handles, files.streams(), resources);
            methodReturned = true;
            files.streams().flushStandardOutput();
            if (result instanceof Collection<?> && run.isCancelled()) {
                // A Ctrl-C that came too late to stop the work must not withhold its result.
                Thread.interrupted();
            }
            return resources.print(() -> print(result, options, streams));
        }
    }

    private int print(@Nullable Object result, OutputOptions options, Streams streams) throws Exception {
        try {
            return tool == null
                    ? services.results().print(result, options, caller, streams)
                    : services.results().printForTool(result, options, caller, streams, tool.result());
        } catch (UnwritableResultException unwritable) {
            String warning = SecretText.mask(ErrorText.withCauses(unwritable), arguments);
            LogFactory.getLog(LineExecutor.class)
                    .warn(responder.interpreter().program().nameOf(arguments.route()) + ": " + warning);
            run.message(Role.WARNING, warning);
            return 0;
        }
    }
}
