package io.github.aphelper.internal.entry.springshell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Max;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.shell.core.InputReader;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandExecutor;
import org.springframework.shell.core.command.CommandParser;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.DefaultCommandParser;
import org.springframework.shell.core.command.ExitStatus;
import org.springframework.shell.core.command.adapter.FunctionCommandAdapter;
import org.springframework.shell.core.command.annotation.Command;
import org.springframework.shell.core.command.annotation.Option;
import org.springframework.shell.core.command.availability.Availability;
import org.springframework.shell.core.command.availability.AvailabilityProvider;
import org.springframework.shell.core.command.exit.ExitStatusExceptionMapper;

/** Spring Shell's commands stand beside the definition's, and its registry is the truth. */
class LiveRegistryTest {
    static class Commands {
        @Command(name = "db dump")
        public String dump(@Option(longName = "level", defaultValue = "1") @Max(5) int level) {
            return "dumped";
        }

        @Command(name = "history show")
        public String history() {
            return "own history";
        }

        @Command(name = "mapped", exitStatusExceptionMapper = "mapper")
        public void mapped() {
            throw new IllegalStateException();
        }

        @Command(name = "offline", availabilityProvider = "never")
        public void offline() {}

        public String say(List<String> words, boolean loud, List<String> tags) {
            return words + " " + loud + " " + tags;
        }

        public String load() {
            return "loaded";
        }
    }

    private final ApplicationContextRunner app = App.of("""
                    meta: {}
                    subcommands:
                      db: {subcommands: {load: {meta: {function: load}}}}
                      say:
                        meta: {function: say}
                        args: {words: {nargs: '*'}, loud: {long: --loud, action: store_true}, tags: {long: --tags, nargs: +}}
                    """, Commands.class)
            .withBean(
                    "mapper", ExitStatusExceptionMapper.class, () -> failure -> new ExitStatus(42, "the disk is full"))
            .withBean("never", AvailabilityProvider.class, () -> () -> Availability.unavailable("you are offline"));

    @Test
    void bothKindsShareAGroup() {
        App.test(app, tester -> {
            assertThat(App.out(tester, "db load")).isEqualTo("loaded");
            assertThat(App.out(tester, "db dump")).isEqualTo("dumped");
            assertThat(App.out(tester, "db")).startsWith("usage: cli db");
            assertThat(App.usageError(tester, "db nope")).contains("invalid choice: 'nope'");
            assertThat(App.out(tester.withStdin("history show\ndb load"), "")).isEqualTo("own history\nloaded");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            mapped            | 42 | the disk is full
            offline           | 1  | 'offline' is not available, because you are offline
            db dump --level 9 | 2  | argument level: must be less than or equal to 5
            """)
    void theirErrorsGoToStandardError(String line, int code, String message) {

        App.test(
                app,
                tester -> assertThat(tester.runLine(line))
                        .isEqualTo(new CliTester.Result(code, "", "cli: error: " + message + "\n")));
    }

    /** The first validator logs its version, which would land in a command's output. */
    @BeforeAll
    static void startValidation() {
        Validation.buildDefaultValidatorFactory().close();
    }

    @Test
    void laterChangesAreHonoured() {
        app.run(context -> {
            CliTester tester = context.getBean(CliTester.class);
            CommandRegistry registry = context.getBean(CommandRegistry.class);
            assertThat(App.out(tester, "db dump")).isEqualTo("dumped");
            registry.unregisterCommand(registry.getCommandByName("db dump"));
            assertThat(App.usageError(tester, "db dump")).contains("invalid choice");
            registry.unregisterCommand(registry.getCommandByName("db load"));
            assertThat(App.usageError(tester, "db load")).contains("removed");
            registry.registerCommand(new FunctionCommandAdapter("db load", "", "", "", false, call -> "replaced"));
            assertThat(App.out(tester, "db load")).isEqualTo("replaced");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | say hi --loud            | [hi] true []
            false | say --loud hi --tags a   | refused
            false | say -- -x                | [-x] false []
            true  | say hi --loud            | [hi] true []
            true  | say "a b" --tags c d --l | [a b] true [c, d]
            """)
    void ourCommandsRunThroughItsExecutor(boolean parserBean, String line, String expected) {
        app.run(context -> {
            CommandRegistry registry = context.getBean(CommandRegistry.class);
            CommandParser parser =
                    parserBean ? context.getBean(CommandParser.class) : new DefaultCommandParser(registry);
            StringWriter out = new StringWriter();
            ExitStatus status = new CommandExecutor(registry)
                    .execute(new CommandContext(
                            parser.parse(line), registry, new PrintWriter(out), new InputReader() {}));
            assertThat(status.code() == 0 ? out.toString().strip() : "refused").isEqualTo(expected);
        });
    }
}
