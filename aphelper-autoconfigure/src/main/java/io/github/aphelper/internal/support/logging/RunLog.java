package io.github.aphelper.internal.support.logging;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.WayIn;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.StringUtils;

/** Logs each command when it starts and when it ends. Attached calls are skipped, because the attach server logs them. */
public final class RunLog implements RunListener {
    public static final String LOGGER = "io.github.aphelper.run";

    private static final int LOGGED_CHARACTERS = 2000;

    private final Log log = LogFactory.getLog(LOGGER);
    private final AtomicLong ids = new AtomicLong();

    @Override
    public void parsed(Run run) {
        if (!log.isInfoEnabled() || (run.caller().out().isRemote() && run.wayIn() != WayIn.TOOL)) {
            return;
        }
        ParsedArguments arguments = requireNonNull(run.arguments());
        String prefix = "run " + ids.incrementAndGet() + " ("
                + run.publicWayIn().name().toLowerCase(Locale.ROOT).replace('_', '-') + "): ";
        String command = "[" + String.join(" ", arguments.route().names()) + "]";
        long start = System.nanoTime();
        write(prefix + "started " + command + " with " + StringUtils.truncate(arguments.toString(), LOGGED_CHARACTERS));
        run.onReturn(ending -> write(prefix + "ran " + command + " with exit code " + ending.code() + " in "
                + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) + " ms"));
    }

    private void write(String line) {
        CurrentRun.runForProcess(() -> log.info(ControlCharacters.escapeLine(line)));
    }
}
