package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.aphelper.Arguments;
import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.SpringTypeConverter;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FallbacksTest {
    private final Cli cli = Cli.fromText("""
            formatter_class: ArgumentDefaultsHelpFormatter
            arguments:
              - {name: --port, type: int, max: 99, env: PORT, property: app.port, required: true}
              - {name: --tag, action: append, env: TAGS}
              - {name: --fast, action: store_true, env: FAST, exclusive_group: speed}
              - {name: --slow, action: store_true, env: SLOW, exclusive_group: speed}
              - {name: --color, action: BooleanOptionalAction, default: true, env: COLOR}
            """);
    private final Cli login = Cli.fromText("""
            meta: {formatter_class: ArgumentDefaultsHelpFormatter}
            args: {verbose: {short: -v, action: store_true}}
            subcommands:
              login:
                meta: {fromfile_prefix_chars: '@'}
                args:
                  pin: {short: -p, long: --pin, type: int, secret: true, prompt: PIN, env: PIN}
                  pinned: {long: --pinned, action: store_true}
                  key: {long: --key, secret: true, default: hunter2, help: 'the key'}
              unlock:
                meta: {fromfile_prefix_chars: '@'}
                args: {slot: {type: int}, phrase: {secret: true}}
            """);

    private final Map<String, String> outside = new HashMap<>();
    private final List<String> questions = new ArrayList<>();

    @Test
    void theOrderIsCommandLineEnvironmentPropertyDefault() {
        assertThat(Lines.error(parse(cli, ""))).isEqualTo("the following arguments are required: --port");
        outside.put("app.port", "3");
        assertPort("", 3, Arguments.Source.PROPERTY);
        outside.put("PORT", "2");
        assertPort("", 2, Arguments.Source.ENVIRONMENT);
        assertPort("--port 1", 1, Arguments.Source.COMMAND_LINE);
    }

    @Test
    void anErrorNamesTheSourceAndHelpNamesTheVariable() {
        outside.put("app.port", "100");
        assertThat(Lines.error(parse(cli, "")))
                .isEqualTo("argument --port (from the property app.port): '100' is more than the maximum of 99");
        outside.put("PORT", "x");
        assertThat(Lines.error(parse(cli, "")))
                .isEqualTo("argument --port (from the environment variable PORT): invalid int value: 'x'");
        assertThat(Lines.exit(cli, "-h").out()).contains("[env: PORT] [property: app.port]");
    }

    @Test
    void listsAndFlagsComeFromTheEnvironmentToo() {
        outside.putAll(Map.of("PORT", "1", "TAGS", "a, b", "FAST", "yes", "SLOW", "0", "COLOR", "false"));
        assertThat(Lines.arguments(parse(cli, "")).asMap())
                .contains(entry("tag", List.of("a", "b")), entry("fast", true), entry("color", false));
        assertThat(Lines.arguments(parse(cli, "--slow --tag c")).asMap())
                .contains(entry("tag", List.of("c")), entry("fast", false), entry("slow", true));
        outside.put("SLOW", "1");
        assertThat(Lines.error(parse(cli, "")))
                .isEqualTo("argument --slow (from the environment variable SLOW): not allowed with argument --fast");
    }

    @Test
    void asksOnlyOnATerminalAndOnlyForAGoodLine() {
        assertThat(Lines.error(parse(login, "login")))
                .isEqualTo("the following arguments are required: -p/--pin (or the environment variable PIN)");
        outside.put("answer", "42");
        assertThat(Lines.error(parse(login, "login --zap"))).startsWith("unrecognized");
        assertThat(Lines.arguments(parse(login, "login -p 7")).get("pin")).isEqualTo(7L);
        assertThat(questions).isEmpty();
        Arguments asked = Lines.arguments(parse(login, "login"));
        assertThat(asked.get("pin")).isEqualTo(42L);
        assertThat(asked.source("pin")).isEqualTo(Arguments.Source.PROMPT);
        assertThat(questions).containsExactly("PIN without echo");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "login --pin hunter2",
                "login --pi=hunter2",
                "login -p 1 --kye hunter2",
                "login -p 1 --kye=hunter2",
                "login -p 1 hunter2",
                "--key hunter2 login",
                "login -hhunter2 -phunter2",
                "login -h",
                "unlock 1 a hunter2",
                "-v --key=hunter2",
                "login -p 1 --keyhunter2",
                "login -p 1 --key:hunter2",
                "login --key @hunter2",
                "unlock @hunter2",
                "unlock hunter2"
            })
    void aSecretStaysOutOfEveryAnswer(String line) {
        Outcome.Exit exit = (Outcome.Exit) parse(login, line);
        assertThat(exit.out() + exit.err()).doesNotContain("hunter2").contains("***");
    }

    @Test
    void aMaskFromTheHistoryIsAskedForAgain() {
        outside.put("answer", "sesame");
        assertThat(Lines.arguments(parse(login, "login -p 1 --key ***")).get("key"))
                .isEqualTo("sesame");
        assertThat(questions).containsExactly("--key without echo");
    }

    @Test
    void aSecretStaysOutOfTheArgumentsText() {
        assertThat(Lines.arguments(parse(login, "login -p 1234")).toString())
                .isEqualTo("{v=false, pin=***, pinned=false, key=***}");
    }

    @Test
    void aLineCanBeMaskedForTheHistory() {
        assertThat(new LineSecrets(CliAccess.program(login), Lines.words("login -p12 --key=k --pinned")).masked())
                .containsExactly("login", "-p***", "--key=***", "--pinned");
        assertThat(new LineSecrets(CliAccess.program(login), Lines.words("-v unlock 1 sesame")).masked())
                .containsExactly("-v", "unlock", "1", "***");
        assertThat(new LineSecrets(CliAccess.program(login), Lines.words("login --kye k")).masked())
                .containsExactly("login", "--kye", "***");
        assertThat(new LineSecrets(CliAccess.program(login), Lines.words("unlok sesame")).masked())
                .containsExactly("unlok", "***");
    }

    private void assertPort(String line, int port, Arguments.Source source) {
        Arguments arguments = Lines.arguments(parse(cli, line));
        assertThat(arguments.getInt("port")).isEqualTo(port);
        assertThat(arguments.source("port")).isEqualTo(source);
    }

    private Outcome parse(Cli which, String line) {
        ParseContext context = new ParseContext() {
            @Override
            public String environmentVariable(String name) {
                return outside.get(name);
            }

            @Override
            public String property(String key) {
                return outside.get(key);
            }

            @Override
            public boolean canAsk() {
                return outside.containsKey("answer");
            }

            @Override
            public String ask(String question, boolean secret) {
                questions.add(question + (secret ? " without echo" : ""));
                return outside.get("answer");
            }
        };
        return new LineInterpreter(
                        CliAccess.program(which),
                        () -> Display.plain(80),
                        () -> Display.plain(80),
                        context,
                        SpringTypeConverter::standard,
                        false)
                .interpret(Lines.words(line));
    }
}
