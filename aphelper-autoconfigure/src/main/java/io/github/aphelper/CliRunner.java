package io.github.aphelper;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.run.SystemStreams;
import io.github.aphelper.internal.terminal.Caller;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;

/**
 * Runs a command line from the application's own code, such as a schedule or another command. Inject it where needed.
 *
 * <pre>{@code
 * CliRunner.Result result = cli.run("accounts", "lock", login);
 * }</pre>
 *
 * <p>The command runs on the calling thread, as if all three standard streams were pipes. It sees the process's
 * environment variables and working directory. The runner never sets a property, asks a question or ends the JVM, and
 * several runs may happen at the same time. It does not wait for the command's {@code @Async} tasks, unless the command
 * has a lock. The arguments can do whatever they can on a command line, such as naming a file, so do not pass untrusted
 * input.
 *
 * @since 0.1.0
 */
public final class CliRunner {
    private final ObjectProvider<LineExecutor> executor;

    /**
     * The exit code and the output of a run.
     *
     * @param exitCode the code that a process would have ended with
     * @param out its standard output
     * @param err its standard error
     */
    public record Result(int exitCode, String out, String err) {}

    private CliRunner(ApplicationContext context) {
        this.executor = context.getBeanProvider(LineExecutor.class);
    }

    /**
     * Creates a runner, for code that cannot inject one.
     *
     * @param context the context of an application that has a definition
     */
    public static CliRunner from(ApplicationContext context) {
        return new CliRunner(context);
    }

    /**
     * Runs a command without input, and collects its output. If the command fails, this method returns its exit code in
     * the result and does not throw.
     *
     * @param args the words after the program's name
     */
    public Result run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = run(List.of(args), InputStream.nullInputStream(), out, err);
        return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /**
     * Splits a command line as the shell does, and runs it like {@link #run(String...)}.
     *
     * @param line such as {@code greet --name "Ada L"}
     * @throws IllegalArgumentException if the line ends inside a quote or with a backslash, or if
     *     {@code aphelper.shell.operators} is on and the line has a pipe or a redirection
     */
    public Result runLine(String line) {
        return run(split(line, executor.getObject()));
    }

    /**
     * Runs a command with streams of your own, which stay open. Text is UTF-8.
     *
     * @param args the words after the program's name
     * @param in its standard input
     * @param out its standard output
     * @param err its standard error
     * @return the exit code
     */
    public int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
        Caller caller = Caller.piped(
                SystemStreams.current(in), SystemStreams.current(out), SystemStreams.current(err), System::getenv);
        return executor.getObject().executeForCode(List.copyOf(args), caller);
    }

    static String[] split(String line, LineExecutor executor) {
        boolean operators = executor.settings().properties().shell().operators();
        Pipeline pipeline = Pipeline.parse(line, operators);
        if (pipeline.hasOperator()) {
            throw new IllegalArgumentException(
                    "only the prompt and scripts take a pipe or a redirection; quote the word to pass it as an argument");
        } else if (ShellLine.split(line, operators).isUnfinished()) {
            throw new IllegalArgumentException("the line ends inside a quote or with a backslash: " + line);
        }
        return pipeline.words().toArray(String[]::new);
    }
}
