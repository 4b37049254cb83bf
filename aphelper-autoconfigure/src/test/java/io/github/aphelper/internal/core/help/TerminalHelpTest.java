package io.github.aphelper.internal.core.help;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerTerminal;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.mock.env.MockEnvironment;

class TerminalHelpTest {
    private final Cli cli = Cli.fromText("""
            meta: {prog: tool, description: 'Use --force or `a span` for TICKET-12.'}
            args: {debug: {long: --debug, action: store_true}}
            subparsers:
              files:
                subcommands:
                  copy:
                    args:
                      name: {long: --name, required: true, metavar: 名前, help: 日本語の説明文がここに続いて折り返されるまで長くなります}
                      mode: {long: --mode, choices: [fast, safe], default: safe, metavar: 👩‍💻, help: '%(default)s'}
            """);
    private final Map<String, String> environment = new HashMap<>();
    private final MockEnvironment properties = new MockEnvironment();
    private Set<StandardStream> terminals = EnumSet.allOf(StandardStream.class);

    @Test
    void removingTheColourGivesThePlainText() {
        for (String line : List.of("-h", "files copy -h", "files nope", "files copy")) {
            environment.clear();
            String colored = text(line);
            environment.put("NO_COLOR", "1");
            assertThat(colored).contains("\033[");
            assertThat(colored.replaceAll("\033\\[[\\d;]*m", "")).isEqualTo(text(line));
        }
    }

    @Test
    void eachStreamDecidesOnItsOwn() {
        terminals = EnumSet.of(StandardStream.ERR);
        assertThat(text("-h")).isEqualTo(Lines.exit(cli, "-h").out());
        assertThat(text("-z")).contains("\033[");
        terminals = EnumSet.of(StandardStream.OUT);
        assertThat(text("-z")).isEqualTo(Lines.exit(cli, "-z").err());
    }

    @ParameterizedTest
    @CsvSource({
        "true,TERM,dumb,auto,false",
        "false,FORCE_COLOR,1,auto,true",
        "true,NO_COLOR,,auto,true",
        "true,NO_COLOR,1,always,true",
        "true,FORCE_COLOR,1,never,false"
    })
    void honoursTheUsualSwitches(boolean terminal, String variable, String value, String setting, boolean colored) {
        terminals = terminal ? terminals : Set.of();
        environment.put(variable, value == null ? "" : value);
        properties.setProperty("aphelper.help.color", setting);
        assertThat(text("-h").contains("\033[")).isEqualTo(colored);
    }

    @Test
    void stylesPatternsAndHeadingsComeFromProperties() {
        properties
                .withProperty("aphelper.help.styles.flag", "underline bright_red on #010203")
                .withProperty("aphelper.help.styles.heading", "none")
                .withProperty("aphelper.help.heading-case", "title")
                .withProperty("aphelper.help.highlights[0].pattern", "TICKET-\\d+")
                .withProperty("aphelper.help.highlights[0].style", "green");
        assertThat(text("-h"))
                .contains(
                        "\033[4;91;48;2;1;2;3m--force\033[0m",
                        "`\033[1ma span\033[0m`",
                        "\033[32mTICKET-12\033[0m",
                        "\nPositional Arguments:\n");
        assertThat(text("files copy -h")).contains("\033[3msafe\033[0m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            fiels                             | did you mean 'files'? | tool
            copy                              | 'copy' is a command of 'tool files' | tool
            files copy --nmae x               | did you mean --name in place of --nmae? | tool files copy
            files copy --name x --mode saef   | did you mean 'safe'? | tool files copy
            files copy --name x --debug       | --debug belongs to 'tool': put it before 'files' | tool files copy
            --mode=fast files copy --name x   | --mode belongs to 'tool files copy': put it after 'copy' | tool files copy
            --mode fast files copy            | --mode belongs to 'tool files copy' | tool
            """)
    void tipsFollowArgparsesOwnMessage(String line, String tip, String help) {
        environment.put("NO_COLOR", "1");
        assertThat(text(line))
                .isEqualTo(Lines.exit(cli, line).err() + "tip: " + tip + "\ntip: see '" + help + " --help'\n");
    }

    @Test
    void aFailedRuleSaysWhereItsUntypedValuesCameFrom() {
        Cli bill = Cli.fromText("""
                meta: {prog: bill, requires: {receipt: {AND: [email, name]}}}
                args:
                  receipt: {long: --receipt, action: store_true, env: RECEIPT}
                  email: {long: --email}
                  name: {long: --name}
                  other: {long: --other, env: OTHER}
                """);
        ParseContext variables = new ParseContext() {
            @Override
            public String environmentVariable(String name) {
                return "true";
            }
        };
        environment.put("NO_COLOR", "1");
        String error = "bill: error: --receipt requires --email and --name\n";
        String help = "tip: see 'bill --help'\n";
        assertThat(text(bill, "--name x", variables))
                .endsWith(error + "tip: --receipt comes from the environment variable RECEIPT\n" + help);
        assertThat(text(bill, "--receipt", variables)).endsWith(error + help);
    }

    @Test
    void wideCharactersLineUp() {
        environment.putAll(Map.of("NO_COLOR", "1", "COLUMNS", "50"));
        assertThat(text("files copy -h")).endsWith("""
                  -h, --help   show this help message and exit
                  --name 名前  日本語の説明文がここに続いて折り
                               返されるまで長くなります
                  --mode 👩‍💻    safe
                """);
    }

    @Test
    void anEchoedArgumentCannotDriveTheTerminal() {
        environment.put("NO_COLOR", "1");
        assertThat(text("'-\033]0;x\007\r'"))
                .contains("unrecognized arguments: -\\x1b]0;x\\x07\\r\n")
                .doesNotContain("\033");
    }

    private String text(String line) {
        return text(cli, line, new ParseContext() {});
    }

    private String text(Cli cli, String line, ParseContext context) {
        Caller piped = Caller.piped(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                environment::get);
        CallerTerminal screen = new CallerTerminal() {
            @Override
            public boolean isTerminal(StandardStream channel) {
                return terminals.contains(channel);
            }
        };
        Caller caller = new Caller(piped.in(), piped.out(), piped.err(), screen, environment::get, piped.directory());
        Settings settings =
                Settings.of(Binder.get(properties).bindOrCreate("aphelper", AphelperProperties.class), null);
        Outcome.Exit exit = (Outcome.Exit) Responder.of(CliAccess.program(cli), settings, caller, context)
                .interpreter()
                .interpret(Lines.words(line));
        return exit.out() + exit.err();
    }
}
