package io.github.aphelper.internal.entry.resident;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.AttachMode;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.PropertyValues;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.attach.AttachEndpoint;
import io.github.aphelper.internal.entry.attach.AttachException;
import io.github.aphelper.internal.entry.attach.AttachServer;
import io.github.aphelper.internal.entry.attach.AttachedLines;
import io.github.aphelper.internal.entry.attach.Call;
import io.github.aphelper.internal.entry.attach.Request;
import io.github.aphelper.internal.entry.config.ConfigurationFiles;
import io.github.aphelper.internal.entry.config.Standalone;
import io.github.aphelper.internal.entry.config.StartContext;
import io.github.aphelper.internal.entry.config.StartProperties;
import io.github.aphelper.internal.entry.hold.HeldBackWork;
import io.github.aphelper.internal.entry.launcher.PackagedJar;
import io.github.aphelper.internal.entry.launcher.StartConditions;
import io.github.aphelper.internal.entry.plan.CommandLine;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.support.logging.Verbosity;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * A background process that runs the launcher's commands, and so saves the start of a JVM. It refuses a command that
 * could behave differently in a new JVM, as after a change to a config file.
 */
public final class Resident extends AttachedLines {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int NAMED_DIFFERENCES = 5;
    private static final Set<HiddenFlag> SERVED =
            EnumSet.of(HiddenFlag.COMPLETE, HiddenFlag.EXPLAIN, HiddenFlag.COMPLETION, HiddenFlag.DOCS);

    private final CommandLine startedWith;
    private final LineExecutor executor;
    private final AphelperProperties.Resident properties;
    private final StartConditions conditions;
    private final Map<String, String> own;
    private final PackagedJar jar;
    private final boolean hasColdCommands;

    /**
     * The properties that the resident was started with. This is null unless the definition has {@code sets},
     * {@code properties} or the action {@code verbosity}.
     */
    private final @Nullable StartProperties startProperties;

    private final int umask = Platform.current().umask();
    private final Set<String> ownProperties =
            systemProperties(ManagementFactory.getRuntimeMXBean().getInputArguments().stream());

    private Resident(
            CommandLine startedWith, ConfigurableApplicationContext context, LineExecutor executor, PackagedJar jar) {
        super(context, () -> executor);
        this.startedWith = startedWith;
        this.executor = executor;
        this.jar = jar;
        this.hasColdCommands = executor.program().route().tree().stream().anyMatch(Resident::mustRunCold);
        Program program = executor.program();
        boolean configures = PropertyValues.areUsedIn(program.root())
                || program.route().tree().stream()
                        .flatMap(Route::arguments)
                        .anyMatch(argument -> argument.action() == Action.VERBOSITY);
        this.startProperties = configures
                ? StartProperties.ofCommand(
                        program,
                        List.of(),
                        new StartContext(ProcessCaller.create(), context.getEnvironment()),
                        option -> false)
                : null;
        this.properties = executor.settings().properties().resident();
        List<String> files =
                new ArrayList<>(List.of(jar.path().toString(), System.getProperty("java.home") + "/release"));
        files.addAll(ConfigurationFiles.of(context.getEnvironment()));
        files.addAll(
                ConfigurationFiles.ofDefinition(executor.settings(), executor.program(), context.getClassLoader()));
        this.conditions = new StartConditions(
                files,
                Stream.concat(
                                properties.ignoredVariables().stream(),
                                Standalone.ignoredVariables(context.getEnvironment()).stream())
                        .toList());
        this.own = conditions.describe(ProcessCaller.environment(), Path.of(""));
    }

    /** Serves calls until the resident is stopped or idle, and returns the exit code. */
    public static int serve(LaunchPlan plan, ConfigurableApplicationContext context, LineExecutor executor) {
        PackagedJar jar = requireNonNull(PackagedJar.current());
        Resident resident = new Resident(plan.line(), context, executor, jar);
        try {
            Path changed = resident.conditions.changedSince(
                    Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime()), Path.of(""));
            if (changed != null) {
                throw new AttachException(changed + " was changed while the resident started; start it again");
            }
            jar.residentSocket().prepareDirectory();
            jar.announceResident(
                    AttachEndpoint.fileName(resident.executor.program().name()));
            AttachServer server = resident.listenOn(jar.residentSocket());
            while (!server.isClosed()) {
                LockSupport.parkNanos(POLL_NANOS);
                server.closeIfIdleFor(
                        HeldBackWork.hasStartedAny(context) ? Duration.ZERO : resident.properties.idleTimeout());
            }
            return 0;
        } catch (IOException failure) {
            resident.executor.message(Role.ERROR, String.valueOf(failure.getMessage()), ProcessCaller.create());
            return 1;
        }
    }

    @Override
    public @Nullable String refusal(Request request) {
        CommandLine line = divide(request.words());
        String difference = difference(request, line);
        if (difference != null) {
            return difference;
        } else if (HeldBackWork.hasStartedAny(context)) {
            return "a command has started background work";
        } else if (request.kind() == Request.Kind.RUN && needsOwnProcess(request)) {
            return "the command needs a process of its own";
        } else if (request.kind() == Request.Kind.RUN && configuresApplication(line.words(), request)) {
            return "the line sets properties or log levels";
        } else if (request.kind() == Request.Kind.RUN
                && executor.settings().properties().shell().operators()
                && LaunchPlan.readsLines(line.words(), executor.settings().mode(), executor.program())) {
            return "a script may have pipes and redirections";
        }
        return request.kind() == Request.Kind.RUN
                        && hasColdCommands
                        && mayReachColdCommand(line.words(), request.directory())
                ? "a command has `attach: never`"
                : super.refusal(request);
    }

    @Override
    public WayIn wayIn() {
        return WayIn.RESIDENT;
    }

    @Override
    public Ending run(Call call) {
        StrayOutput stray = new StrayOutput();
        Ending ending = run(call, divide(call.words()).words(), false);
        String warning = stray.warning();
        if (warning != null) {
            call.tell("warning: " + warning);
        }
        return ending;
    }

    /**
     * Formats a line for the log. Boot's arguments are left out, since they may hold a password that the definition
     * does not know of.
     */
    @Override
    public String show(List<String> words) {
        return super.show(divide(words).words());
    }

    /** Writes the lines that were cut off to a file, for {@code --aphelper-resident stop} to report. */
    @Override
    protected void onClosed(List<String> cutOff) {
        try {
            Files.write(
                    ResidentControl.cutOffFile(jar),
                    cutOff.stream().map(ControlCharacters::escapeLine).toList());
        } catch (IOException failure) {
            LogFactory.getLog(AttachServer.LOGGER).warn("Cannot note the commands that were cut off: " + failure);
        }
    }

    /**
     * Returns whether the line may run a command with {@code attach: never}. A script on standard input may name any
     * command. The parse calls no bean and asks no question.
     */
    private boolean mayReachColdCommand(List<String> words, Path directory) {
        LineParser parser = new LineParser(executor.program(), new ParseContext() {
            @Override
            public boolean isExample() {
                return true;
            }

            @Override
            public Path directory() {
                return directory;
            }
        });
        return LaunchPlan.readsLines(words, executor.settings().mode(), executor.program())
                || (HiddenFlag.named(words, executor.program(), executor.settings()) == null
                        && mustRunCold(parser.run(words).route()));
    }

    /**
     * Returns whether the line needs other properties or log levels than the resident has. A script on standard input
     * may set anything, and a missing value may need a prompt before the context starts.
     */
    private boolean configuresApplication(List<String> words, Request request) {
        if (startProperties == null
                || LaunchPlan.readsLines(words, executor.settings().mode(), executor.program())) {
            return startProperties != null;
        }
        HiddenFlag flag = HiddenFlag.named(words, executor.program(), executor.settings());
        Caller nobody = Caller.piped(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                request.environment()::get);
        Caller caller = new Caller(
                nobody.in(),
                nobody.out(),
                nobody.err(),
                nobody.terminal(),
                nobody.environment(),
                Call.isOwnDirectory(request.directory()) ? Path.of("") : request.directory());
        StartProperties wanted = StartProperties.ofCommand(
                executor.program(),
                words.subList(
                        flag == null ? 0 : 1,
                        Math.max(flag == null ? 0 : 1, words.size() - (flag == HiddenFlag.COMPLETE ? 1 : 0))),
                new StartContext(caller, context.getEnvironment()),
                option -> false);
        return !wanted.hasPropertiesOf(startProperties)
                || Verbosity.of(wanted.line().values()) > 0
                || wanted.line()
                        .route()
                        .arguments()
                        .anyMatch(option -> option.fallback().setsProperty()
                                && option.fallback().prompt() != null
                                && wanted.line().get(option.dest()) == null);
    }

    private static boolean mustRunCold(Route route) {
        return route.command().runOptions().attach() == AttachMode.NEVER;
    }

    private CommandLine divide(List<String> words) {
        return CommandLine.ofCommand(
                words, startedWith.allowed(), executor.settings().mode(), executor.program());
    }

    private @Nullable String difference(Request request, CommandLine line) {
        Stream<String> options = Stream.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
                .flatMap(name ->
                        Stream.of(request.environment().getOrDefault(name, "").split("\\s+")));
        List<String> found = new ArrayList<>();
        if (!request.javaHome().equals(System.getProperty("java.home"))) {
            found.add("the JDK");
        }
        if (!line.forBoot().equals(startedWith.forBoot())) {
            found.add("the list of Boot's arguments");
        }
        if (!systemProperties(options).equals(ownProperties)) {
            found.add("the list of system properties");
        }
        if (request.umask() != umask) {
            found.add("the umask");
        }
        if (!properties.anyDirectory() && !Call.isOwnDirectory(request.directory())) {
            found.add("the working directory");
        } else {
            found.addAll(
                    StartConditions.differences(own, conditions.describe(request.environment(), request.directory())));
        }
        return found.isEmpty()
                ? null
                : found.get(0) + " differs from the resident's"
                        + found.stream()
                                .limit(NAMED_DIFFERENCES)
                                .skip(1)
                                .map(", as does "::concat)
                                .collect(Collectors.joining())
                        + (found.size() > NAMED_DIFFERENCES
                                ? ", and " + (found.size() - NAMED_DIFFERENCES) + " more"
                                : "");
    }

    private boolean needsOwnProcess(Request request) {
        Settings settings = executor.settings();
        CommandLine line = CommandLine.of(request.words(), startedWith.allowed(), settings.mode(), executor.program());
        LaunchPlan plan = LaunchPlan.of(ProcessRole.MAIN, line, settings, executor.program());
        return line.serves()
                || (plan.flag() != null && !SERVED.contains(plan.flag()))
                || ModeDispatcher.opensPrompt(
                        plan, settings, request.terminals().contains(StandardStream.IN));
    }

    /** The system properties among the JVM's options, apart from those that the launcher adds. */
    private static Set<String> systemProperties(Stream<String> options) {
        return options.filter(option -> option.startsWith("-D")
                        && !option.startsWith("-D" + PackagedJar.PROPERTIES)
                        && !option.equals("-Dspring.aot.enabled=true"))
                .collect(Collectors.toSet());
    }
}
