package io.github.aphelper.internal.entry.springshell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.shell.core.InputReader;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandExecutor;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.DefaultCommandParser;
import org.springframework.shell.core.command.ExitStatus;
import org.springframework.shell.core.command.ParsedInput;
import org.springframework.shell.core.command.annotation.Command;
import org.springframework.shell.core.command.annotation.Option;

class SpringShellCommandsTest {
    static class Commands {
        @Command(name = "legacy greet", alias = "hi", description = "greets")
        public String greet(
                @Option(longName = "name", required = true) String name,
                @Option(shortName = 'l') boolean loud,
                @Option(defaultValue = "1") int times) {
            return (loud ? "HELLO " : "hello ").repeat(times) + name;
        }

        public String ours(boolean force) {
            return "ours " + force;
        }
    }

    private final ApplicationContextRunner app = App.of("""
            meta: {}
            subparsers:
              db:
                subcommands:
                  drop: {meta: {function: ours, aliases: [rm], help: drops it}, args: {force: {long: --force, action: store_true}}}
            """, Commands.class);

    @Test
    void theApplicationsOwnCommandsWorkBesideOurs() {
        App.test(app, tester -> {
            assertThat(App.out(tester, "legacy greet --name 'a \"b' -l")).isEqualTo("HELLO a \"b");
            assertThat(App.out(tester, "hi --name -5 --times=2")).isEqualTo("hello hello -5");
            assertThat(App.out(tester, "hi --help")).contains("legacy greet - greets");
            assertThat(App.out(tester, "legacy")).isEqualTo("legacy greet  greets");
            assertThat(tester.withStdin("hi --name x\ndb drop\nhelp").run().out())
                    .startsWith("hello x\nours false\n")
                    .contains("other commands:\n");
        });
    }

    @Test
    void theirUsageErrorsEndWithTwo() {
        App.test(app, tester -> {
            assertThat(tester.runLine("hi --name x --zap"))
                    .isEqualTo(new CliTester.Result(2, "", "cli: error: unrecognized arguments: --zap\n"));
            assertThat(tester.runLine("hi"))
                    .isEqualTo(
                            new CliTester.Result(2, "", "cli: error: the following arguments are required: --name\n"));
            assertThat(tester.runLine("hi --name x --times many").exitCode()).isEqualTo(2);
            assertThat(App.usageError(tester, "nope")).contains("invalid choice: 'nope'");
        });
    }

    @Test
    void everySubcommandIsInTheRegistryAndRunsFromThere() {
        app.run(context -> {
            CommandRegistry registry = context.getBean(CommandRegistry.class);
            assertThat(registry.getCommands())
                    .map(command -> command.getName())
                    .containsExactlyInAnyOrder("db", "db drop", "legacy greet");
            assertThat(registry.getCommandByName("db rm").getDescription()).isEqualTo("drops it");
            StringWriter out = new StringWriter();
            ParsedInput input = new DefaultCommandParser(registry).parse("db drop --force=true");
            ExitStatus status = new CommandExecutor(registry)
                    .execute(new CommandContext(input, registry, new PrintWriter(out), new InputReader() {}));
            assertThat(status).isEqualTo(ExitStatus.OK);
            assertThat(out).hasToString("ours true\n");
        });
    }
}
