package io.github.aphelper.internal.support.logging;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.ProcessKind;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;

/** Lowers the log level of the application's own packages for one run: {@code -v} to INFO, {@code -vv} to DEBUG, and {@code -vvv} to TRACE. */
public final class Verbosity implements RunListener {
    private final BeanFactory beans;
    private final ObjectProvider<ProcessKind.Source> process;

    public Verbosity(BeanFactory beans, ObjectProvider<ProcessKind.Source> process) {
        this.beans = beans;
        this.process = process;
    }

    /** How often the options with the action {@code verbosity} were given. */
    public static long of(Map<String, Value> values) {
        long steps = 0;
        for (Value value : values.values()) {
            if (value.argument() != null
                    && value.argument().action() == Action.VERBOSITY
                    && value.content() instanceof Number count) {
                steps = Math.max(steps, count.longValue());
            }
        }
        return steps;
    }

    @Override
    public void parsed(Run run) {
        long steps = of(requireNonNull(run.arguments()).values());
        if (steps == 0) {
            return;
        } else if (run.withEnclosing().anyMatch(each -> each.wayIn() == WayIn.ATTACH)
                || process.stream()
                        .anyMatch(source -> source.processKind() == ProcessKind.SERVER && run.wayIn() != WayIn.TEST)) {
            run.message(
                    Role.WARNING,
                    "the verbosity has no effect here, because a command does not change a server's log levels");
            return;
        }
        Registration lowered = lower(steps);
        run.onReturn(ending -> lowered.close());
    }

    /** Lowers the levels until the result is closed. A level that is low enough already stays. */
    private Registration lower(long steps) {
        LogLevel wanted = steps == 1 ? LogLevel.INFO : steps == 2 ? LogLevel.DEBUG : LogLevel.TRACE;
        LoggingSystem logging = LoggingSystem.get(Verbosity.class.getClassLoader());
        List<Runnable> undo = new ArrayList<>();
        for (String name :
                AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.<String>of()) {
            Log log = LogFactory.getLog(name);
            if (!(steps == 1 ? log.isInfoEnabled() : steps == 2 ? log.isDebugEnabled() : log.isTraceEnabled())) {
                LoggerConfiguration before = logging.getLoggerConfiguration(name);
                logging.setLogLevel(name, wanted);
                undo.add(() -> logging.setLogLevel(name, before == null ? null : before.getConfiguredLevel()));
            }
        }
        return () -> undo.forEach(Runnable::run);
    }
}
