package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.binding.BindingRegistry;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.command.result.OutputFormats;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.command.result.ResultSchema;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunHost;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Registration;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.function.SingletonSupplier;

/**
 * Performs the {@link Run} of a command line, for every entry point. It prints every failure as a message and does not
 * throw. Lines of different callers may run at the same time.
 */
public final class LineExecutor implements RunHost {
    private final Program program;
    private final Settings settings;
    private final ConfigurableApplicationContext context;
    private final MethodInvoker invoker;
    private final Collaborators collaborators;
    private final ResultPrinter results;
    private final FailureReporter failures;
    private final CommandSteps.Services services;
    private final Map<String, Value> heldOptions;

    /** Checks the definition against the beans. */
    public LineExecutor(
            Program program, Settings settings, ConfigurableApplicationContext context, Collaborators collaborators) {
        this.program = settings.named(program);
        this.settings = settings;
        this.context = context;
        this.invoker = new MethodInvoker(
                new BindingRegistry(program, context.getBeanFactory()), context, collaborators.starters());
        if (settings.properties().failFast()) {
            invoker.bindings().requireAllBound();
        }
        List<Diagnostic> unchecked = invoker.bindings().uncheckedConstraints();
        if (!unchecked.isEmpty()) {
            LogFactory.getLog(LineExecutor.class).warn(Diagnostic.report(unchecked, "warning"));
        }
        this.collaborators = collaborators;
        this.results =
                new ResultPrinter(standardFormat(settings, new OutputFormats(context)), settings.display(), context);
        Supplier<List<RunListener>> listeners = SingletonSupplier.of(
                () -> collaborators.listeners().orderedStream().toList());
        this.failures = new FailureReporter(context, settings.properties(), listeners);
        this.services = new CommandSteps.Services(
                invoker, results, failures, listeners, settings.properties().progress());
        this.heldOptions = Map.of();
    }

    private LineExecutor(LineExecutor original, Map<String, Value> heldOptions) {
        this.program = original.program;
        this.settings = original.settings;
        this.context = original.context;
        this.invoker = original.invoker;
        this.collaborators = original.collaborators;
        this.results = original.results;
        this.failures = original.failures;
        this.services = original.services;
        this.heldOptions = heldOptions;
    }

    /** Returns an executor that applies these root options to every line, unless the line gives them itself. */
    public LineExecutor holding(Map<String, Value> options) {
        return new LineExecutor(this, options);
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
        return collaborators.springShell().get();
    }

    @Override
    public String programName() {
        return program.name();
    }

    @Override
    public Duration taskTimeout() {
        return Settings.shutdownTimeout(context.getEnvironment());
    }

    public LineInterpreter interpreter(Caller caller) {
        return responder(caller).interpreter();
    }

    public Completion.Live liveCandidates(List<String> before, Caller caller) {
        LineInterpreter interpreter = interpreter(caller);
        return new LiveCompletion(interpreter, lookups(interpreter), results, before);
    }

    public Ending execute(List<String> words, Run run) {
        Responder responder = responder(run.caller()).forLine(words, settings);
        return perform(run, () -> outcome(words, responder.interpreter(), responder.caller()), responder, null);
    }

    public Ending execute(ToolCall call, Run run) {
        Responder responder = new Responder(interpreter(run.caller()).forTool(call.names()), run.caller());
        return perform(
                run,
                () -> ProcessKind.check(
                        responder.interpreter().interpret(call.values()), this::processKind, null, responder),
                responder,
                call);
    }

    /** Runs a line for the application's own code. */
    public int executeForCode(List<String> words, Caller caller) {
        WayIn wayIn = processKind() == ProcessKind.SERVER ? WayIn.CODE_IN_SERVER : WayIn.CODE;
        return execute(words, Run.of(wayIn, caller)).code();
    }

    /**
     * Returns whether the command is bound to a method, which an {@code optional} one may not be, and the environment
     * has the values of the command's {@code properties}.
     */
    public boolean canRun(Route route) {
        return invoker.bindings().isBound(route.command())
                && FixedProperties.unmet(route, context.getEnvironment())
                        .findAny()
                        .isEmpty();
    }

    /** Creates the beans that a run of the command would begin with. */
    public void createBeansOf(Route route) {
        if (invoker.bindings().isBound(route.command())) {
            invoker.createBeansOf(route.command());
            invoker.createHelpersOf(route);
        }
    }

    /**
     * Returns the reason that a command's {@code available} gives, for the shell's help and completion, or null if the
     * command may run now.
     */
    public @Nullable String whyUnavailable(Route route, Caller caller) {
        return CommandAvailability.note(route, program, lookups(interpreter(caller)));
    }

    /**
     * Returns the schema of a command's result as JSON, or null if the result is void, an exit code, bytes, or of an
     * undeclared type.
     */
    public @Nullable ResultSchema resultSchema(Command command) {
        return results.schema(invoker.bindings().of(command).result());
    }

    /** Returns the Java item type of each destination that the command's method takes. */
    public Map<String, MethodBinding.Item> parameterItems(Command command) {
        return invoker.bindings().of(command).items();
    }

    @Override
    public void message(Role kind, String message, Caller caller) {
        caller.err().printText(interpreter(caller).message(program.route(), kind, message));
    }

    private Responder responder(Caller caller) {
        return Responder.of(
                program,
                settings,
                caller,
                new ApplicationParseContext(caller, context.getEnvironment(), invoker, heldOptions));
    }

    private Lookups lookups(LineInterpreter interpreter) {
        return new Lookups(this, invoker, interpreter.context());
    }

    @SuppressWarnings("try")
    private Ending perform(Run run, Callable<Outcome> parse, Responder responder, @Nullable ToolCall tool) {
        return run.perform(this, () -> {
            try (Registration stopping = LostOutput.stop(run)) {
                Outcome outcome = parse.call();
                return outcome instanceof Outcome.Invocation invocation
                        ? runCommand(invocation, run, responder, tool)
                        : responder.print((Outcome.Exit) outcome);
            } catch (Throwable failure) {
                return failures.report(failure, run, responder);
            }
        });
    }

    @SuppressWarnings("try")
    private int runCommand(Outcome.Invocation invocation, Run run, Responder responder, @Nullable ToolCall tool)
            throws Exception {
        ParsedArguments arguments = (ParsedArguments) invocation.arguments();
        responder.caller().err().printText(invocation.err());
        run.setArguments(invoker.arguments(
                arguments.route(), arguments.values(), responder.caller().directory()));
        services.listeners().get().forEach(listener -> listener.parsed(run));
        if (hasRegistry() && springShellCommands().isRemoved(arguments.route())) {
            throw new UsageException("this command has been removed from the command registry");
        }
        ProcessKind process = processKind();
        FixedProperties.check(
                run, context.getEnvironment(), process != ProcessKind.SERVER && process != ProcessKind.OTHER);
        try (Registration stopping = Pager.install(run) ? LostOutput.stop(run) : null) {
            return new CommandSteps(services, run, responder.to(run.caller()), tool).run();
        }
    }

    private Outcome outcome(List<String> words, LineInterpreter interpreter, Caller caller) throws Exception {
        HiddenFlag flag = HiddenFlag.named(words, program, settings);
        if (flag != null) {
            return new HiddenTools(program, settings, results, collaborators.warnings())
                    .answer(flag, words.subList(1, words.size()), interpreter, lookups(interpreter));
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
        ProcessKind.Source source = collaborators.process().getIfUnique();
        return source == null ? ProcessKind.OTHER : source.processKind();
    }

    /** Returns whether Spring Shell's registry has been created. Until then, the application cannot have changed it. */
    private boolean hasRegistry() {
        return context.getBeanFactory().containsSingleton("commandRegistry");
    }
}
