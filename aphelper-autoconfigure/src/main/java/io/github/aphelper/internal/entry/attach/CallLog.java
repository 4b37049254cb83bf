package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.run.CurrentRun;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Logs the calls on one socket, with two lines for each call and one for each refusal. */
final class CallLog {
    private static final Log LOG = LogFactory.getLog(AttachServer.LOGGER);
    private static final int REMEMBERED = 5;

    /** The latest refusal for each of the last few reasons, oldest first. */
    private final Map<String, Refusal> refusals = new LinkedHashMap<>();

    private record Refusal(String line, long nanos) {}

    /**
     * A call, or a line of a shell or a script, whose start has been logged.
     *
     * @param line the command line, with its secrets masked
     * @param quiet whether it is a completion request, which is logged at DEBUG
     */
    record Entry(String id, String user, String line, boolean quiet, long startNanos) {
        static Entry start(String id, String user, List<String> words, CallHandler handler) {
            Entry entry = new Entry(id, user, handler.show(words), isCompletion(words), System.nanoTime());
            write(entry.quiet, "call " + id + ": " + user + " started [" + entry.line + "]");
            return entry;
        }

        /** Logs the end. {@code code} is empty if the caller disconnected without reporting an exit code. */
        void end(OptionalInt code, @Nullable String remark) {
            write(
                    quiet,
                    "call " + id + ": " + user + " ran [" + line + "] with "
                            + (code.isPresent() ? "exit code " + code.getAsInt() : "no exit code") + " in "
                            + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) + " ms"
                            + (remark == null ? "" : "; " + remark));
        }
    }

    /** Logs and remembers a refusal. {@code line} is null if the request was not read. */
    void refused(String user, @Nullable String line, boolean quiet, String reason) {
        write(quiet, "Refused " + (line == null ? "a call" : "[" + line + "]") + " of " + user + ": " + reason);
        synchronized (this) {
            refusals.remove(reason);
            refusals.put(reason, new Refusal(line == null ? "a line" : "[" + line + "]", System.nanoTime()));
            if (refusals.size() > REMEMBERED) {
                refusals.remove(refusals.keySet().iterator().next());
            }
        }
    }

    /** Returns one line for each of the most recent reasons for a refusal. */
    synchronized String lastRefusals() {
        StringBuilder text = new StringBuilder();
        refusals.forEach((reason, last) -> text.append(ControlCharacters.escapeLine(last.line() + " ran in a new JVM "
                        + age(last.nanos()) + " ago: " + StringUtils.truncate(reason, 1000)))
                .append('\n'));
        return text.toString();
    }

    static boolean isCompletion(List<String> words) {
        return !words.isEmpty() && words.get(0).equals(HiddenFlag.COMPLETE.flag());
    }

    /** Formats the time since {@code startNanos}, such as {@code 42s}, {@code 3m07s} or {@code 2h05m}. */
    static String age(long startNanos) {
        Duration age = Duration.ofNanos(System.nanoTime() - startNanos);
        return age.toHours() > 0
                ? String.format(Locale.ROOT, "%dh%02dm", age.toHours(), age.toMinutesPart())
                : age.toMinutes() > 0
                        ? String.format(Locale.ROOT, "%dm%02ds", age.toMinutes(), age.toSecondsPart())
                        : age.toSeconds() + "s";
    }

    /**
     * Logs a line outside any run, so that no caller receives it. It is shielded from interrupts, which could close an
     * appender's file.
     */
    private static void write(boolean quiet, String line) {
        CurrentRun.runForProcess(() -> {
            if (quiet) {
                LOG.debug(ControlCharacters.escapeLine(line));
            } else {
                LOG.info(ControlCharacters.escapeLine(line));
            }
        });
    }
}
