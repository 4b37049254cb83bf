package io.github.aphelper.internal.entry.shell;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.entry.springshell.SpringShellCommands;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import io.github.aphelper.internal.terminal.Stty;
import io.github.aphelper.internal.terminal.SystemStreams;
import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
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
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp;
import org.jline.widget.AutosuggestionWidgets;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/** Reads lines at a prompt and runs them, until the user leaves or the context closes. */
public final class InteractiveShell {
    private static final long CLOSE_WAIT_SECONDS = 2;

    /**
     * Ends bracketed paste and the keypad's application mode, which JLine cannot do once its own hook has closed it.
     */
    private static final String LEAVE_LINE_EDITING = "\033[?2004l\033[?1l\033>\n";

    private final ShellSession session;
    private final ConfigurableApplicationContext context;
    private final Terminal terminal;
    private final Caller caller;

    private InteractiveShell(
            ShellSession session, ConfigurableApplicationContext context, Terminal terminal, Caller process) {
        this.session = session;
        this.context = context;
        this.terminal = terminal;
        this.caller = new Caller(
                TypedInput.of(terminal, process),
                process.out(),
                process.err(),
                new JlineTerminal(terminal, process.terminal()),
                process.environment(),
                process.directory());
    }

    /** Runs the words first, if there are any, and returns the exit code. */
    public static int open(
            ShellSession session, List<String> words, Caller process, ConfigurableApplicationContext context) {
        if (!process.terminal().isTerminal(StandardStream.IN)) {
            return PlainShell.open(session, words, process, context);
        }
        // JLine's own restoring leaves the line's speed at 0.
        Runnable restore = requireNonNullElse(Stty.remember(), () -> {});
        CountDownLatch left = new CountDownLatch(1);
        Thread reading = Thread.currentThread();
        // On SIGTERM, the line editor must put the terminal back before the process goes.
        context.addApplicationListener(event -> {
            if (event instanceof ContextClosedEvent closed
                    && closed.getSource().equals(context)
                    && left.getCount() > 0) {
                reading.interrupt();
                await(left);
                restore.run();
                process.err().print(process.supportsAnsi(StandardStream.ERR) ? LEAVE_LINE_EDITING : "");
            }
        });
        Terminal declared = context.getBeanProvider(Terminal.class).getIfUnique();
        try (Terminal own = declared == null ? createTerminal(process) : null) {
            InteractiveShell shell = new InteractiveShell(session, context, requireNonNullElse(declared, own), process);
            return SystemStreams.runProcessFor(shell.caller, () -> shell.loop(words));
        } catch (IOException | IOError | UncheckedIOException failure) {
            if (!context.isClosed()) {
                session.executor().message(Role.ERROR, "cannot use the terminal: " + failure.getMessage(), process);
            }
            return 1;
        } finally {
            restore.run();
            left.countDown();
        }
    }

    private int loop(List<String> first) {
        LineReader reader = createReader();
        try (CommandThread commands = new CommandThread(session, caller)) {
            terminal.handle(Terminal.Signal.INT, signal -> commands.interrupt());
            int code = 0;
            for (List<String> words = first; words != null; words = session.hasEnded() ? null : read(reader)) {
                code = words.isEmpty() ? 0 : commands.run(words);
                if (caller.out().hasFailed()) {
                    return code;
                }
            }
            return session.hasEnded() ? code : 0;
        } catch (InterruptedException closing) {
            return 0;
        }
    }

    /** The next line's words, none after Ctrl-C, or null at the end. */
    private @Nullable List<String> read(LineReader reader) {
        if (context.isClosed()) {
            return null;
        }
        try {
            String prompt = new Prompt(session, context, caller).text(own -> own.toAnsi(terminal));
            return ShellLine.split(reader.readLine(prompt.replace("%", "%%"))).texts();
        } catch (UserInterruptException cleared) {
            return List.of();
        } catch (EndOfFileException ended) {
            return null;
        }
    }

    private LineReader createReader() {
        SpringShellCommands others = (SpringShellCommands) session.executor().others();
        ShellHistory history = new ShellHistory(session, caller);
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName(session.executor().program().name())
                .parser(new LineSyntax())
                .completer(new LineCompleter(session, others, caller))
                .completionMatcher(new PrefixOnlyMatcher())
                .highlighter(new LineHighlighter(session, others, display()))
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

    /** The prompt goes to standard error, as a system shell's does, so that standard output holds only results. */
    private static Terminal createTerminal(Caller process) throws IOException {
        return TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .systemOutput(TerminalBuilder.SystemOutput.SysErrOrSysOut)
                .encoding(process.out().encoding())
                .build();
    }

    private static void await(CountDownLatch left) {
        try {
            left.await(CLOSE_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * The completer has already chosen by prefix; JLine's own matching would add guesses and treat '*' as a pattern.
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
