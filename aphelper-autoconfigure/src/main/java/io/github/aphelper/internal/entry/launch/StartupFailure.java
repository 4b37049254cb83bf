package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.internal.command.execution.BeanFailures;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;

/**
 * Reports on standard error, in a few lines, why a command's application did not start. Boot would log a stack trace with the
 * cause at its end, and to standard output if logging is not set up yet. For example:
 *
 * <pre>
 * accounts: error: cannot start the bean 'flyway': Connection to localhost:5432 refused.
 * </pre>
 */
public final class StartupFailure implements SpringBootExceptionReporter, Ordered {
    private static final String TRACE = "aphelper.stack-trace";

    /** Holds the failures that {@link #print} has reported. It is static because Boot creates the reporter itself. */
    private static final Set<Throwable> PRINTED = ConcurrentHashMap.newKeySet();

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean reportException(Throwable failure) {
        return PRINTED.remove(failure);
    }

    /**
     * Prints the report.
     *
     * @param context null if the failure came before there was one
     * @param name the program's name; null if the failure came before the definition was read
     * @param file the configuration file that is at fault, if any
     * @param traceTyped whether an argument asks for the trace, which the environment may not show
     * @param mask hides the secrets of the command line in a text
     */
    static void print(
            Throwable failure,
            @Nullable ConfigurableApplicationContext context,
            Environment environment,
            @Nullable String name,
            @Nullable String file,
            boolean traceTyped,
            UnaryOperator<String> mask) {
        PRINTED.add(failure);
        CallerOutput err = ProcessCaller.create().err();
        FailureAnalysis own = new DefinitionFailureAnalyzer().analyze(failure);
        if (own != null) {
            err.printText(own.getDescription() + "\n");
            return;
        }
        FailureAnalysis analysis = analyze(failure, context);
        String text = analysis == null
                ? BeanFailures.describe(failure)
                : "cannot start: " + analysis.getDescription().strip()
                        + (analysis.getAction() == null
                                ? ""
                                : "\n" + analysis.getAction().strip());
        String prog = name != null
                ? name
                : setting(environment, "aphelper.prog", setting(environment, "spring.application.name", ""));
        err.printText(ControlCharacters.escape((prog.isEmpty() ? "" : prog + ": ") + "error: "
                        + mask.apply(file == null ? text : text.replace("cannot start", "cannot read the " + file)))
                + "\n");
        if (Boolean.parseBoolean(setting(environment, TRACE, "false")) || traceTyped) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            err.print(mask.apply(trace.toString()));
        } else {
            err.println("tip: for the stack trace, set the property " + TRACE + "=true");
        }
    }

    private static String setting(Environment environment, String key, String absent) {
        try {
            return environment.getProperty(key, absent);
        } catch (RuntimeException unresolvable) {
            return absent;
        }
    }

    /** Asks the same analyzers as Boot does, which explain a missing bean or a port that is in use. */
    private static @Nullable FailureAnalysis analyze(
            Throwable failure, @Nullable ConfigurableApplicationContext context) {
        Log log = LogFactory.getLog(StartupFailure.class);
        SpringFactoriesLoader.ArgumentResolver arguments = context == null
                ? null
                : SpringFactoriesLoader.ArgumentResolver.of(BeanFactory.class, context.getBeanFactory())
                        .and(Environment.class, context.getEnvironment());
        for (FailureAnalyzer analyzer : SpringFactoriesLoader.forDefaultResourceLocation()
                .load(FailureAnalyzer.class, arguments, (type, name, unusable) -> {})) {
            try {
                FailureAnalysis analysis = analyzer.analyze(failure);
                if (analysis != null) {
                    return analysis;
                }
            } catch (RuntimeException | LinkageError broken) {
                log.trace("A failure analyzer failed", broken);
            }
        }
        return null;
    }
}
