package io.github.aphelper.internal.entry.mcp;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Progress;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.ToolCall;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.AttachMode;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.ToolOptions;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.core.parse.PropertyNames;
import io.github.aphelper.internal.entry.StopOnSignal;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpAsyncServerExchange;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Implements {@code --aphelper-mcp}, which offers the exposed commands as tools until standard input ends. */
public final class ToolServer {
    private static final int MAX_CALLS = 64;
    private static final Duration CLEAN_UP = Duration.ofSeconds(1);

    /** A person may take long to answer a question. */
    private static final Duration ANSWER_TIME = Duration.ofHours(1);

    private final LineExecutor executor;
    private final Caller process;
    private final Program program;
    private final Run runs = Run.group(WayIn.TOOL);
    private final JsonMapper json = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private final Set<Thread> calls = ConcurrentHashMap.newKeySet();
    private final Sinks.Empty<Void> inputEnded = Sinks.empty();
    private final McpJsonMapper mapper = new JacksonMcpJsonMapper(json);
    private final StdioTransport transport;

    /** What a call needs to know of its tool. */
    private record Tool(Route route, PropertyNames names, ToolInput input, ToolResult.@Nullable Shape shape) {}

    public ToolServer(LineExecutor executor, Caller process) {
        this.executor = executor;
        this.process = process;
        this.program = executor.interpreter(process).program();

        this.transport = new StdioTransport(mapper, process.out());
    }

    /**
     * Serves as the process's main work, and returns the exit code. A signal cancels the calls that are running, and
     * lets them unwind.
     */
    public int serveUntilSignal() {
        return StopOnSignal.during(runs, executor, process, () -> serve(executor.taskTimeout()));
    }

    /**
     * Serves until the input ends, and returns the exit code. Calls that are still running then get {@code grace} to
     * finish before they are cancelled.
     */
    public int serve(Duration grace) {
        List<McpServerFeatures.AsyncToolSpecification> tools = ToolOptions.tools(program.route()).stream()
                .filter(executor::canRun)
                .filter(route -> route.command().runOptions().attach() != AttachMode.REQUIRED)
                .map(this::tool)
                .toList();
        if (tools.isEmpty()) {
            executor.message(Role.ERROR, "--aphelper-mcp: no command is exposed; give one \"mcp\": true", process);
            return 1;
        }

        McpServer.async(transport)
                .jsonMapper(mapper)
                .serverInfo(program.name(), version())
                .capabilities(
                        McpSchema.ServerCapabilities.builder().tools(false).build())
                .validateToolInputs(false)
                .requestTimeout(ANSWER_TIME)
                .tools(tools)
                .build();
        try {
            transport.serve(process.in());
            return awaitCalls(grace) ? 0 : 1;
        } catch (IOException | InterruptedException failure) {
            executor.message(Role.ERROR, "cannot read standard input: " + failure.getMessage(), process);
            return 1;
        }
    }

    private boolean awaitCalls(Duration grace) throws InterruptedException {
        inputEnded.tryEmitEmpty();
        long end = System.nanoTime() + grace.toNanos();
        for (Thread call : calls) {
            TimeUnit.NANOSECONDS.timedJoin(call, end - System.nanoTime());
        }
        boolean done = calls.isEmpty();
        if (!done) {
            runs.cancel("the input has ended");
            executor.message(Role.ERROR, "the input has ended, and the calls that still run are given up", process);
            runs.awaitTasks(CLEAN_UP);
            runs.giveUp();
        }
        return done;
    }

    private String version() {
        return program.root().signature().arguments().stream()
                .filter(argument -> argument.action() == Action.VERSION)
                .map(argument -> String.valueOf(argument.actionSpec().constant())
                        .replace("%(prog)s", "")
                        .strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("unknown");
    }

    private McpServerFeatures.AsyncToolSpecification tool(Route route) {
        Command command = route.command();
        PropertyNames names = new PropertyNames(route);
        ToolDescription description = new ToolDescription(program, route, names);
        Tool tool = new Tool(
                route,
                names,
                new ToolInput(description, executor.parameterItems(command)),
                ToolResult.Shape.of(executor.resultSchema(command)));
        McpSchema.Tool.Builder listing = McpSchema.Tool.builder(
                        ToolOptions.name(route), tool.input().schema())
                .description(description.ofTool());
        if (tool.shape() != null) {
            listing.outputSchema(tool.shape().schema());
        }
        ToolOptions.Effect effect = command.runOptions().tool().effect();
        if (effect != null) {
            // To the protocol, "not destructive" means that a tool only adds, which "write" does not promise.
            listing.annotations(McpSchema.ToolAnnotations.builder()
                    .readOnlyHint(effect == ToolOptions.Effect.READ)
                    .destructiveHint(
                            effect == ToolOptions.Effect.WRITE ? null : effect == ToolOptions.Effect.DESTRUCTIVE)
                    .build());
        }
        return McpServerFeatures.AsyncToolSpecification.builder()
                .tool(listing.build())
                .callHandler((exchange, request) -> {
                    ProgressNotifications progress = new ProgressNotifications(exchange, request.progressToken());
                    return start(cancelled -> call(tool, exchange, request, progress, cancelled))
                            .doOnCancel(progress::end)
                            .doOnTerminate(progress::end);
                })
                .build();
    }

    /** Starts a call on a thread of its own. The call gets a future that completes if the client cancels it. */
    private Mono<McpSchema.CallToolResult> start(Function<CompletableFuture<String>, McpSchema.CallToolResult> call) {
        if (calls.size() >= MAX_CALLS) {
            return Mono.just(ToolResult.error(MAX_CALLS + " calls are running already"));
        }
        return Mono.create(sink -> {
            CompletableFuture<String> cancelled = new CompletableFuture<>();
            Thread thread = DaemonThreads.create("aphelper-tool", () -> {
                try {
                    sink.success(call.apply(cancelled));
                } catch (RuntimeException failure) {
                    sink.error(failure);
                } finally {
                    calls.remove(Thread.currentThread());
                }
            });
            calls.add(thread);
            sink.onCancel(() -> cancelled.complete("cancelled by the client"));
            thread.start();
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private McpSchema.CallToolResult call(
            Tool tool,
            McpAsyncServerExchange exchange,
            McpSchema.CallToolRequest request,
            Progress progress,
            CompletableFuture<String> cancelled) {
        Route route = tool.route();
        NamedValues values;
        try {
            values = tool.input().read(requireNonNullElse(request.arguments(), Map.of()));
        } catch (UsageException refused) {
            return ToolResult.error(program.nameOf(route) + ": error: " + refused.getMessage());
        }
        ToolResult result = new ToolResult(tool.shape(), json);
        ClientQuestions questions = new ClientQuestions(exchange, transport, inputEnded.asMono(), result);
        if (route.command().runOptions().confirmation() != null && !questions.canAsk()) {
            return ToolResult.error(
                    "this command must be confirmed by the user, and the client cannot ask (it has no elicitation)");
        }
        Caller caller = new Caller(
                InputStream.nullInputStream(),
                result.out(),
                result.err(),
                questions,
                process.environment(),
                process.directory());
        ToolCall call = new ToolCall(values, tool.names(), progress, tool.shape() == null ? null : result.json());
        Run run = runs.enclose(WayIn.TOOL, caller);
        cancelled.thenAccept(run::cancel);
        return result.finish(executor.execute(call, run).code(), request.name());
    }
}
