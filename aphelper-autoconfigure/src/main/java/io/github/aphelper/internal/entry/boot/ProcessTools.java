package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.DiffTool;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.attach.AttachClient;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.entry.launcher.LauncherScript;
import io.github.aphelper.internal.entry.launcher.PackagedJar;
import io.github.aphelper.internal.entry.launcher.SocketNote;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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
        Launch launch,
        ConfigurableEnvironment environment,
        Settings settings,
        @Nullable Program program,
        @Nullable Class<?> main) {
    private static final String JAR_OPTION = "--jar=";

    /** The exit code; empty if the line is for the context. */
    OptionalInt run() {
        HiddenFlag flag = HiddenFlag.named(launch.words(), program, settings);
        if (flag == HiddenFlag.DIFF && program != null) {
            Responder responder = Responder.of(program, settings, ProcessCaller.create(), new ParseContext() {});
            return OptionalInt.of(responder.finish(responder.print(
                    DiffTool.answer(launch.words().subList(1, launch.words().size()), responder.interpreter()))));
        } else if (!Arrays.asList(HiddenFlag.ATTACH, HiddenFlag.RESIDENT, HiddenFlag.LAUNCHER, HiddenFlag.MCP)
                .contains(flag)) {
            return OptionalInt.empty();
        }
        AttachClient client = new AttachClient(name(), ProcessCaller.create(), ProcessCaller.environment());
        List<String> words = launch.words().subList(1, launch.words().size());
        PackagedJar jar = PackagedJar.current();
        if (flag == HiddenFlag.ATTACH) {
            return OptionalInt.of(attach(client, jar == null ? null : jar.socketNote()));
        } else if (flag == HiddenFlag.MCP) {
            return prepareForTools(words, client);
        } else if (jar == null) {
            return OptionalInt.of(
                    client.fail(requireNonNull(flag).flag() + ": start the program from its packaged jar"));
        } else if (flag == HiddenFlag.LAUNCHER) {
            return OptionalInt.of(printLauncher(words, jar, client));
        } else if (words.equals(List.of(ResidentControl.RUN))) {
            launch.becomeResident();
            return OptionalInt.empty();
        }
        return OptionalInt.of(control(words, jar, client));
    }

    private OptionalInt prepareForTools(List<String> words, AttachClient client) {
        if (!words.isEmpty()) {
            client.fail(HiddenFlag.MCP.flag() + ": expected no further arguments");
            return OptionalInt.of(LineInterpreter.USAGE_ERROR);
        } else if (!ClassUtils.isPresent(
                "io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper", ProcessTools.class.getClassLoader())) {
            return OptionalInt.of(
                    client.fail(HiddenFlag.MCP.flag() + ": add the dependency io.modelcontextprotocol.sdk:mcp:2.2.0"));
        }
        launch.reserveStreamsForProtocol();
        return OptionalInt.empty();
    }

    private String name() {
        return program != null ? settings.named(program).name() : requireNonNullElse(settings.prog(), "app");
    }

    /** Boot's arguments after the flag are sent along and refused there. Dropped in silence, they would seem to have held. */
    private int attach(AttachClient client, @Nullable SocketNote note) {
        List<String> typed = launch.typed();
        int at = typed.indexOf(HiddenFlag.ATTACH.flag());
        List<String> words = typed.subList(at + 1, typed.size());
        PrivateSocket socket = AttachEndpoint.socket(settings, main);

        boolean takenByBoot = SocketNote.socketArguments(launch.words()).isEmpty();
        List<String> line = takenByBoot ? SocketNote.withoutSocketArguments(words) : words;
        if (note != null && takenByBoot && line.size() == launch.words().size() - 1 && at == 0) {
            note.write(socket, ConfigurationFiles.of(environment), typed);
        }
        return client.attach(socket, line);
    }

    /** Unless it is told to, a service's launcher does not start the context unseen, which would migrate the database. */
    private int printLauncher(List<String> words, PackagedJar jar, AttachClient client) {
        if (!words.isEmpty() && List.of("--jar", JAR_OPTION).contains(words.get(0))) {
            client.fail(HiddenFlag.LAUNCHER.flag() + ": write the jar's path as " + JAR_OPTION + "PATH");
            return LineInterpreter.USAGE_ERROR;
        }
        boolean placed = !words.isEmpty() && words.get(0).startsWith(JAR_OPTION);
        List<String> training = words.subList(placed ? 1 : 0, words.size());
        if (training.isEmpty()) {
            training = settings.mode() == AphelperProperties.Mode.SERVICE
                    ? List.of(HiddenFlag.DOCS.flag(), "text")
                    : List.of(HiddenFlag.CHECK.flag());
        }
        CallerOutput out = client.caller().out();
        out.print(LauncherScript.write(
                AttachEndpoint.fileName(name()),
                placed
                        ? words.get(0).substring(JAR_OPTION.length())
                        : jar.path().toString(),
                training));
        return out.hasFailed() ? client.fail("cannot write to standard output") : 0;
    }

    private int control(List<String> words, PackagedJar jar, AttachClient client) {
        List<String> forBoot = new ArrayList<>(launch.typed());
        launch.words().forEach(forBoot::remove);
        ResidentControl control = new ResidentControl(client, jar, forBoot);
        try {
            return switch (String.join(" ", words)) {
                case "start" -> control.start();
                case "status" -> control.status();
                case "stop" -> control.stop();
                default -> {
                    client.fail(HiddenFlag.RESIDENT.flag() + ": expected one of start, status, stop, run");
                    yield LineInterpreter.USAGE_ERROR;
                }
            };
        } catch (IOException | InterruptedException | IllegalArgumentException failure) {
            return client.fail(String.valueOf(failure.getMessage()));
        }
    }
}
