package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.run.Ending;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Answers {@code --aphelper-calls} and {@code --aphelper-cancel ID}. They take no call slot and need no bean, so they
 * work when nothing else does.
 */
final class CallControl {
    private static final long CANCEL_SECONDS = 5;

    private CallControl() {}

    static boolean isAskedFor(List<String> words) {
        return !words.isEmpty()
                && List.of(HiddenFlag.CALLS.flag(), HiddenFlag.CANCEL.flag()).contains(words.get(0));
    }

    /**
     * Runs the request of {@code own} and returns its exit code. {@code running} lists the running calls, oldest first.
     */
    static int run(Call own, List<Call> running) {
        List<String> words = own.words();
        boolean lists = words.get(0).equals(HiddenFlag.CALLS.flag());
        if (words.size() != (lists ? 1 : 2)) {
            own.tell(
                    "error: " + words.get(0) + ": expected " + (lists ? "no further arguments" : "the id of one call"));
            return LineInterpreter.USAGE_ERROR;
        } else if (lists) {
            list(running, own.caller().out());
            return 0;
        }
        // A line of a shell or a script is logged as 7.2, and belongs to the call 7.
        String id = words.get(1).replaceFirst("\\.\\d+$", "");
        Optional<Call> call =
                running.stream().filter(other -> other.entry().id().equals(id)).findFirst();
        if (call.isEmpty()) {
            own.tell("error: no call " + words.get(1) + " is running; " + HiddenFlag.CALLS.flag()
                    + " lists those that are");
            return 1;
        }
        return cancel(call.get(), own);
    }

    private static void list(List<Call> running, PrintStream out) {
        int ids = running.stream().mapToInt(call -> call.entry().id().length()).reduce("ID".length(), Math::max);
        int users =
                running.stream().mapToInt(call -> call.entry().user().length()).reduce("USER".length(), Math::max);
        String row = "%-" + ids + "s  %-" + users + "s  %-6s  %s";
        out.println(row.formatted("ID", "USER", "AGE", "LINE"));
        for (Call call : running) {
            CallLog.Entry entry = call.entry();
            out.println(ControlCharacters.escapeLine(
                    row.formatted(entry.id(), entry.user(), CallLog.age(entry.startNanos()), call.activity())));
        }
    }

    /** Cancels a call and waits briefly for it. Returns 0 only if the command was stopped. */
    private static int cancel(Call call, Call own) {
        String name = "call " + call.entry().id();
        call.cancel("cancelled by " + own.entry().user());
        Ending ending = call.awaitEnding(Duration.ofSeconds(CANCEL_SECONDS));
        if (ending == null) {
            own.tell("error: " + name + " is cancelled, but still running; its transactions will not commit");
        } else if (ending.stopped()) {
            own.caller().out().println(name + ": " + ending.describe());
        } else {
            own.tell("error: " + name + ": " + ending.describe());
        }
        return ending != null && ending.stopped() ? 0 : 1;
    }
}
