package io.github.aphelper.internal.command.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** The key {@code attach}. */
class ProcessKindTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            subcommands:
              cache:
                meta: {attach: required}
                subcommands:
                  clear: {meta: {function: work}, args: {name: {long: --name}, key: {long: --key, secret: true}}}
                  doc: {meta: {function: work, attach: allowed}}
              export: {meta: {function: work, attach: never}}
            """;

    public static class Commands {
        public void work() {}
    }

    @ParameterizedTest
    @CsvSource({
        "SERVER, false, 0 0 2",
        "OWN, false, 2 0 0",
        "OWN, true, 0 0 2",
        "RESIDENT, true, 2 0 2",
        "TOOL_SERVER, true, 2 0 0",
        "OTHER, false, 0 0 0",
        "OTHER, true, 0 0 2"
    })
    void aCommandRunsOnlyWhereItMay(ProcessKind kind, boolean remote, String codes) {
        CallerOutput out = new CallerOutput(
                new PrintStream(OutputStream.nullOutputStream()), UTF_8, OutputStream.nullOutputStream());
        Caller local = Caller.piped(InputStream.nullInputStream(), out, out, name -> null);
        app(kind)
                .run(context -> assertThat(Stream.of("cache clear", "cache doc", "export")
                                .map(line -> ""
                                        + context.getBean(LineExecutor.class)
                                                .executeForCode(
                                                        List.of(line.split(" ")), remote ? local.withOut(out) : local)))
                        .containsExactly(codes.split(" ")));
    }

    @Test
    void theErrorShowsTheLineToUseWithoutItsSecrets() {
        App.test(
                app(ProcessKind.OWN),
                tester -> assertThat(App.usageError(tester, "cache clear --name 'a b' --key hunter2"))
                        .endsWith(
                                "this command works only in the running application; use: app --aphelper-attach cache clear --name 'a b' --key ***"));
        App.test(
                app(ProcessKind.SERVER),
                tester -> assertThat(App.usageError(tester, "export"))
                        .endsWith("this command needs a process of its own; use: app export"));
    }

    private static ApplicationContextRunner app(ProcessKind kind) {
        return App.of(DEFINITION, Commands.class).withBean(ProcessKind.Source.class, () -> () -> kind);
    }
}
