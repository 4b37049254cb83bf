package io.github.aphelper;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.entry.shell.ModeDispatcher;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerTerminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/**
 * Runs command lines against the application's context, for tests. Inject it into a {@code @SpringBootTest}.
 *
 * <pre>{@code
 * CliTester.Result result = cli.withStdin("abc").runLine("files checksum -a MD5");
 * assertThat(result.exitCode()).isZero();
 * }</pre>
 *
 * <p>A command runs as if all three standard streams were pipes, with 80 columns and no environment variables. The result includes
 * what the command, and the threads that it starts, write to {@code System.out} and {@code System.err}. A run waits for the
 * command's {@code @Async} tasks, as a process does. A tester is
 * immutable, and runs may happen at the same time.
 *
 * @since 0.1.0
 */
public final class CliTester {
    private final LineExecutor executor;
    private final byte[] stdin;
    private final Map<String, String> environment;
    private final @Nullable List<String> answers;

    /**
     * The exit code and the output of a run.
     *
     * @param exitCode the code that the process would have ended with
     * @param out its standard output
     * @param err its standard error
     */
    public record Result(int exitCode, String out, String err) {
        /** Returns the exception that the command failed with, if any. {@code equals} ignores the exception. */
        public Optional<Throwable> exception() {
            return ResultExceptions.of(this);
        }
    }

    private CliTester(
            LineExecutor executor, byte[] stdin, Map<String, String> environment, @Nullable List<String> answers) {
        this.answers = answers;
        this.executor = executor;
        this.stdin = stdin;
        this.environment = environment;
    }

    /**
     * Creates a tester, for code that cannot inject one.
     *
     * @param context the context of an application that has a definition
     */
    public static CliTester from(ApplicationContext context) {
        return new CliTester(context.getBean(LineExecutor.class), new byte[0], Map.of(), null);
    }

    /**
     * Returns a tester whose runs have input.
     *
     * @param text standard input, as UTF-8
     */
    public CliTester withStdin(String text) {
        return withStdin(text.getBytes(UTF_8));
    }

    /**
     * Returns a tester whose runs have binary input.
     *
     * @param bytes standard input
     */
    public CliTester withStdin(byte[] bytes) {
        return new CliTester(executor, bytes.clone(), environment, answers);
    }

    /**
     * Returns a tester whose runs see one more environment variable. {@code System.getenv} does not see it.
     *
     * @param name an argument's {@code env}, or a variable such as {@code COLUMNS}
     * @param value its value
     */
    public CliTester withEnv(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new CliTester(executor, stdin, more, answers);
    }

    /**
     * Returns a tester that answers the questions of a {@link Prompter} and of an argument's {@code prompt}. The questions
     * appear in the result's {@code err}, each with its answer unless that is secret.
     *
     * @param lines the answers in order; each run starts again with the first. For {@link Prompter#edit}, the answer is
     *     the whole new text. After the last answer, the input ends
     */
    public CliTester withAnswers(String... lines) {
        return new CliTester(executor, stdin, environment, List.of(lines));
    }

    /**
     * Runs a command line. If the command fails, this method returns its exit code in the result and does not throw.
     *
     * @param args the words after the program's name. Without any, the root's function runs, or, if the root has none,
     *     standard input runs as a script
     */
    public Result run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Caller caller = Caller.piped(new ByteArrayInputStream(stdin), out, err, environment::get);
        Ending ending = ModeDispatcher.runWithoutShell(
                executor,
                List.of(args),
                Run.of(
                        WayIn.TEST,
                        answers == null
                                ? caller
                                : caller.withTerminal(new Answering(answers.iterator(), caller.err()))));
        Result result = new Result(ending.code(), out.toString(UTF_8), err.toString(UTF_8));
        Optional.ofNullable(ending.failure()).ifPresent(failure -> ResultExceptions.put(result, failure));
        return result;
    }

    /**
     * Splits a command line as the shell does, and runs it.
     *
     * @param line such as {@code greet --name "Ada L"}
     * @throws IllegalArgumentException as {@link CliRunner#runLine} does
     */
    public Result runLine(String line) {
        return run(CliRunner.split(line, executor));
    }

    private record Answering(Iterator<String> answers, PrintStream err) implements CallerTerminal {
        @Override
        public boolean canAsk() {
            return true;
        }

        @Override
        public boolean isScripted() {
            return true;
        }

        @Override
        public @Nullable String ask(String question, boolean secret) {
            String answer = answers.hasNext() ? answers.next() : null;
            err.println(question + (secret || answer == null ? "" : answer));
            return answer;
        }
    }
}
