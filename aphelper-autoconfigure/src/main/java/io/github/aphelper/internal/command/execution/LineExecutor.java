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
import io.github.aphelper.internal.core.lint.DefinitionCheck;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunHost;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Registration;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.function.SingletonSupplier;

/**
 * Performs the {@link Run} of a command line, for every way in. It prints every failure as a message and does not throw. Lines of
 * different callers may run at the same time.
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
        this.failures = new FailureReporter(context, settings.properties());
        this.services = new CommandSteps.Services(
                invoker,
                results,
                failures,
                SingletonSupplier.of(
                        () -> collaborators.listeners().orderedStream().toList()));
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
        return new LiveCompletion(interpreter(caller), invoker, results, this, before);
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

    /** Whether a command has its method, which an {@code optional} one may not. */
    public boolean isAvailable(Command command) {
        return invoker.bindings().isBound(command);
    }

    /** The reason that a command's {@code available} gives, for the shell's help and Tab; null if the command may run now. */
    public @Nullable String whyUnavailable(Route route) {
        return CommandAvailability.note(route, invoker, this);
    }

    /** What is sure about the JSON of a command's result; null if that is nothing, an exit code, bytes, or not declared. */
    public @Nullable ResultSchema resultSchema(Command command) {
        return results.schema(invoker.bindings().of(command).result());
    }

    /** For each destination that the command's method takes, what its Java type allows. */
    public Map<String, MethodBinding.Item> parameterItems(Command command) {
        return invoker.bindings().of(command).items();
    }

    @Override
    public void message(Role kind, String message, Caller caller) {
        caller.err().printText(interpreter(caller).message(program.route(), kind, message));
    }

    private Responder responder(Caller caller) {
        return Responder.of(
                program, settings, caller, new ApplicationParseContext(caller, context.getEnvironment(), invoker));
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

    private int runCommand(Outcome.Invocation invocation, Run run, Responder responder, @Nullable ToolCall tool)
            throws Exception {
        ParsedArguments arguments = (ParsedArguments) invocation.arguments();
        responder.caller().err().printText(invocation.err());
        run.setArguments(arguments);
        services.listeners().get().forEach(listener -> listener.parsed(run));
        if (hasRegistry() && springShellCommands().isRemoved(arguments.route())) {
            throw new UsageException("this command has been removed from the command registry");
        }
        return new CommandSteps(services, run, responder, tool).run();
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
        ProcessKind.Source source = collaborators.process().getIfUnique();
        return source == null ? ProcessKind.OTHER : source.processKind();
    }

    private List<Diagnostic> warnings() {
        return Stream.concat(
                        invoker.bindings().warnings().stream(),
                        collaborators.warnings().stream().flatMap(source -> source.warnings().stream()))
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
                        : new LiveCompletion(interpreter, invoker, results, this, words.subList(0, words.size() - 1))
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
