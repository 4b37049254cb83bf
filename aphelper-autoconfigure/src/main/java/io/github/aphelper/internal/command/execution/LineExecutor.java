package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Outcome;
import io.github.aphelper.Progress;
import io.github.aphelper.Prompter;
import io.github.aphelper.Streams;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.binding.BindingRegistry;
import io.github.aphelper.internal.command.binding.FileStreams;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.command.data.DataSession;
import io.github.aphelper.internal.command.result.CallerPrompter;
import io.github.aphelper.internal.command.result.CallerStreams;
import io.github.aphelper.internal.command.result.OutputFormats;
import io.github.aphelper.internal.command.result.OutputOptions;
import io.github.aphelper.internal.command.result.ProgressLine;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.command.result.ResultSchema;
import io.github.aphelper.internal.command.result.ResultShape;
import io.github.aphelper.internal.command.result.UnwritableResultException;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.lint.DefinitionCheck;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CommandScope;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Runs a command line for a caller and returns its exit code. One-shot runs, the shell, attached calls and tests all
 * use this class. It prints every failure as a message and does not throw. Lines of different callers may run at the
 * same time.
 */
public final class LineExecutor {
    private final Program program;
    private final Settings settings;
    private final ConfigurableApplicationContext context;
    private final MethodInvoker invoker;
    private final Supplier<? extends ExternalCommands> others;
    private final ResultPrinter results;
    private final FailureReporter failures;
    private final ToIntBiFunction<List<String>, IntSupplier> observer;

    /** Checks the definition against the beans. */
    public LineExecutor(
            Program program,
            Settings settings,
            ConfigurableApplicationContext context,
            Supplier<? extends ExternalCommands> others) {
        this.program = settings.named(program);
        this.settings = settings;
        this.context = context;
        this.invoker = new MethodInvoker(new BindingRegistry(program, context.getBeanFactory()), context);
        if (settings.properties().failFast()) {
            invoker.bindings().requireAllBound();
        }
        List<Diagnostic> unchecked = invoker.bindings().uncheckedConstraints();
        if (!unchecked.isEmpty()) {
            LogFactory.getLog(LineExecutor.class).warn(Diagnostic.report(unchecked, "warning"));
        }
        this.others = others;
        this.results =
                new ResultPrinter(standardFormat(settings, new OutputFormats(context)), settings.display(), context);
        this.failures = new FailureReporter(context, settings.properties());
        this.observer = (words, line) -> line.getAsInt();
    }

    private LineExecutor(LineExecutor original, ToIntBiFunction<List<String>, IntSupplier> observer) {
        this.program = original.program;
        this.settings = original.settings;
        this.context = original.context;
        this.invoker = original.invoker;
        this.others = original.others;
        this.results = original.results;
        this.failures = original.failures;
        this.observer = observer;
    }

    /** Returns a copy that runs each line through the listener, so that the listener can log it. */
    public LineExecutor observedBy(ToIntBiFunction<List<String>, IntSupplier> listener) {
        return new LineExecutor(this, listener);
    }

    private static String standardFormat(Settings settings, OutputFormats formats) {
        String format = formats.find(settings.output());
        if (format == null) {
            throw new InvalidSettingException(
                    "aphelper.output", settings.output(), "use one of: " + String.join(", ", formats.names()));
        }
        return format;
    }

    public Program program() {
        return program;
    }

    public Settings settings() {
        return settings;
    }

    public ExternalCommands springShellCommands() {
        return others.get();
    }

    public LineInterpreter interpreter(Caller caller) {
        return responder(caller).interpreter();
    }

    public Completion.Live liveCandidates(List<String> before, Caller caller) {
        return new LiveCompletion(interpreter(caller), invoker, results, before);
    }

    public int execute(List<String> words, Caller caller) {
        Responder responder = responder(caller).forLine(words, settings);
        return observer.applyAsInt(
                words, () -> run(() -> outcome(words, responder.interpreter(), caller), responder, null));
    }

    public int execute(ToolCall call, Caller caller) {
        Responder responder = new Responder(interpreter(caller).forTool(call.names()), caller);
        return run(
                () -> ProcessKind.check(
                        responder.interpreter().interpret(call.values()), this::processKind, null, responder),
                responder,
                call);
    }

    /** Whether a command has its method, which an {@code optional} one may not. */
    public boolean isAvailable(Command command) {
        return invoker.bindings().isBound(command);
    }

    /** The reason that a command's {@code available} gives, for the shell's help and Tab; null if the command may run now. */
    public @Nullable String whyUnavailable(Route route) {
        return CommandAvailability.note(route, invoker);
    }

    /** What is sure about the JSON of a command's result; null if that is nothing, an exit code, bytes, or not declared. */
    public @Nullable ResultSchema resultSchema(Command command) {
        return results.schema(invoker.bindings().of(command).result());
    }

    /** For each destination that the command's method takes, what its Java type allows. */
    public Map<String, MethodBinding.Item> parameterItems(Command command) {
        return invoker.bindings().of(command).items();
    }

    /** Prints a line such as {@code prog: error: message}. */
    public void message(Role kind, String message, Caller caller) {
        caller.err().printText(interpreter(caller).message(program.route(), kind, message));
    }

    private Responder responder(Caller caller) {
        return Responder.of(
                program, settings, caller, new ApplicationParseContext(caller, context.getEnvironment(), invoker));
    }

    private int run(Callable<Outcome> parse, Responder responder, @Nullable ToolCall tool) {
        return responder.finish(SystemStreams.runFor(responder.caller(), () -> runRouted(parse, responder, tool)));
    }

    private int runRouted(Callable<Outcome> parse, Responder responder, @Nullable ToolCall tool) {
        Caller caller = responder.caller();
        caller.out().stopOnFailure(Thread.currentThread());
        try {
            Outcome outcome = parse.call();
            if (!(outcome instanceof Outcome.Invocation invocation)) {
                return responder.print((Outcome.Exit) outcome);
            }
            ParsedArguments arguments = (ParsedArguments) invocation.arguments();
            caller.err().printText(invocation.err());
            return CommandObservation.observe(context, arguments.route(), () -> runCommand(arguments, responder, tool));
        } catch (Throwable failure) {
            return failures.report(failure, null, responder.interpreter(), caller);
        } finally {
            caller.out().stopOnFailure(null);
        }
    }

    private int runCommand(ParsedArguments arguments, Responder responder, @Nullable ToolCall tool) {
        Caller caller = responder.caller();
        CommandScope scope = requireNonNull(CommandScope.current());
        FileStreams files = new FileStreams(caller);
        try {
            int code = scope.isCancelled() ? FailureReporter.INTERRUPTED : invoke(arguments, files, responder, tool);
            // A method may return as if all were well, after it has caught a rollback or its Batch job has stopped.
            return scope.rollbacks() > 0 || scope.hasStoppedWork() ? FailureReporter.INTERRUPTED : code;
        } catch (Throwable failure) {
            int code = failures.report(failure, arguments, responder.interpreter(), caller);
            files.incomplete()
                    .forEach(file -> message(
                            Role.ERROR,
                            file + " is incomplete: the command failed after it had begun to write",
                            caller));
            return code;
        }
    }

    @SuppressWarnings("try")
    private int invoke(ParsedArguments arguments, FileStreams files, Responder responder, @Nullable ToolCall tool)
            throws Exception {
        Caller caller = responder.caller();
        if (hasRegistry() && springShellCommands().isRemoved(arguments.route())) {
            throw new UsageException("this command has been removed from the command registry");
        }
        ResultShape shape = invoker.bindings().of(arguments.route().command()).result();
        OutputOptions options = tool == null ? results.options(arguments, shape) : OutputOptions.json(shape);
        Outcome.Exit unavailable = CommandAvailability.refusal(arguments.route(), invoker, responder.interpreter());
        Outcome.Exit refusal =
                unavailable != null ? unavailable : Confirmation.refusal(arguments, responder.interpreter(), caller);
        if (refusal != null) {
            return responder.print(refusal);
        }
        try (CommandLocks.Held lock = lock(arguments.route(), caller);
                files) {
            int code = RunningCommand.with(arguments, () -> callAndPrint(arguments, options, files, caller, tool));
            // A method may ignore Ctrl-C and return, with only a part written.
            boolean discarded = code == 0 && Signals.received() && files.hasPendingOutput();
            files.finish(code == 0 && !discarded).forEach(warning -> message(Role.WARNING, warning, caller));
            return discarded ? FailureReporter.INTERRUPTED : code;
        } catch (CommandLocks.Busy busy) {
            message(Role.ERROR, String.valueOf(busy.getMessage()), caller);
            return CommandLocks.BUSY;
        }
    }

    /** The commands below a locked group share that group's lock. */
    private CommandLocks.Held lock(Route route, Caller caller) throws CommandLocks.Busy, IOException {
        for (Route level : route.levels()) {
            if (level.command().runOptions().locked()) {
                String name = (program.name() + " " + String.join(" ", level.names())).strip();
                return context.getBean(CommandLocks.class).acquire(name, caller);
            }
        }
        return () -> {};
    }

    private int callAndPrint(
            ParsedArguments arguments, OutputOptions options, FileStreams files, Caller caller, @Nullable ToolCall tool)
            throws Exception {
        Streams streams = new CallerStreams(caller, files::standardReader);
        try (ProgressLine progress = new ProgressLine(caller);
                DataSession data = new DataSession(context)) {
            Map<Class<?>, Object> handles = Map.of(
                    Streams.class,
                    streams,
                    Progress.class,
                    tool == null ? progress : tool.progress(),
                    Prompter.class,
                    new CallerPrompter(caller, progress));
            Object result = invoker.invoke(arguments, handles, files, data);
            files.flush();
            if (result instanceof Collection<?>
                    && requireNonNull(CommandScope.current()).commits() > 0) {
                // A Ctrl-C that came too late to stop the work must not withhold its result.
                Thread.interrupted();
            }
            return data.print(() -> {
                try {
                    return tool == null
                            ? results.print(result, options, caller, streams)
                            : results.printForTool(result, options, caller, streams, tool.result());
                } catch (UnwritableResultException unwritable) {
                    String warning = SecretText.mask(ErrorText.withCauses(unwritable), arguments);
                    LogFactory.getLog(LineExecutor.class).warn(program.nameOf(arguments.route()) + ": " + warning);
                    message(Role.WARNING, warning, caller);
                    return 0;
                }
            });
        }
    }

    private Outcome outcome(List<String> words, LineInterpreter interpreter, Caller caller) throws Exception {
        HiddenFlag flag = HiddenFlag.named(words, program, settings);
        if (flag != null) {
            return answer(flag, words.subList(1, words.size()), interpreter);
        }
        OptionalInt external = ExternalCommands.mayMatch(words, program.root()) || hasRegistry()
                ? springShellCommands().run(words, caller)
                : OptionalInt.empty();
        return external.isPresent()
                ? new Outcome.Exit(ResultPrinter.exitCode(external.getAsInt()), "", "")
                : ProcessKind.check(
                        interpreter.interpret(words), this::processKind, words, new Responder(interpreter, caller));
    }

    private ProcessKind processKind() {
        return ProcessKind.of(context);
    }

    private List<Diagnostic> warnings() {
        return Stream.concat(
                        invoker.bindings().warnings().stream(),
                        context.getBeanProvider(ContextWarnings.class).stream()
                                .flatMap(source -> source.warnings().stream()))
                .toList();
    }

    /** Until something has asked for Spring Shell's registry, nothing can have changed it. */
    private boolean hasRegistry() {
        return context.getBeanFactory().containsSingleton("commandRegistry");
    }

    private Outcome.Exit answer(HiddenFlag flag, List<String> words, LineInterpreter interpreter) throws Exception {
        return switch (flag) {
            case CHECK -> {
                invoker.bindings().requireAllBound();
                boolean strict = words.equals(List.of("--strict"));
                yield words.isEmpty() || strict
                        ? DefinitionCheck.run(program, warnings(), strict)
                        : flag.usageError(interpreter, "expected no further arguments, or --strict");
            }
            case EXPLAIN -> Explanation.of(interpreter, invoker, words);
            case COMPLETE ->
                words.isEmpty()
                        ? flag.usageError(interpreter, "expected the words of a command line")
                        : new LiveCompletion(interpreter, invoker, results, words.subList(0, words.size() - 1))
                                .answer(words.get(words.size() - 1));
            case DIFF -> DiffTool.answer(words, interpreter);
            case SHELL, ATTACH, RESIDENT, LAUNCHER, MCP, STARTUP ->
                flag.usageError(interpreter, "it works only as the first argument of the program");
            case CALLS, CANCEL ->
                flag.usageError(
                        interpreter,
                        "it works only after " + HiddenFlag.ATTACH.flag() + ", or while a resident is running");
            case COMPLETION, DOCS -> DocumentTools.answer(flag, words, interpreter, settings);
        };
    }
}
