package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.completion.Suggestion;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** default_subcommand, unknown_args and split. */
class LeftOverWordsTest {
    private final Cli site = Cli.fromText("""
            meta: {default_subcommand: serve, subparser_dest: command}
            args: {verbose: {long: --verbose, short: -v, action: store_true}}
            subcommands:
              serve:
                meta: {help: run it}
                args: {name: {long: --name}, ver: {long: --ver}, files: {nargs: '*'}}
              build: {}
              db: {meta: {default_subcommand: exec}, subcommands: {exec: {args: {tool: {}, rest: {nargs: ...}}}}}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                  | {verbose=false, command=serve, name=null, ver=null, files=[]}
            a build -v          | {verbose=true, command=serve, name=null, ver=null, files=[a, build]}
            --name build a      | {verbose=false, command=serve, name=build, ver=null, files=[a]}
            --ver 1 --verb      | {verbose=true, command=serve, name=null, ver=1, files=[]}
            -- build -v         | {verbose=false, command=serve, name=null, ver=null, files=[build, -v]}
            -v build            | {verbose=true, command=build}
            db ls -h -v         | {verbose=false, command=db, tool=ls, rest=[-h, -v]}
            """)
    void theDefaultSubcommandGetsWhatIsLeft(String line, String values) {
        assertThat(Lines.values(site, line)).hasToString(values);
    }

    @Test
    void helpStaysTheParentsAndNoWordIsDropped() {
        assertThat(Lines.exit(site, "--name x a -h").out())
                .startsWith("usage: cli [-h] [-v] {")
                .contains("run it (the default)");
        assertThat(Lines.error(site, "--name x build")).isEqualTo("unrecognized arguments: --name x");
        assertThat(Lines.error(site, "--name -hunter2")).isEqualTo("argument --name: expected one argument");
        assertThat(Lines.error(site, "--nope")).isEqualTo("unrecognized arguments: --nope");
    }

    @Test
    void theDeepestLevelTakesTheUnknownWords() {
        Cli cli = Cli.fromText("meta: {unknown_args: outer}\nsubcommands: {a: {meta: {unknown_args: inner}}, b: {}}");
        assertThat(Lines.values(cli, "-x a -y z")).isEqualTo(Map.of("inner", List.of("-x", "-y", "z")));
        assertThat(Lines.values(cli, "b")).isEqualTo(Map.of("outer", List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: --n, split: ':', type: int}                    | --n 1:2      | [1, 2]
            {name: --n, split: '.', nargs: +}                     | --n a.b c    | [a, b, c]
            {name: --n, split: ',', action: append, default: [z]} | --n a,b --n c | [z, a, b, c]
            {name: --n, split: ','}                               | --n=         | []
            {name: --n, split: ',', type: duration, default: '1s,2m'} | ''       | [PT1S, PT2M]
            {name: --n, split: ',', type: key_value}              | --n a=1,b=2  | {a=1, b=2}
            {name: --n, split: ',', nargs: '?', const: 'a,b'}     | --n          | [a, b]
            """)
    void aSplitWordGivesOneFlatList(String argument, String line, String value) {
        assertThat(Lines.values(Cli.fromText("arguments: [" + argument + "]"), line)
                        .get("n"))
                .hasToString(value);
    }

    @Test
    void completionFollowsBoth() {
        Program program = CliAccess.program(Cli.fromText("""
                meta: {default_subcommand: a}
                subcommands: {a: {args: {c: {long: --c, split: ',', choices: [red, rose]}}}, b: {}}
                """));
        assertThat(complete(program, List.of(), "-")).containsExactly("--help", "-h", "--c");
        assertThat(complete(program, List.of(), "--c=red,ro")).containsExactly("--c=red,rose");
        assertThat(complete(program, List.of("--c"), "rose,re")).containsExactly("rose,red");
    }

    private static Stream<String> complete(Program program, List<String> before, String word) {
        return new Completion(program, before, word)
                .words((argument, route, prefix) -> Map.of()).stream().map(Suggestion::word);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meta: {default_subcommand: sevre};subcommands: {serve: {}}            | did you mean 'serve'?
            meta: {default_subcommand: a}                                         | has no subcommands
            meta: {default_subcommand: a, function: f};subcommands: {a: {}}       | has a function
            meta: {default_subcommand: a};args: {p: {}};subcommands: {a: {}}      | has a positional
            meta: {unknown_args: p};args: {p: {}}                                 | would replace the value of p
            meta: {};args: {p: {split: ''}}                                       | the separator is empty
            meta: {};args: {p: {allow_dash: true}}                                | needs the path of a file
            meta: {help_width: wide}                                              | expected a number from 1
            meta: {function: f, confirm: '%(tabel)s?'};args: {table: {}}          | did you mean 'table'?
            meta: {function: f, confirm: x};args: {y: {long: --yes}}              | confirm needs the flag --yes
            meta: {confirm: x};subcommands: {a: {}}                               | no function to confirm
            """)
    void keysThatDoNotFitAreFaults(String definition, String fault) {
        assertThat(Lines.faults(definition.replace(';', '\n'))).contains(fault);
    }
}
