package io.github.aphelper;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.Internal;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.run.Dispatch;
import io.github.aphelper.internal.text.ShellLine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs command lines against the application's context, for tests. Inject it into a {@code @SpringBootTest}.
 *
 * <p>A line runs as it would with all three streams piped, 80 columns and no environment variables. {@code System.in},
 * {@code System.out} and {@code System.err} are redirected meanwhile, so runs take turns.
 */
public final class CliTester {
    private static final Object TURN = new Object();

    private final Dispatch dispatch;
    private final byte[] stdin;
    private final Map<String, String> environment;

    /**
     * What a run left behind.
     *
     * @param exitCode the code that the process would have ended with
     * @param out its standard output
     * @param err its standard error
     */
    public record Result(int exitCode, String out, String err) {}

    /** The auto-configuration makes this bean. */
    @Internal
    public CliTester(Dispatch dispatch) {
        this(dispatch, new byte[0], Map.of());
    }

    private CliTester(Dispatch dispatch, byte[] stdin, Map<String, String> environment) {
        this.dispatch = dispatch;
        this.stdin = stdin;
        this.environment = environment;
    }

    /** A tester whose runs read this text from standard input. */
    public CliTester withStdin(String text) {
        return withStdin(text.getBytes(UTF_8));
    }

    /** A tester whose runs read these bytes from standard input. */
    public CliTester withStdin(byte[] bytes) {
        return new CliTester(dispatch, bytes.clone(), environment);
    }

    /** A tester whose runs see this variable, as an argument's {@code env} or as {@code COLUMNS} and the like. */
    public CliTester withEnv(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new CliTester(dispatch, stdin, more);
    }

    /** Runs these arguments. Without any, the root's function runs, or else standard input as a script. */
    public Result run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Host host = Host.piped(new ByteArrayInputStream(stdin), out, err, environment::get);
        synchronized (TURN) {
            int code = dispatch.withoutTerminal(List.of(args), host);
            return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
        }
    }

    /** Splits a line as the shell does, and runs it. */
    public Result runLine(String line) {
        ShellLine split = ShellLine.split(line);
        if (split.isUnfinished()) {
            throw new IllegalArgumentException("the line ends inside a quote or with a backslash: " + line);
        }
        return run(split.texts().toArray(String[]::new));
    }
}
