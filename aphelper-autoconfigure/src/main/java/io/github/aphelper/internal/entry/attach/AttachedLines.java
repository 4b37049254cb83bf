package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.parse.LineSecrets;
import io.github.aphelper.internal.core.parse.SecretMasker;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.entry.shell.SessionStart;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.ProcessFiles;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;

/** Runs the lines that come over a socket as a process would run its arguments. */
public class AttachedLines implements CallHandler {
    private static final Log LOG = LogFactory.getLog(AttachServer.LOGGER);
    private static final int LOGGED_CHARACTERS = 2000;

    protected final ConfigurableApplicationContext context;
    private final Supplier<LineExecutor> executors;

    /** Creates the handler. {@code executors} throws if the definition has errors. */
    public AttachedLines(ConfigurableApplicationContext context, Supplier<LineExecutor> executors) {
        this.context = context;
        this.executors = executors;
    }

    /**
     * Opens a socket that closes with the context. Calls that are still running then get the shutdown timeout to
     * finish.
     */
    public AttachServer listenOn(PrivateSocket socket) throws AttachException {
        AttachServer server = AttachServer.open(socket, this);
        closeWithContext(server);
        return server;
    }

    void closeWithContext(AttachServer server) {
        context.addApplicationListener(new CloseWithContext(server, this));
    }

    /** Called after the socket has closed, with the command lines that did not finish in time. */
    protected void onClosed(List<String> cutOff) {}

    @Override
    public @Nullable String refusal(Request request) {
        for (String word : request.words()) {
            for (String name : List.of(word, word.replaceFirst("^(?:@|-[^=/]*=?)", ""))) {
                String refusal = ProcessFiles.refusal(name, request.directory());
                if (refusal != null) {
                    return refusal;
                }
            }
        }
        return null;
    }

    @Override
    public WayIn wayIn() {
        return WayIn.ATTACH;
    }

    @Override
    public Ending run(Call call) {
        return run(
                call,
                call.words().isEmpty() ? List.of(HiddenFlag.SHELL.flag()) : call.words(),
                call.words().isEmpty());
    }

    protected Ending run(Call call, List<String> words, boolean shellImplied) {
        Caller caller = call.caller();
        Run run = call.run();
        try {
            LineExecutor executor = executors.get();
            if (!shellImplied && HiddenFlag.named(words, executor.program(), executor.settings()) != HiddenFlag.SHELL) {
                return ModeDispatcher.runWithoutShell(executor, words, run);
            }
            return caller.terminal().isTerminal(StandardStream.IN)
                    ? run.perform(executor, () -> openShell(call, executor, words.subList(1, words.size())))
                    : ModeDispatcher.runScript(
                            executor, words, shellImplied ? HiddenFlag.ATTACH : HiddenFlag.SHELL, run);
        } catch (RuntimeException failure) {
            // The definition has faults.
            caller.err()
                    .println(ControlCharacters.escape(String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(failure).getMessage())));
            LOG.warn("A call of " + call.entry().user() + " could not be run", failure);
            return Ending.of(1);
        }
    }

    private int openShell(Call call, LineExecutor executor, List<String> words) {
        SessionStart start = SessionStart.of(executor, words, call.caller());
        return ModeDispatcher.reportMissingSpringShell(executor, call.caller())
                ? 1
                : call.openShell(new ShellSession(start.executor()), start.first(), context);
    }

    @Override
    public String programName() {
        LineExecutor executor = executor();
        return executor == null ? "app" : executor.program().name();
    }

    @Override
    public String show(List<String> words) {
        LineExecutor executor = executor();
        if (CallControl.isAskedFor(words)) {
            return words.get(0) + (words.size() == 2 && words.get(1).matches("[\\d.]{1,30}") ? " " + words.get(1) : "");
        } else if (words.isEmpty() || executor == null) {
            // Without the definition, any word could be a secret.
            return words.isEmpty() ? HiddenFlag.SHELL.flag() : Argument.MASK;
        }
        HiddenFlag flag = HiddenFlag.named(words, executor.program(), executor.settings());
        List<String> line = words.subList(flag == null ? 0 : 1, words.size());
        List<String> masked = ExternalCommands.mayMatch(line, executor.program().root())
                        && executor.springShellCommands().has(line)
                ? SecretMasker.maskBySpelling(executor.program(), line)
                : new LineSecrets(executor.program(), line).masked();
        String shown = Stream.concat(words.stream().limit(flag == null ? 0 : 1), masked.stream())
                .map(word -> word.endsWith(Argument.MASK) ? word : ShellLine.forPosixShell(word))
                .collect(Collectors.joining(" "));
        return StringUtils.truncate(shown, LOGGED_CHARACTERS);
    }

    /** Returns the executor, or null if the definition has errors or the context is closed. */
    private @Nullable LineExecutor executor() {
        try {
            return executors.get();
        } catch (BeansException | IllegalStateException unusable) {
            return null;
        }
    }

    /**
     * Closes the server with the context. It runs before the other listeners, because Spring's executors stop accepting
     * tasks at the same event.
     */
    private record CloseWithContext(AttachServer server, AttachedLines lines)
            implements ApplicationListener<ContextClosedEvent>, Ordered {
        @Override
        public int getOrder() {
            return Ordered.HIGHEST_PRECEDENCE;
        }

        @Override
        public void onApplicationEvent(ContextClosedEvent event) {
            if (event.getSource().equals(lines.context)) {
                lines.onClosed(server.close(Settings.shutdownTimeout(lines.context.getEnvironment())));
            }
        }
    }
}
