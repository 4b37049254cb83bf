package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.DiffTool;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.UnixFeatures;
import io.github.aphelper.internal.entry.attach.AttachClient;
import io.github.aphelper.internal.entry.attach.AttachEndpoint;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.entry.config.ConfigurationFiles;
import io.github.aphelper.internal.entry.config.StartContext;
import io.github.aphelper.internal.entry.launcher.LauncherScript;
import io.github.aphelper.internal.entry.launcher.PackagedJar;
import io.github.aphelper.internal.entry.launcher.SocketNote;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.resident.ResidentControl;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/**
 * The hidden flags that need Boot's configuration, and either no context or one of a special kind: {@code --aphelper-attach},
 * {@code -resident}, {@code -launcher}, {@code -mcp} and {@code -diff}.
 *
 * @param program null if a bean brings it
 */
record ProcessTools(
        LaunchPlan plan,
        ConfigurableEnvironment environment,
        Settings settings,
        @Nullable Program program,
        @Nullable Class<?> main) {
    private static final String JAR_OPTION = "--jar=";

    /** Runs the flag's tool and returns its exit code, or returns empty if the context has to start first. */
    OptionalInt run() {
        HiddenFlag flag = plan.flag();
        if (flag == null
                || plan.purpose() == LaunchPlan.Purpose.COMMAND
                || plan.purpose() == LaunchPlan.Purpose.SHELL) {
            return OptionalInt.empty();
        }
        List<String> words = plan.wordsAfterFlag();
        AttachClient client = new AttachClient(name(), ProcessCaller.create(), ProcessCaller.environment());
        PackagedJar jar = PackagedJar.current();
        String obstacle = UnixFeatures.obstacle(flag);
        if (obstacle != null) {
            return OptionalInt.of(client.fail(flag.flag() + ": " + obstacle));
        } else if (flag == HiddenFlag.DIFF) {
            return program == null ? OptionalInt.empty() : OptionalInt.of(diff(program, words));
        } else if (flag == HiddenFlag.ATTACH) {
            return OptionalInt.of(attach(client, jar == null ? null : jar.socketNote()));
        } else if (flag == HiddenFlag.MCP) {
            return prepareForTools(words, client);
        } else if (jar == null) {
            return OptionalInt.of(client.fail(flag.flag() + ": start the program from its packaged jar"));
        } else if (flag == HiddenFlag.LAUNCHER) {
            return OptionalInt.of(printLauncher(words, jar, client));
        }
        return plan.purpose() == LaunchPlan.Purpose.RESIDENT
                ? OptionalInt.empty()
                : OptionalInt.of(new ResidentControl(client, jar, plan.line().forBoot()).run(words));
    }

    private int diff(Program current, List<String> words) {
        Responder responder = Responder.of(current, settings, ProcessCaller.create(), new ParseContext() {})
                .forLine(plan.line().words(), settings);
        return responder.printAndEnd(DiffTool.answer(words, responder.interpreter()));
    }

    private OptionalInt prepareForTools(List<String> words, AttachClient client) {
        if (!words.isEmpty()
                && program != null
                && new LineParser(program, new StartContext(client.caller(), environment))
                                .collectRootOptions(words, option -> false)
                        == null) {
            client.fail(
                    HiddenFlag.MCP.flag() + ": expected no further arguments, apart from the program's own options");
            return OptionalInt.of(LineInterpreter.USAGE_ERROR);
        } else if (!ClassUtils.isPresent(
                "io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper", ProcessTools.class.getClassLoader())) {
            return OptionalInt.of(
                    client.fail(HiddenFlag.MCP.flag() + ": add the dependency io.modelcontextprotocol.sdk:mcp:2.2.0"));
        }
        ProcessCaller.reserveStreams();
        System.setOut(System.err);
        System.setIn(InputStream.nullInputStream());
        return OptionalInt.empty();
    }

    private String name() {
        return program != null ? settings.named(program).name() : requireNonNullElse(settings.prog(), "app");
    }

    /** Boot's arguments after the flag go to the server, which refuses them. Dropping them would suggest that they took effect. */
    private int attach(AttachClient client, @Nullable SocketNote note) {
        List<String> typed = plan.line().typed();
        int at = typed.indexOf(HiddenFlag.ATTACH.flag());
        List<String> words = typed.subList(at + 1, typed.size());
        PrivateSocket socket = AttachEndpoint.socket(settings, main);

        boolean takenByBoot = SocketNote.socketArguments(plan.line().words()).isEmpty();
        List<String> line = takenByBoot ? SocketNote.withoutSocketArguments(words) : words;
        if (note != null && takenByBoot && line.size() == plan.wordsAfterFlag().size() && at == 0) {
            note.write(socket, ConfigurationFiles.of(environment), typed);
        }
        return client.attach(socket, line);
    }

    /**
     * By default a service's launcher does not start the context to find its classes, because that would migrate the database. It
     * records them from the first command that the user runs.
     */
    private int printLauncher(List<String> words, PackagedJar jar, AttachClient client) {
        if (!words.isEmpty() && List.of("--jar", JAR_OPTION).contains(words.get(0))) {
            client.fail(HiddenFlag.LAUNCHER.flag() + ": write the jar's path as " + JAR_OPTION + "PATH");
            return LineInterpreter.USAGE_ERROR;
        }
        boolean placed = !words.isEmpty() && words.get(0).startsWith(JAR_OPTION);
        List<String> training = words.subList(placed ? 1 : 0, words.size());
        boolean records = training.isEmpty() && settings.mode() == AphelperProperties.Mode.SERVICE;
        if (training.isEmpty()) {
            training = records ? List.of(HiddenFlag.DOCS.flag(), "text") : List.of(HiddenFlag.CHECK.flag());
        }
        CallerOutput out = client.caller().out();
        out.print(LauncherScript.write(
                AttachEndpoint.fileName(name()),
                placed
                        ? words.get(0).substring(JAR_OPTION.length())
                        : jar.path().toString(),
                training,
                records));
        return out.hasFailed() ? client.fail("cannot write to standard output") : 0;
    }
}
