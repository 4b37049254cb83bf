package io.github.aphelper.internal.entry.resident;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.entry.attach.AttachClient;
import io.github.aphelper.internal.entry.attach.AttachException;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.entry.attach.Request;
import io.github.aphelper.internal.entry.launcher.PackagedJar;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code --aphelper-resident start}, {@code status} and {@code stop}. */
public record ResidentControl(AttachClient client, PackagedJar jar, List<String> bootArguments) {

    private static final long POLL_MILLIS = 20;
    private static final long LOG_BYTES = 10 * 1024 * 1024;

    /** One option in a variable such as {@code JAVA_TOOL_OPTIONS}, where quotes keep blanks together. */
    private static final Pattern OPTION = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++");

    /**
     * Starts the resident in a new session where possible. Otherwise it makes the resident ignore the terminal's
     * signals.
     */
    private static final String DETACH =
            "command -v setsid >/dev/null && exec setsid \"$@\"; trap '' HUP INT TSTP; exec \"$@\"";

    /** Runs the action that the words after the flag name, and returns the exit code. */
    public int run(List<String> words) {
        try {
            return switch (String.join(" ", words)) {
                case "start" -> start();
                case "status" -> status(true);
                case "stop" -> stop();
                default -> {
                    client.fail(HiddenFlag.RESIDENT.flag() + ": expected one of start, status, stop, run");
                    yield LineInterpreter.USAGE_ERROR;
                }
            };
        } catch (IOException | InterruptedException | IllegalArgumentException failure) {
            return client.fail(String.valueOf(failure.getMessage()));
        }
    }

    /** Replaces a resident that is out of date. */
    private int start() throws IOException, InterruptedException {
        PrivateSocket socket = jar.residentSocket();
        socket.prepareDirectory();
        if (socket.isLive() && whyCold() == null) {
            return status(false);
        }
        if (terminate()) {
            reportCutOff();
        }
        File log = socket.sibling(".log").toFile();
        if (log.length() > LOG_BYTES) {
            Files.move(log.toPath(), socket.sibling(".log.1"), StandardCopyOption.REPLACE_EXISTING);
        }
        long earlier = log.length();
        Process process = new ProcessBuilder(command())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log))
                .start();
        while (!socket.isLive()) {
            if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && !socket.isLive()) {
                try (InputStream in = Files.newInputStream(log.toPath())) {
                    in.skipNBytes(earlier);
                    in.transferTo(client.caller().err());
                }
                return client.fail("the resident did not start");
            }
        }
        return status(false);
    }

    private int status(boolean withRefusals) throws IOException {
        PrintStream out = client.caller().out();
        if (!jar.residentSocket().isLive()) {
            out.println("no resident is running");
            return 1;
        }
        out.println("the resident is process " + pid() + ", and logs to "
                + jar.residentSocket().sibling(".log"));
        String reason = whyCold();
        try {
            if (withRefusals) {
                client.call(jar.residentSocket(), Request.Kind.REFUSALS, List.of());
            }
        } catch (AttachException olderProtocol) {
            reason = requireNonNullElse(reason, String.valueOf(olderProtocol.getMessage()));
        }
        if (reason != null) {
            out.println(ControlCharacters.escapeLine("commands from here start a new JVM: " + reason));
        }
        return 0;
    }

    private int stop() throws IOException, InterruptedException {
        boolean wasRunning = terminate();
        client.caller().out().println(wasRunning ? "the resident has stopped" : "no resident is running");
        return wasRunning && reportCutOff() ? 1 : 0;
    }

    /** Returns the file in which a stopping resident lists the commands that it has cut off, one per line. */
    static Path cutOffFile(PackagedJar jar) {
        return jar.residentSocket().sibling(".cut-off");
    }

    /** Prints the commands that the stopped resident had to cut off. Returns whether there were any. */
    private boolean reportCutOff() throws IOException {
        List<String> lines = Files.exists(cutOffFile(jar)) ? Files.readAllLines(cutOffFile(jar)) : List.of();
        lines.forEach(line -> client.fail("[" + line + "] was still running, and was cut off"));
        return !lines.isEmpty();
    }

    /**
     * Stops the resident with a signal, which also works for an older jar with another protocol. Returns whether a
     * resident was running.
     */
    private boolean terminate() throws IOException, InterruptedException {
        if (!jar.residentSocket().isLive()) {
            return false;
        }
        ProcessHandle process = ProcessHandle.of(pid())
                .filter(ResidentControl::isResident)
                .orElseThrow(() -> new AttachException("the resident's process cannot be seen from here"));
        Files.deleteIfExists(cutOffFile(jar));
        process.destroy();
        while (isResident(process)) {
            Thread.sleep(POLL_MILLIS);
        }
        return true;
    }

    /** A process that has ended counts as alive until its parent has noticed, but has no command line. */
    private static boolean isResident(ProcessHandle process) {
        return process.info().commandLine().orElse("").contains(HiddenFlag.RESIDENT.flag());
    }

    private long pid() throws IOException {
        return Long.parseLong(Files.readString(jar.residentSocket().sibling(".lock")));
    }

    private @Nullable String whyCold() {
        try {
            return client.call(jar.residentSocket(), Request.Kind.PROBE, bootArguments) == 0
                    ? null
                    : "it does not answer";
        } catch (AttachException refused) {
            return String.valueOf(refused.getMessage()).replaceFirst(".* refuses the call: ", "");
        }
    }

    /** The resident inherits the variables from which a JVM takes options. Repeating those options would load an agent twice. */
    static List<String> withoutInherited(List<String> options, Map<String, String> variables) {
        List<String> own = new ArrayList<>(options);
        for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            OPTION.matcher(variables.getOrDefault(name, ""))
                    .results()
                    .forEach(option -> own.remove(option.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2")));
        }
        return own;
    }

    /** Uses this JVM's own options, but with both compilers, since a resident lives long enough to gain from them. */
    private List<String> command() {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                DETACH,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(withoutInherited(ManagementFactory.getRuntimeMXBean().getInputArguments(), System.getenv()));
        command.remove("-XX:TieredStopAtLevel=1");
        command.addAll(List.of("-jar", System.getProperty("java.class.path"), HiddenFlag.RESIDENT.flag(), "run"));
        command.addAll(bootArguments);
        return command;
    }
}
