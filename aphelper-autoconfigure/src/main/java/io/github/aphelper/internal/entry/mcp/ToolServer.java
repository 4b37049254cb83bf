package io.github.aphelper.internal.entry.mcp;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.ToolCall;
import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.model.ToolOptions;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.DaemonThreads;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.SystemStreams;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpAsyncServerExchange;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** {@code --aphelper-mcp}: offers the exposed commands as tools, until standard input ends. */
public final class ToolServer {
    private static final int MAX_CALLS = 64;

    /** A person may take long to answer a question. */
    private static final Duration ANSWER_TIME = Duration.ofHours(1);

    private final LineExecutor executor;
    private final Caller process;
    private final Program program;
    private final ToIntBiFunction<Integer, Caller> finish;
    private final JsonMapper json = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private final Set<Thread> calls = ConcurrentHashMap.newKeySet();
    private final Sinks.Empty<Void> inputEnded = Sinks.empty();

    /** Takes what waits for a call's background tasks, and gives its final exit code. */
    public ToolServer(LineExecutor executor, Caller process, ToIntBiFunction<Integer, Caller> finish) {
        this.executor = executor;
        this.process = process;
        this.program = executor.interpreter(process).program();
        this.finish = finish;
    }

    /** Calls that still run when the input ends get some time, and are then interrupted. Returns the exit code. */
    public int serve(Duration grace) {
        List<McpServerFeatures.AsyncToolSpecification> tools = ToolOptions.tools(program.route()).stream()
                .filter(route -> executor.isAvailable(route.command()))
                .map(this::tool)
                .toList();
        if (tools.isEmpty()) {
            executor.message(Role.ERROR, "--aphelper-mcp: no command is exposed; give one \"mcp\": true", process);
            return 1;
        }
        McpJsonMapper mapper = new JacksonMcpJsonMapper(json);
        StdioTransport transport = new StdioTransport(mapper, process.out());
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
        List<Thread> late = List.copyOf(calls);
        late.forEach(Signals::interrupt);
        if (!late.isEmpty()) {
            executor.message(Role.ERROR, "the input has ended, and the calls that still run are given up", process);
        }
        return late.isEmpty();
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
        ToolResult.Shape shape = ToolResult.Shape.of(executor.resultSchema(command));
        McpSchema.Tool.Builder tool = McpSchema.Tool.builder(ToolOptions.name(route), InputSchema.of(program, route))
                .description(description(route));
        if (shape != null) {
            tool.outputSchema(shape.schema());
        }
        ToolOptions.Effect effect = command.runOptions().tool().effect();
        if (effect != null) {
            tool.annotations(McpSchema.ToolAnnotations.builder()
                    .readOnlyHint(effect == ToolOptions.Effect.READ)
                    .destructiveHint(effect == ToolOptions.Effect.DESTRUCTIVE)
                    .build());
        }
        return McpServerFeatures.AsyncToolSpecification.builder()
                .tool(tool.build())
                .callHandler((exchange, request) -> start(() -> call(route, shape, exchange, request)))
                .build();
    }

    /** Its line of help, its description, and the rules of every level in words. */
    private String description(Route route) {
        Command command = route.command();
        Stream<String> own = Stream.of(command.listing().help(), command.page().description())
                .filter(Objects::nonNull)
                .map(text ->
                        new CommandListing(List.of(), text, false, false).asArgument(command.place(), command.name()))
                .map(entry -> HelpFormatter.summary(entry, command.page().helpOptions(), program));
        Stream<String> rules = route.levels().stream()
                .flatMap(level -> RuleText.all(level.command().rules()).stream())
                .map(program.texts()::get);
        return Stream.concat(own, rules).filter(text -> !text.isBlank()).collect(Collectors.joining("\n"));
    }

    /** Each call has a thread of its own, which a cancellation interrupts as Ctrl-C would. */
    private Mono<McpSchema.CallToolResult> start(Supplier<McpSchema.CallToolResult> call) {
        if (calls.size() >= MAX_CALLS) {
            return Mono.just(ToolResult.error(MAX_CALLS + " calls are running already"));
        }
        return Mono.create(sink -> {
            Thread thread = DaemonThreads.create("aphelper-tool", () -> {
                try {
                    sink.success(call.get());
                } catch (RuntimeException failure) {
                    sink.error(failure);
                } finally {
                    calls.remove(Thread.currentThread());
                }
            });
            calls.add(thread);
            sink.onCancel(() -> Signals.interrupt(thread));
            thread.start();
        });
    }

    private McpSchema.CallToolResult call(
            Route route,
            ToolResult.@Nullable Shape shape,
            McpAsyncServerExchange exchange,
            McpSchema.CallToolRequest request) {
        ToolResult result = new ToolResult(shape, json);
        ClientQuestions questions = new ClientQuestions(exchange, inputEnded.asMono(), result);
        if (route.command().runOptions().confirmation() != null && !questions.canAsk()) {
            return ToolResult.error(
                    "this command must be confirmed by the user, and the client cannot ask (it has no elicitation)");
        }
        Map<String, ConfigValue> values = new LinkedHashMap<>();
        requireNonNullElse(request.arguments(), Map.<String, Object>of()).forEach((dest, value) -> {
            if (value != null) {
                values.put(dest, value(value));
            }
        });
        Caller caller = new Caller(
                InputStream.nullInputStream(),
                result.out(),
                result.err(),
                questions,
                process.environment(),
                process.directory());
        ToolCall call = new ToolCall(
                new NamedValues(route, values),
                new ProgressNotifications(exchange, request.progressToken()),
                shape == null ? null : result.json());
        return result.finish(SystemStreams.runSharingProcess(
                caller, () -> finish.applyAsInt(executor.execute(call, caller), caller)));
    }

    private static ConfigValue value(@Nullable Object json) {
        Place nowhere = Place.of("");
        if (json instanceof List<?> items) {
            return new ConfigValue.Items(
                    nowhere, items.stream().map(ToolServer::value).toList());
        } else if (json instanceof Map<?, ?> members) {
            Map<String, ConfigValue> entries = new LinkedHashMap<>();
            members.forEach((key, member) -> entries.put(String.valueOf(key), value(member)));
            return new ConfigValue.Section(nowhere, entries);
        }
        return new ConfigValue.Word(nowhere, json == null ? null : json.toString(), false);
    }
}
