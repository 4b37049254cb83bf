package io.github.aphelper.internal.entry.shell;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.entry.springshell.PromptTerminal;
import io.github.aphelper.internal.entry.springshell.SpringShellCommands;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.Closeable;
import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.CompletionMatcherImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.InfoCmp;
import org.jline.widget.AutosuggestionWidgets;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/** Reads lines at a prompt and runs them, until the user leaves or the context closes. */
public final class InteractiveShell {
    private static final long CLOSE_WAIT_SECONDS = 2;

    /**
     * Switches off bracketed paste and the keypad's application mode. JLine cannot do that after its shutdown hook has
     * closed the terminal.
     */
    public static final String LEAVE_LINE_EDITING = "\033[?2004l\033[?1l\033>\n";

    private final ShellSession session;
    private final ConfigurableApplicationContext context;
    private final Terminal terminal;
    private final KeyPump pump;
    private final JlineTerminal editor;
    /** The local platform, or null if the terminal belongs to an attached client. */
    private final @Nullable Platform platform;

    private final Run run;
    private final Caller caller;

    private InteractiveShell(
            ShellSession session,
            ConfigurableApplicationContext context,
            Terminal terminal,
            Run run,
            @Nullable Platform platform) {
        Caller process = run.caller();
        this.run = run;
        this.platform = platform;
        this.session = session;
        this.context = context;
        this.terminal = terminal;
        this.pump = new KeyPump(terminal, context.getBeanNamesForType(Terminal.class, true, false).length > 0);
        this.editor = new JlineTerminal(terminal, pump, process);
        this.caller = process.withIn(platform == null ? process.in() : TypedInput.of(terminal, pump, process, platform))
                .withTerminal(editor);
    }

    /**
     * Runs {@code words} as a first command unless it is empty, then shows the prompt. Returns the shell's exit code.
     */
    @SuppressWarnings("try")
    public static int open(ShellSession session, List<String> words, Run run, ConfigurableApplicationContext context) {
        Caller process = run.caller();
        if (!process.terminal().isTerminal(StandardStream.IN)) {
            return PlainShell.open(session, words, run, context);
        }
        // JLine also restores the terminal, but it leaves the baud rate at 0.
        Runnable restore = requireNonNullElse(Platform.current().rememberTerminal(), () -> {});
        CountDownLatch left = new CountDownLatch(1);
        Thread reading = Thread.currentThread();
        // On SIGTERM, the line editor must restore the terminal before the process exits.
        context.addApplicationListener(event -> {
            if (event instanceof ContextClosedEvent closed
                    && closed.getSource().equals(context)
                    && left.getCount() > 0) {
                reading.interrupt();
                await(left);
                // The editor may be stuck in a read. Its terminal is closed, so output above its prompt would be lost.
                process.out().overlay(null);
                process.err().overlay(null);
                restore.run();
                process.err().print(process.supportsAnsi(StandardStream.ERR) ? LEAVE_LINE_EDITING : "");
            }
        });
        try (Closeable own = PromptTerminal::release) {
            InteractiveShell shell = new InteractiveShell(
                    session, context, PromptTerminal.of(context.getBeanFactory()), run, Platform.current());
            run.redirect(shell.caller);
            return shell.loop(words);
        } catch (IOException | IOError | UncheckedIOException failure) {
            if (!context.isClosed() && !run.isCancelled()) {
                session.executor().message(Role.ERROR, "cannot use the terminal: " + failure.getMessage(), process);
            }
            return 1;
        } finally {
            restore.run();
            left.countDown();
        }
    }

    /** Like {@link #open}, but on the terminal of an attached client. */
    public static int openRemote(
            ShellSession session,
            List<String> words,
            Run client,
            Terminal terminal,
            ConfigurableApplicationContext context) {
        return new InteractiveShell(session, context, terminal, client, null).loop(words);
    }

    private int loop(List<String> first) {
        ShellHistory history = new ShellHistory(session, caller);
        LineReader reader = createReader(history);
        try (CommandThread commands = new CommandThread(session, run, caller, platform)) {
            terminal.handle(Terminal.Signal.INT, signal -> commands.interrupt());
            int code = first.isEmpty() ? 0 : run(Pipeline.of(first), commands);
            while (isActive()) {
                String text = read(reader);
                if (text == null) {
                    return 0;
                }
                code = runLines(text, history, commands);
            }
            return code;
        } catch (InterruptedException closing) {
            return 0;
        }
    }

    private boolean isActive() {
        return !session.hasEnded() && !caller.out().hasFailed() && !run.isCancelled();
    }

    /**
     * Runs what the user entered. Pasted text can have several lines; as in a script, the first failure stops the rest.
     */
    private int runLines(String text, ShellHistory history, CommandThread commands) throws InterruptedException {
        Deque<String> lines = new ArrayDeque<>(ShellLine.logicalLines(text, session.hasOperators()));
        int code = 0;
        boolean goesOn = true;
        while (goesOn && isActive() && !lines.isEmpty()) {
            String line = lines.remove();
            Pipeline parsed = session.parse(line);
            code = !history.admit(line) ? LineInterpreter.USAGE_ERROR : parsed.isEmpty() ? 0 : run(parsed, commands);
            goesOn = code == 0 && (parsed.isEmpty() || !commands.wasInterrupted());
        }
        long left =
                lines.stream().filter(line -> !session.parse(line).isEmpty()).count();
        if (left > 0 && isActive()) {
            session.executor()
                    .message(
                            Role.ERROR,
                            "stopped; " + left + (left == 1 ? " more line was" : " more lines were") + " not run",
                            caller);
        }
        history.moveToEnd();
        return code;
    }

    /** Runs one command, and then restores any terminal settings that it or its child processes changed. */
    @SuppressWarnings("try")
    private int run(Pipeline line, CommandThread commands) throws InterruptedException {
        Attributes settings = terminal.getAttributes();
        try (KeyPump.Scope paused = pump.pauseForCommand()) {
            return commands.run(line);
        } finally {
            if (!context.isClosed()) {
                terminal.setAttributes(settings);
            }
        }
    }

    /** Returns the text that the user entered, an empty string after Ctrl-C, or null at the end of input. */
    private @Nullable String read(LineReader reader) {
        if (context.isClosed()) {
            return null;
        }
        try {
            return editor.read(reader, new Prompt(session, context, caller).text(own -> own.toAnsi(terminal)), false);
        } catch (UserInterruptException cleared) {
            return "";
        } catch (EndOfFileException ended) {
            return null;
        }
    }

    private LineReader createReader(ShellHistory history) {
        SpringShellCommands springShell =
                (SpringShellCommands) session.executor().springShellCommands();
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName(session.executor().program().name())
                .parser(new LineSyntax(session.hasOperators()))
                .completer(new LineCompleter(session, springShell, caller))
                .completionMatcher(new PrefixOnlyMatcher())
                .highlighter(new LineHighlighter(session, springShell, display()))
                .history(history)
                .variable(
                        LineReader.HISTORY_SIZE,
                        Math.max(
                                1,
                                session.executor()
                                        .settings()
                                        .properties()
                                        .shell()
                                        .historySize()))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "> ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .option(LineReader.Option.AUTO_FRESH_LINE, caller.supportsAnsi(StandardStream.OUT))
                .build();
        pump.endInputOnCtrlZ(reader);
        history.attach(reader);
        history.open();
        if (display().theme() != null) {
            new AutosuggestionWidgets(reader).enable();
        }
        session.add("history", history.builtin());
        session.add("clear", new ShellSession.Builtin("clear the screen", this::clear));
        return reader;
    }

    private int clear(List<String> words, Caller to) {
        if (!words.isEmpty()) {
            return session.usageError("clear", to);
        }
        terminal.puts(InfoCmp.Capability.clear_screen);
        terminal.flush();
        return 0;
    }

    private Display display() {
        return session.executor().settings().display().display(caller, StandardStream.ERR);
    }

    private static void await(CountDownLatch left) {
        try {
            left.await(CLOSE_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Accepts every candidate, because {@link LineCompleter} has already filtered them by prefix. JLine's default
     * matcher would add fuzzy matches and treat '*' as a wildcard.
     */
    private static final class PrefixOnlyMatcher extends CompletionMatcherImpl {
        @Override
        protected void defaultMatchers(
                Map<LineReader.Option, Boolean> options,
                boolean prefix,
                CompletingParsedLine line,
                boolean caseInsensitive,
                int errors,
                String originalGroupName) {
            matchers = new ArrayList<>(List.of(simpleMatcher(word -> true)));
            exact = line.word()::equals;
        }
    }
}
