package io.github.aphelper.internal.command.execution;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ToolsTest {
    static class Commands {
        public void run(Arguments arguments) {
            throw new AssertionError("a tool must not run the command");
        }

        public void count(int n) {}

        public Map<String, String> tables(Arguments soFar, String prefix) {
            return new TreeMap<>(Map.of(soFar.getString("db") + "_users", "typed " + prefix, "other", ""));
        }
    }

    @Test
    void checkWarnsOfWhatIsLegalButSuspect() {
        String definition = """
                meta:
                  function: count
                  requires:
                    a: {AND: [b]}
                    c: {AND: [a], NOT: [a]}
                    b: {OR: [c, {value: f, is: y}]}
                    n: {AND: [{value: f, is: z}]}
                args:
                  a: {short: -a, action: store_true, exclusive_group: g}
                  b: {short: -b, action: store_true, exclusive_group: g}
                  c: {short: -c, action: store_true}
                  f: {short: -f, choices: [x, y], default: w}
                  n: {short: -n, type: int, choices: ['1']}
                """;
        App.test(App.of(definition, Commands.class), tester -> {
            CliTester.Result result = tester.run("--aphelper-check");
            assertThat(result.exitCode()).isZero();
            assertThat(result.out()).isEqualTo("checked 1 command and 0 examples: 0 errors, 8 warnings\n");
            assertThat(result.err().lines().filter(line -> line.startsWith("definition")))
                    .containsExactly(
                            "definition:2:13: warning: 'n' is optional, but the parameter 'n' of Commands.count cannot be null",
                            "definition:4:5: warning: this rule can never hold",
                            "definition:5:5: warning: this rule can never hold",
                            "definition:7:5: warning: this rule can never hold",
                            "definition:11:3: warning: -c does nothing: no parameter of Commands.count takes 'c'",
                            "definition:12:3: warning: -f does nothing: no parameter of Commands.count takes 'f'",
                            "definition:12:3: warning: the default 'w' is not among the choices",
                            "definition:13:3: warning: no input can match the choice '1'");
        });
    }

    @Test
    void checkVerifiesExamples() {
        String definition = """
                meta: {}
                args: {v: {short: -v, action: store_true, global: true}}
                subcommands:
                  load:
                    meta:
                      function: run
                      requires: {force: {AND: [v]}}
                      examples: [a.txt -v --force, {args: a.txt --forse=1}, a.txt --force]
                    args:
                      file: {type: existing_file}
                      force: {long: --force, action: store_true}
                      token: {long: --token, env: TOKEN, required: true}
                """;
        App.test(App.of(definition, Commands.class), tester -> {
            CliTester.Result result = tester.run("--aphelper-check");
            assertThat(result.exitCode()).isOne();
            assertThat(result.err().lines().filter(line -> line.startsWith("definition")))
                    .containsExactly(
                            "definition:8:43: error: this example fails: unrecognized arguments: --forse=1",
                            "definition:8:61: error: this example fails: --force requires -v");
        });
    }

    @Test
    void explainShowsEachValueWithItsSource() {
        String definition = """
                meta: {}
                subcommands:
                  go:
                    meta: {function: {name: run, args: {fixed: 1}}}
                    args: {a: {short: -a, type: float}, b: {short: -b, env: B, secret: true}, c: {short: -c, default: [x]}}
                """;
        App.test(App.of(definition, Commands.class), tester -> {
            JsonNode explanation =
                    new JsonMapper().readTree(App.out(tester.withEnv("B", "hunter2"), "--aphelper-explain go -a 1.5"));
            assertThat(explanation.get("command")).hasToString("[\"go\"]");
            assertThat(explanation.get("method").asString()).endsWith("Commands.run");
            assertThat(explanation.get("values").toString().replace('"', '\''))
                    .isEqualTo(
                            "{'a':{'value':1.5,'source':'command_line'},'b':{'value':'***','source':'environment','variable':'B'},"
                                    + "'c':{'value':['x'],'source':'default'},'fixed':{'value':1,'source':'constant'}}");
            assertThat(App.usageError(tester, "--aphelper-explain go -z")).startsWith("unrecognized");
        });
    }

    @Test
    void liveCandidatesSeeTheValuesTypedSoFar() {
        String definition =
                "meta: {}\nargs: {db: {long: --db}}\nsubcommands: {dump: {meta: {function: run}, args: {table: {long: --table, complete: tables}, must: {}}}}";
        App.test(App.of(definition, Commands.class), tester -> {
            assertThat(App.out(tester, "--aphelper-complete --db shop dump --table s"))
                    .isEqualTo("shop_users\ttyped s");
            assertThat(App.out(tester, "--aphelper-complete --db shop dump --table=o"))
                    .isEqualTo("--table=other");
        });
    }

    @Test
    void aPropertySwitchesTheToolsOff() {
        App.test(
                App.of("meta: {function: run}", Commands.class).withPropertyValues("aphelper.tools=false"),
                tester -> assertThat(App.usageError(tester, "--aphelper-check"))
                        .isEqualTo("unrecognized arguments: --aphelper-check"));
    }

    @Test
    void aMisusedToolSaysWhatItTakes() {
        App.test(App.of("meta: {function: run}", Commands.class), tester -> {
            assertThat(tester.run("--aphelper-completion", "csh"))
                    .isEqualTo(new CliTester.Result(
                            2, "", "cli: error: --aphelper-completion: expected one of bash, zsh, fish, powershell\n"));
            assertThat(tester.run("--aphelper-docs", "man", "x").err()).contains("there is no command 'x'");
        });
    }
}
