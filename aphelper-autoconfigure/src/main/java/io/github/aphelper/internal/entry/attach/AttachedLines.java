package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.parse.LineSecrets;
import io.github.aphelper.internal.core.parse.SecretMasker;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.service.AsyncTasks;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.entry.shell.ShellSession;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Signals;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;

/** Runs the lines that come over a socket as a process would run its arguments, and logs each. */
public class AttachedLines implements CallHandler {
    private static final Log LOG = LogFactory.getLog(AttachServer.LOGGER);
    private static final int LOGGED_CHARACTERS = 2000;

    /** Such a path would lead to a descriptor of this process. */
    private static final Pattern CALLERS_FILE =
            Pattern.compile("/dev/(?:fd/\\d+|stdin|stdout|stderr|tty)|/proc/self/fd/\\d+");

    private static final int MAX_LINKS = 8;

    protected final ConfigurableApplicationContext context;

    protected AttachedLines(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Opens a socket, which closes with the context. Calls that run then are given the time of a shutdown phase. */
    public AttachServer listenOn(PrivateSocket socket) throws AttachException {
        AttachServer server = AttachServer.open(socket, this);
        context.addApplicationListener(new CloseWithContext(server, context));
        return server;
    }

    @Override
    public @Nullable String refusal(Request request) {
        for (String word : request.words()) {
            for (String name : List.of(word, word.replaceFirst("^(?:@|-[^=/]*=?)", ""))) {
                if (isCallersFile(name, request.directory())) {
                    return name + " cannot follow the caller; use a file or standard input";
                }
            }
        }
        return null;
    }

    private static boolean isCallersFile(String name, Path directory) {
        try {
            Path path = directory.resolve(name).normalize();
            for (int links = 0; !CALLERS_FILE.matcher(path.toString()).matches(); links++) {
                if (links == MAX_LINKS || !Files.isSymbolicLink(path)) {
                    return false;
                }
                path = path.resolveSibling(Files.readSymbolicLink(path)).normalize();
            }
            return true;
        } catch (IOException | InvalidPathException noPath) {
            return false;
        }
    }

    @Override
    public boolean sharesLogs() {
        return false;
    }

    @Override
    public int run(Call call) {
        return run(
                call,
                call.words().isEmpty() ? List.of(HiddenFlag.SHELL.flag()) : call.words(),
                call.words().isEmpty());
    }

    protected int run(Call call, List<String> words, boolean shellImplied) {
        Caller caller = call.caller();
        try {
            LineExecutor plain = context.getBean(LineExecutor.class);
            LineExecutor executor = plain.observedBy((line, run) -> {
                int code = run.getAsInt();
                log(call.user(), line, code, plain);
                return code;
            });
            boolean shell = shellImplied
                    || HiddenFlag.named(words, executor.program(), executor.settings()) == HiddenFlag.SHELL;
            return SystemStreams.runFor(caller, () -> {
                int code = shell && caller.terminal().isTerminal(StandardStream.IN)
                        ? openShell(call, executor, words.subList(1, words.size()))
                        : shell
                                ? ModeDispatcher.runScript(
                                        executor, words, shellImplied ? HiddenFlag.ATTACH : HiddenFlag.SHELL, caller)
                                : ModeDispatcher.runWithoutShell(executor, words, caller);
                int last = context.isClosed() || Signals.received()
                        ? code
                        : context.getBean(AsyncTasks.class).finishCall(code, executor, caller);
                if (last != code) {
                    logForProcess("The call of " + call.user()
                            + " left background tasks running, and ended with exit code " + last);
                }
                return last;
            });
        } catch (RuntimeException failure) {
            // A server does not check its definition before the first call.
            caller.err()
                    .println(ControlCharacters.escape(String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(failure).getMessage())));
            LOG.warn("A call of " + call.user() + " could not be run", failure);
            return 1;
        }
    }

    private int openShell(Call call, LineExecutor executor, List<String> first) {
        return ModeDispatcher.reportMissingSpringShell(executor, call.caller())
                ? 1
                : call.openShell(new ShellSession(executor), first, context);
    }

    /** Completion requests are logged only if the logger is at DEBUG. */
    private static void log(String user, List<String> words, int code, LineExecutor executor) {
        HiddenFlag flag = HiddenFlag.named(words, executor.program(), executor.settings());
        if (flag == HiddenFlag.COMPLETE ? !LOG.isDebugEnabled() : !LOG.isInfoEnabled()) {
            return;
        }
        List<String> line = words.subList(flag == null ? 0 : 1, words.size());
        List<String> masked = ExternalCommands.mayMatch(line, executor.program().root())
                        && executor.springShellCommands().has(line)
                ? SecretMasker.maskBySpelling(executor.program(), line)
                : new LineSecrets(executor.program(), line).masked();
        String shown = Stream.concat(words.stream().limit(flag == null ? 0 : 1), masked.stream())
                .map(word -> word.endsWith(Argument.MASK) ? word : ShellLine.forPosixShell(word))
                .collect(Collectors.joining(" "));
        logForProcess(user + " ran [" + StringUtils.truncate(shown, LOGGED_CHARACTERS) + "] with exit code " + code);
    }

    /** No caller gets a copy of this line. */
    private static void logForProcess(String line) {
        SystemStreams.runFor(ProcessCaller.create(), () -> {
            LOG.info(ControlCharacters.escapeLine(line));
            return 0;
        });
    }

    /** First among the listeners, since Spring's executors stop taking tasks at this event. */
    private record CloseWithContext(AttachServer server, ConfigurableApplicationContext context)
            implements ApplicationListener<ContextClosedEvent>, Ordered {
        @Override
        public int getOrder() {
            return Ordered.HIGHEST_PRECEDENCE;
        }

        @Override
        public void onApplicationEvent(ContextClosedEvent event) {
            if (event.getSource().equals(context)) {
                server.close(AsyncTasks.shutdownTimeout(context.getEnvironment()));
            }
        }
    }
}
